#!/bin/sh
# Rust links libgcc_s, for the unwinder and for what C code needs of its compiler. This stands in for it with LLVM's.
folder=$DESTDIR/usr/lib/embtk/rust/lib/rustlib/$RUST_ARCH-unknown-linux-$RUST_LIBC$RUST_ABI/lib
mkdir -p "$folder"
cd "$folder" || exit
# The linker takes a path in this script to be inside the sysroot.
echo "GROUP(-lunwind /$(realpath --relative-to="$SYSROOT" "$($CC -print-libgcc-file-name)"))" >libgcc_s.a

# A toolchain with C++ has the unwinder already.
source=/opt/embtk/host/src/llvm/libunwind
[ -d "$source" ] || exit 0
for file in libunwind.cpp Unwind-EHABI.cpp UnwindLevel1.c UnwindLevel1-gcc-ext.c UnwindRegistersRestore.S UnwindRegistersSave.S; do
  # shellcheck disable=SC2086 # The flags are several words.
  $CC $CFLAGS -c -fPIC -funwind-tables -fno-exceptions -fno-rtti -nostdinc++ -fvisibility=hidden -w -DNDEBUG \
    -D_LIBUNWIND_HIDE_SYMBOLS -D_LIBUNWIND_IS_NATIVE_ONLY -I"$source/include" "$source/src/$file" -o "/build/$file.o"
done
$AR rcsD libunwind.a /build/*.o
