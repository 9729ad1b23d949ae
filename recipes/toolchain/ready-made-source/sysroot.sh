#!/bin/sh
# Moves the C library and the runtime libraries into a sysroot of one layout, whichever the vendor chose: the loader in
# /lib, and the rest in /usr/lib and /usr/include.
# shellcheck source=recipes/toolchain/ready-made-source/files/survey.sh
. "$FILES/survey.sh"
lib=$sysroot/usr/lib
mkdir -p "$sysroot/lib" "$lib" "$sysroot/usr/include"

own_gcc -print-search-dirs | sed -n 's/^libraries: =\{0,1\}//p' | tr : '\n' | within_toolchain >/build/library-folders
own_gcc -x c -E -v /dev/null 2>&1 | sed -n '/^#include <...>/,/^End of/s/^ //p' | within_toolchain >/build/header-folders
old_sysroot=$(own_gcc -print-sysroot | within_toolchain)
private=$(folder_of libgcc.a)
start=$(folder_of crt1.o)

# The first folder of the search wins, so it is copied last. The compiler's own headers stay with it.
tac /build/header-folders | while IFS= read -r folder; do
  case $folder in */lib*/gcc*/*) continue ;; esac
  case $folder/ in "${old_sysroot:-none}"/*) unwanted=none ;; *) unwanted=./c++ ;; esac
  tar -c -C "$folder" --exclude="$unwanted" . | tar -x -C "$sysroot/usr/include"
done

names='libc libm libmvec libdl libpthread librt libutil libresolv libanl libnsl libthread_db libnss_files libnss_dns
  libnss_compat libuClibc libgcc_s libatomic libssp'
[ "$LIBC" = glibc ] || names="$names libcrypt"
for language in $LANGUAGES; do
  case $language in
    c++) names="$names libstdc++" ;;
    fortran) names="$names libgfortran libquadmath" ;;
    objc) names="$names libobjc" ;;
  esac
done

# take FILE: as with the linker, the first of a name counts, but a file takes the place of a link to itself.
take() {
  [ -f "$1" ] || [ -L "$1" ] || return 0
  echo "$1" >>/build/taken
  name=${1##*/}
  case $name in ld*) into=$sysroot/lib/$name ;; *) into=$lib/$name ;; esac
  if [ -e "$into" ] || [ -L "$into" ]; then return 0; fi
  if [ ! -L "$1" ]; then
    cp "$1" "$into"
  elif [ "$(basename "$(readlink "$1")")" != "$name" ]; then
    ln -s "$(basename "$(readlink "$1")")" "$into"
  fi
}

while IFS= read -r folder; do
  for name in $names ${MORE_LIBRARIES:-}; do
    for file in "$folder/$name".so* "$folder/$name"-[0-9]*.so; do take "$file"; done
  done
  for file in "$folder"/ld*.so*; do take "$file"; done
done </build/library-folders
if [ "$start" != "$private" ]; then
  for file in "$start"/*.[oa] "$start"/*.spec; do take "$file"; done
fi
if [ -d "$start/gconv" ]; then cp -r "$start/gconv" "$lib"; fi
if [ "$LIBC" = glibc ]; then rm -f "$lib/libcrypt.a" "$sysroot/usr/include/crypt.h"; fi

for name in ${MORE_LIBRARIES:-}; do
  set -- "$lib/$name".so*
  [ -e "$1" ] || [ -L "$1" ] || fail "the toolchain has no shared library $name. Remove it from \"libraries\"."
done

# musl's loader is its C library.
if [ "$LIBC" = musl ] && [ -f "$lib/libc.so" ]; then ln -sfn /usr/lib/libc.so "$sysroot/lib/${LOADER##*/}"; fi
find "$sysroot/lib" "$lib" -maxdepth 1 -xtype l ! -lname '/*' -delete
# A linker script names files by their old paths. By its name alone, the linker looks for each.
grep -lI -e 'GROUP *(' -e 'INPUT *(' "$lib"/*.so "$lib"/*.a | xargs -r sed -i -E '/(GROUP|INPUT) *\(/s#([( ])=?/[^ )]*/#\1#g'

# A loader that was made for lib64 looks nowhere else.
for wide in lib64 lib32; do
  if [ "${LOADER%/*}" = "/$wide" ] || grep -qsa "/usr/$wide/" "$sysroot/lib/${LOADER##*/}"; then
    ln -s lib "$sysroot/$wide"
    ln -s lib "$sysroot/usr/$wide"
    # On RISC-V it looks in a folder for its ABI.
    [ "$FAMILY" != riscv ] || ln -s . "$lib/${ABI_FLAGS#-mabi=}"
  fi
done

# The compiler must not find the old copies first. A sysroot that holds nothing of the compiler's goes whole.
xargs -d '\n' rm -f </build/taken
case $private/ in "${old_sysroot:-$root}"/*) old_sysroot='' ;; esac
if [ -n "$old_sysroot" ] && [ ! -e "$old_sysroot/bin/as" ]; then
  find "$old_sysroot" -mindepth 1 ! -type d ! -path '*/include/c++/*' -delete
  find "$old_sysroot" -mindepth 1 -type d -empty -delete
fi
find "$root" -xtype l -delete
