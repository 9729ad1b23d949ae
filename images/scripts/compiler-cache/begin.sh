#!/bin/sh
# The first step of a stage that uses the cache: puts compile.pl between the compiler drivers and the compilers. It is in
# no key, so it must not change a byte of the result. /stage/compiler-cache has strace's packages, and what the last
# build left.
home=/opt/embtk/compiler-cache
given=/stage/compiler-cache

mkdir -p "$home/program" "$home/work"
# compile.pl takes whatever is older than this to be the image's.
touch "$home/begun"
for package in "$given"/*.deb; do
  ar p "$package" data.tar.xz | tar -xJ -C "$home/program" --exclude=./usr/share &
done
wait
cat >"$home/strace" <<END
#!/bin/sh
exec /lib64/ld-linux-x86-64.so.2 --library-path $home/program/usr/lib/x86_64-linux-gnu $home/program/usr/bin/strace "\$@"
END
chmod +x "$home/strace"
if ! "$home/strace" -f --seccomp-bpf -e trace=%file cat "$home/begun" 2>&1 | grep -q "^open.*$home/begun.* = [0-9]"; then
  echo 'The compiler cache is off, since a program cannot be traced in this container.'
  exit 0
fi

[ ! -f "$given/kept.tar" ] || tar -xf "$given/kept.tar" -C "$home" 2>/dev/null || rm -rf "$home/kept"
mkdir -p "$home/kept"
find "$home/kept" -type f -exec touch -d @0 {} +

# The drivers know a link, and a build system's trial of the compiler. Neither would gain. Fakeroot would only slow the rest.
install /stage/compile.pl "$home/compile"
sed -i "s%^exec \"\$tools/%cache=\n[ \"\$makes\$probe\" != object ] || { unset LD_PRELOAD; cache=$home/compile; }\nexec \$cache \"\$tools/%" \
  /opt/embtk/tools/lib/embtk/*.sh
