#!/bin/sh
# The last step before the build: puts ccache between the compiler drivers and the compilers. It is in no key, so it
# must not change a byte of the result. /stage/compiler-cache has ccache's packages, and what the last build left.
home=/opt/embtk/compiler-cache
given=/stage/compiler-cache

# The assembler reads such a file itself, and ccache does not notice a change to it.
! grep -rqIE '\.include[[:space:]]+\\?"' /build/src || exit 0

mkdir -p "$home/program"
for package in "$given"/*.deb; do
  ar p "$package" data.tar.xz | tar -xJ -C "$home/program" --exclude=./usr/share &
done
wait
[ ! -f "$given/kept.tar" ] || tar -xf "$given/kept.tar" -C "$home" 2>/dev/null || rm -rf "$home/kept"
mkdir -p "$home/kept"

# ccache's quick look-up checks the headers that a file had last time, and would miss a new one that hides one of them.
# So unless only the text of C and C++ files has changed, it must run the preprocessor.
layout=$(
  cat "$given/others"
  cd /build/src || exit
  find . -printf '%p %l\n' | sort
  find . -type f -regextype egrep ! -iregex '.*\.(c|cc|cpp|cxx|h|hh|hpp|hxx)' -print0 | sort -z | xargs -0 -r sha256sum
)
layout=$(printf %s "$layout" | sha256sum)
[ "$layout" = "$(cat "$home/kept/layout" 2>/dev/null)" ] || find "$home/kept" -type f -name '*M' -delete
printf '%s\n' "$layout" >"$home/kept/layout"
find "$home/kept" -type f ! -name layout -exec touch -d @0 {} +

cat >"$home/kept/ccache.conf" <<END
compiler_check = string:$(cat "$given/compiler")
inode_cache = false
max_size = 0
stats_log = $home/outcomes
temporary_dir = $home/temporary
END
cat >"$home/run" <<END
#!/bin/sh
# A build system's trials of the compiler are too small to gain.
[ -z "\${EMBTK_PROBING:-}" ] || exec "\$@"
CCACHE_DIR=$home/kept exec /lib64/ld-linux-x86-64.so.2 --library-path $home/program/usr/lib/x86_64-linux-gnu \\
  $home/program/usr/bin/ccache "\$@"
END
chmod +x "$home/run"
sed -i "s|^exec \"\$tools/|exec $home/run \"\$tools/|" /opt/embtk/tools/lib/embtk/*.sh
