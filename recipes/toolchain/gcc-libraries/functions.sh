#!/bin/sh
# Builds one of GCC's libraries with the installed compiler, in the layout that GCC's own build folder has.
gcc_source=/opt/embtk/host/src/gcc
objects=/build/obj/$TARGET

# These libraries choose their own file offsets.
unset CPPFLAGS

lay_out() {
  mkdir -p "$objects/libgcc"
  cp -r /opt/embtk/gcc-build /build/obj/gcc
  mkdir /build/obj/gcc/include
  # The target's "debug" decides about debugging information.
  sed -i 's/ -g / /' /build/obj/gcc/libgcc.mvars
  # libgcc's configure makes this link. Without it, libstdc++ would silently leave out threads.
  ln -s "$gcc_source/libgcc/gthr-posix.h" "$objects/libgcc/gthr-default.h"
}

# configure_library NAME [ARGUMENT…]: leaves the shell in the library's build folder.
configure_library() {
  mkdir -p "$objects/$1"
  cd "$objects/$1" || exit
  name=$1
  shift
  "$gcc_source/$name/configure" --build="$BUILD" --host="$TARGET" --target="$TARGET" --with-target-subdir="$TARGET" \
    --prefix=/usr --with-gcc-major-version-only --disable-multilib --disable-nls "$@"
}

# install_library NAME [ARGUMENT…]
install_library() {
  name=$1
  shift
  make -C "$objects/$name" install DESTDIR="$DESTDIR" MAKEINFO=true "$@"
  rm -rf "${DESTDIR:?}/usr/share" "$DESTDIR"/usr/lib/*.la "$DESTDIR"/usr/lib/*-gdb.py

  # An include folder here would hide the compiler's own from "gcc -print-file-name=include".
  headers=$DESTDIR/usr/lib/gcc/$TARGET/14/include
  if [ -d "$headers" ]; then mv "$headers" "$DESTDIR/usr/include"; fi
}
