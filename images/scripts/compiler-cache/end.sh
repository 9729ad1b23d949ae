#!/bin/sh
# Keeps only what this build has used, so the cache never outgrows one build. ccache sets the time of what it uses.
home=/opt/embtk/compiler-cache
[ -f "$home/outcomes" ] || exit 0
env -u LD_PRELOAD find "$home/kept" -type f ! -newermt @1 -delete
echo "$(grep -c '_cache_hit$' "$home/outcomes") files came from the compiler cache," \
  "and $(grep -cx cache_miss "$home/outcomes") were compiled."
