#!/bin/sh
# save [repeat]: writes what does not reach the store by itself. It repeats, since many devices are never shut down.
export PATH=/usr/sbin:/usr/bin:/sbin:/bin
# shellcheck source=/dev/null
. /usr/lib/storage/settings
# shellcheck source-path=SCRIPTDIR source=persist.sh
. /usr/lib/storage/persist.sh
[ -e "$store" ] || exit 0

save_clock_and_seed() {
  touch "$store/clock" && seedrng -d "$store/seed" >/dev/null
}

# shellcheck disable=SC2154 # The build writes the settings.
pack_paths() {
  [ "$store_has_owners" = false ] || return 0
  for path in $persist; do
    name_of "$path"
    kept=$store/paths/$name.tar
    tar -cf /run/storage/packed -C /run/storage "$name" || continue
    cmp -s /run/storage/packed "$kept" || { cp /run/storage/packed "$kept.partial" && sync && mv "$kept.partial" "$kept" && sync; }
  done
}

if [ "$1" != repeat ]; then
  pack_paths
  save_clock_and_seed
  exit 0
fi
# By the first minute's end, the network has often set the clock.
minutes=0
while sleep 60; do
  pack_paths
  [ $((minutes % 15)) != 0 ] || save_clock_and_seed
  minutes=$((minutes + 1))
done
