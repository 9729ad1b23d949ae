#!/bin/sh
# The last step of a target package, whatever its build system: it takes the stage's own folders out of the result.
cd "$DESTDIR" || exit

# What a stand-in could not answer. The build may have gone on without it.
if [ -s /build/refusals ]; then
  sort -u /build/refusals | sed 's/^/error: /' >&2
  exit 1
fi

# Install rules that put $DESTDIR or the sysroot before a folder which has it already.
for wrong in "$DESTDIR" "$SYSROOT"; do
  [ -d ".$wrong" ] || continue
  echo "moving what was installed under $wrong to the root"
  mv ".$wrong" /build/misplaced
  tar -c -C /build/misplaced . | tar -x --keep-directory-symlink --same-owner --same-permissions
  rm -rf /build/misplaced
  wrong=${wrong%/*}
  [ -z "$wrong" ] || rmdir -p --ignore-fail-on-non-empty "${wrong#/}"
done

# A relative link can climb out of $DESTDIR too, as "ln -sr" makes it do for a file in the source.
find . -type l -print0 | sort -z | perl -0ne '
  chomp; my $target = readlink; my $path = substr $_, 1;
  (my $right = $target) =~ s{^(?:/*\Q$ENV{DESTDIR}\E|\Q$ENV{SYSROOT}\E)(?:/+|$)}{/} if $target =~ m{^/};
  if (defined $right && $right ne $target) { unlink; symlink $right, $_ or die "$path: $!\n"; next }
  next unless $target =~ m{^(/+|(\.\./)+)(build/(src|objects|files)|stage/|opt/embtk/)};
  next if $2 && length($1) / 3 < ($path =~ tr{/}{});
  print STDERR "error: the link $path leads to $target, a folder of the build that the device does not have.",
    " Install the file itself, and link to its path on the device.\n";
  $failed = 1;
  END { $? = 1 if $failed }'

# A prefix of /usr puts settings and state under it, where no overlay or writable partition reaches them. They move, and
# a link stays for the programs that have the old path compiled in.
for pair in etc:etc var:var com:var/lib; do
  wrong=usr/${pair%:*} right=${pair#*:}
  if [ ! -d "$wrong" ] || [ -L "$wrong" ]; then continue; fi
  find "$wrong" ! -type d -printf '%P\n' | sort | while IFS= read -r file; do
    [ -e "$right/$file" ] || [ -L "$right/$file" ] || continue
    echo "error: the package installs both /$wrong/$file and /$right/$file, which are one file on the device. Install" \
      "one of them, or add \"steps: { after-install: 'rm \"\$DESTDIR/$wrong/$file\"' }\"." >&2
    exit 1
  done
  echo "moving /$wrong to /$right"
  # A relative link that leads out of the folder would lead elsewhere from its new place.
  find "$wrong" -type l -lname '../*' | while IFS= read -r link; do
    ln -sfn "$(realpath -sm "/${link%/*}/$(readlink "$link")")" "$link"
  done
  mkdir -p "$right"
  tar -c -C "$wrong" . | tar -x -C "$right" --same-owner --same-permissions --no-overwrite-dir
  rm -r "$wrong"
  ln -s "../$right" "$wrong"
done

# A build that looks at the container chooses its folders for libraries. The target's loader and linker search lib alone.
for folder in lib64 usr/lib64 lib/x86_64-linux-gnu usr/lib/x86_64-linux-gnu; do
  [ ! -L "$folder" ] || continue
  right=${folder%lib*}lib
  for file in "$folder"/lib*.so* "$folder"/lib*.a "$folder"/pkgconfig/*.pc; do
    link=$right${file#"$folder"}
    if [ ! -e "$file" ] || [ -e "$link" ] || [ -L "$link" ]; then continue; fi
    mkdir -p "${link%/*}"
    ln -s "$(realpath -sm --relative-to="/${link%/*}" "/$file")" "$link"
  done
done

# The sysroot is elsewhere in the SDK. pkg-config and CMake put its place back.
find . -type f -name '*.pc' -exec sed -i -E "s#$SYSROOT##g; s#(=|-[IL])$DESTDIR/#\\1/#g" {} +
# shellcheck disable=SC2016 # The dollar signs are CMake's.
find . -type f -name '*.cmake' -exec sed -i -E -e "s#([\" ;])$DESTDIR/#\\1/#g; s#$SYSROOT#\${CMAKE_SYSROOT}#g" \
  -e 's#([" ;])(/usr/(lib|include)[/";)])#\1${CMAKE_SYSROOT}\2#g; s#(set\(_IMPORT_PREFIX ")/usr"#\1${CMAKE_SYSROOT}/usr"#' {} +

# A script such as xml2-config answers with the device's folders. Its wrapper is on the PATH of stages and of the SDK.
for script in usr/bin/*-config usr/bin/*_config; do
  # shellcheck disable=SC2015 # Any failed test skips the file.
  [ -f "$script" ] && [ "$(head -c 2 "$script")" = '#!' ] && grep -qe --cflags -e --libs "$script" || continue
  mkdir -p usr/lib/embtk/bin
  cat >"usr/lib/embtk/bin/${script##*/}" <<'END'
#!/bin/sh
self=$(readlink -f -- "$0")
root=${self%/usr/lib/embtk/bin/*}
script=$root/usr/bin/${self##*/}
answer=$($(sed -n '1s/^#! *//p' "$script") "$script" "$@") || exit
printf '%s\n' "$answer" | ROOT=$root awk '{
  for (i = 1; i <= NF; i++) {
    if (index($i, ENVIRON["ROOT"])) continue
    sub(/\/opt\/embtk\/sysroot/, "", $i)
    if (match($i, /^(-[IL]|-isystem)?\/(usr|lib|opt)(\/|$)/)) {
      start = index($i, "/")
      $i = substr($i, 1, start - 1) ENVIRON["ROOT"] substr($i, start)
    }
  }
  print
}'
END
  chmod 755 "usr/lib/embtk/bin/${script##*/}"
done
