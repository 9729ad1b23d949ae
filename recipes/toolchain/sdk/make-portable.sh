#!/bin/sh
# shellcheck disable=SC2153 # The planner sets LIBRARIES.
# Makes the SDK's programs independent of the host's C library. Each becomes a script that starts it with the loader
# and the libraries of the host image, which go into $LIBRARIES.
tools=/build/sdk/tools-$ID
libraries=$tools/$LIBRARIES
loader=ld-linux-x86-64.so.2

find "$tools" -type f \( -perm -100 -o -name '*.so*' \) | sort >/build/candidates
while IFS= read -r file; do
  kind=$(file -b "$file")
  case $kind in
    ELF*x86-64*dynamically*) ;;
    *) continue ;;
  esac

  mkdir -p "$libraries"
  env -u LD_PRELOAD LD_LIBRARY_PATH="$tools/lib" ldd "$file" >/build/needed
  if grep 'not found' /build/needed; then
    echo "error: ${file#"$tools/"} needs the libraries above, which the host image's base lacks. Link them statically." >&2
    exit 1
  fi
  awk '$2 == "=>" && $3 !~ "^/build/sdk/" { print $3 }' /build/needed | xargs -r cp -L --update=none -t "$libraries"
  case $kind in
    *interpreter*) cp -L --update=none "/lib64/$loader" "$libraries" ;;
    *) continue ;;
  esac

  folder=${file%/*} name=${file##*/}
  up=$(realpath --relative-to="$folder" "$tools")
  mv "$file" "$folder/.$name"
  # The loader expands $ORIGIN after it has split the list, so the SDK's own path may hold any character.
  cat >"$file" <<EOF
#!/bin/sh
self=\$(readlink -f -- "\$0")
exec "\${self%/*}/$up/$LIBRARIES/$loader" --library-path '\$ORIGIN/$up/$LIBRARIES:\$ORIGIN/$up/lib' \\
  --argv0 "\$0" "\${self%/*}/.\${self##*/}" "\$@"
EOF
  chmod 755 "$file"
done </build/candidates
