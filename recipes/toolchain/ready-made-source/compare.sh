#!/bin/sh
# Compares what the toolchain says of itself with the manifest.
# shellcheck disable=SC2153 # The recipe sets the variables in capitals.
# shellcheck source=recipes/toolchain/ready-made-source/files/survey.sh
. "$FILES/survey.sh"
# shellcheck disable=SC2154 # survey.sh sets these.
compiler=$bin/$stem-gcc$suffix

if ! echo 'int i;' | "$compiler" -x c -c -o /build/plain.o - 2>/build/complaint; then
  cat /build/complaint >&2
  lacking=$(sed -n 's/.*error while loading shared libraries: \([^:]*\):.*/\1/p' /build/complaint | head -n 1)
  [ -z "$lacking" ] || fail "the toolchain's programs need $lacking. Name a tool group that has it in the toolchain's \"tools\"."
  fail "the toolchain's compiler does not work. See that its \"source\" is whole, with the assembler and the linker."
fi
"$compiler" --version | head -n 1

triple=$("$compiler" -dumpmachine)
case $triple in
  *-linux*) ;;
  *) fail "the toolchain is for $triple, which is not Linux. Choose one with \"linux\" in its name." ;;
esac
case $FAMILY:$triple in
  arm:arm* | aarch64:aarch64* | mips:mips* | riscv:riscv* | x86:x86_64*) ;;
  *) fail "the toolchain is for $triple, but $CPU is $FAMILY. Change the target's \"cpu\", or the toolchain." ;;
esac

case $(readelf -h /build/plain.o) in *'big endian'*) endian=big ;; *) endian=little ;; esac
[ "$endian" = "$ENDIAN" ] || fail "the toolchain is $endian-endian. Set the target's \"endian: $endian\"."

own_gcc -x c -fsyntax-only /dev/null ||
  fail "the toolchain's GCC $("$compiler" -dumpversion) refuses the flags of $CPU: $CPU_FLAG $ABI_FLAGS." \
    "Choose an older \"cpu\" or \"fpu\", or another \"float\" or \"abi\"."

start=$(folder_of crt1.o)
[ -n "$start" ] || fail 'the toolchain has no C library. If that is an archive of its own, add it to "source".'

macros=$(echo '#include <features.h>' | "$compiler" -x c -E -dM - 2>/dev/null || true)
case $macros in *'define __UCLIBC__ '*) libc=uclibc ;; *'define __GLIBC__ '*) libc=glibc ;; *) libc=musl ;; esac
[ "$libc" = "$LIBC" ] || fail "the toolchain's C library is $libc, not $LIBC. Write \"libc: $libc\"."

if [ "$FAMILY" = arm ]; then
  case $(readelf -A "$start"/libc.a 2>/dev/null | grep -m 1 Tag_ABI_VFP_args || readelf -h "$start"/libc.so* 2>/dev/null || true) in
    *'VFP registers'* | *'hard-float ABI'*)
      [ "$FLOAT" = hard ] || fail "the toolchain's libraries are hard-float. Set the target's \"float: hard\"."
      ;;
    *'soft-float ABI'*)
      [ "$FLOAT" != hard ] || fail "the toolchain's libraries are soft-float. Set the target's \"float\" to soft or softfp."
      ;;
  esac
fi

for language in $LANGUAGES; do
  case $language in
    c) continue ;;
    c++) program=cc1plus ;;
    fortran) program=f951 ;;
    objc) program=cc1obj ;;
    obj-c++) program=cc1objplus ;;
  esac
  case $("$compiler" -print-prog-name="$program") in
    /*) ;;
    *) fail "the toolchain has no compiler for $language. List what it has, such as \"languages: [c]\"." ;;
  esac
done
