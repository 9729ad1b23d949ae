#!/bin/sh
# Compiles a package's probe: the files of /stage/probe, with the pkg-config $MODULES and the $FLAGS of its recipe.
cd /stage/probe || exit
eval "set -- $MODULES"
of_modules=
[ $# -eq 0 ] || of_modules=$(pkg-config --cflags --libs "$@")

# A probe checks with assert(), which NDEBUG would turn off.
eval "set -- $of_modules $FLAGS -UNDEBUG"
linker=$CC
for file in *; do
  case $file in
  *.c) compiler="$CC $CFLAGS" ;;
  *.cc | *.cpp | *.cxx) compiler="$CXX $CXXFLAGS" linker=$CXX ;;
  *) continue ;;
  esac
  # shellcheck disable=SC2086 # These variables hold several words.
  $compiler $CPPFLAGS -w -c -o "/build/$file.o" "./$file" "$@"
done
# shellcheck disable=SC2086
$linker $CFLAGS $LDFLAGS -o "$DESTDIR/$PROBE" /build/*.o "$@"
