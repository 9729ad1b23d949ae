#!/bin/sh
# Installs the recipe's usual files and the manifest's "boot-files", from $BUILT.
for file in $USUAL_FILES ${BOOT_FILES:-}; do
  if [ -f "$BUILT/$file" ]; then install -D -m 0644 "$BUILT/$file" "$DESTDIR/boot/$file"; continue; fi
  made=$(cd "$BUILT" && find . -maxdepth 2 -type f \( -name '*.bin' -o -name '*.img' -o -name '*.i[mt][xb]' -o -name MLO \) |
    sed 's|^\./||' | sort | xargs)
  echo "error: the build made no $file. Correct \"boot-files\". It made $made." >&2
  exit 1
done
