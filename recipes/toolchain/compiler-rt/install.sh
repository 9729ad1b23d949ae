#!/bin/sh
# shellcheck disable=SC2164 # Steps run under "sh -e".
# clang looks in a folder that it names after the triple. The drivers' resource folder has a link to /usr/lib/clang.
wanted=$($CC -print-libgcc-file-name)
folder=$DESTDIR/usr/lib/clang/$(basename "${wanted%/*}")
mkdir -p "$folder"
cd /build/obj/lib/linux
cp libclang_rt.builtins-*.a "$folder/libclang_rt.builtins.a"
cp clang_rt.crtbegin-*.o "$folder/clang_rt.crtbegin.o"
cp clang_rt.crtend-*.o "$folder/clang_rt.crtend.o"

# Makefiles that were written for GCC link with -latomic. Here those functions are among the builtins.
printf '!<arch>\n' >"$DESTDIR/usr/lib/libatomic.a"
