#!/bin/sh
# Installs each maker's files whose paths hold one of its chips' names, what their links lead to, and their licences.
firmware=$DESTDIR/lib/firmware
mkdir -p "$firmware"
set -f
for maker in raspberrypi atheros broadcom intel marvell mediatek realtek ti; do
  for chip in $(printenv "CHIPS_$maker" | tr , ' '); do
    cd "/build/$maker/lib/firmware" || exit
    find . -xtype f -printf '%P\n' | sort >/build/all
    if ! grep -iF -e "$chip" /build/all >/build/chosen; then
      echo "error: no file of $maker's has \"$chip\" in its name. The driver names its file in dmesg. These exist:" >&2
      sed 's|.*/||; s/[-_.].*//' /build/all | sort -u | paste -sd ' ' >&2
      exit 1
    fi
    while IFS= read -r file; do
      real=$(realpath --relative-to=. "$file")
      install -D -m 0644 "$real" "$firmware/$real"
      mkdir -p "$(dirname "$firmware/$file")"
      [ "$real" = "$file" ] || ln -sfr "$firmware/$real" "$firmware/$file"
    done </build/chosen
    find "/build/$maker/share/doc" -name copyright -exec install -m 0644 {} "$firmware/LICENCE.$maker" \;
  done
done

cd "$firmware" || exit
find . -type f -exec sha256sum {} + | sort -k 2 >/build/sums
cp /build/sums linux-firmware.sha256
[ ! -s /build/sums ] || exit 0
echo 'error: no chip is named, so there is no firmware to install. Name yours, as in' \
  '"linux-firmware: { options: { realtek: rtl8188eu } }". "list linux-firmware" shows the makers.' >&2
exit 1
