#!/bin/sh
# shellcheck source=recipes/toolchain/drivers/functions.sh
. "$FILES/functions.sh"

driver gcc
for path in "$PREFIX/gnu/bin/$TARGET"-*; do
  name=${path##*/"$TARGET"-}
  case $name in
    gcc | g++ | gfortran) program "$name" gcc "$name" ;;
    cpp) ;;
    *) link "$name" "gnu/bin/$TARGET-$name" ;;
  esac
done

if [ "$DEFAULT_COMPILER" = gcc ]; then
  program cc gcc gcc
  program cpp gcc cpp
  if [ -e "$PREFIX/gnu/bin/$TARGET-g++" ]; then program c++ gcc g++; fi
fi
