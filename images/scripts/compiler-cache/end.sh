#!/bin/sh
# Keeps only what this build has used, so the cache never outgrows one build. compile.pl sets the time of what it uses.
home=/opt/embtk/compiler-cache
[ -f "$home/outcomes" ] || exit 0
env -u LD_PRELOAD find "$home/kept" -mindepth 1 \( -type d -o ! -newermt @1 \) -delete
echo "$(grep -cx reused "$home/outcomes") files came from the compiler cache," \
  "and $(grep -cvx reused "$home/outcomes") were compiled."
sed -n 's/^not kept: /The compiler cache could not keep a file: /p' "$home/outcomes" | sort -u | head -n 5
