#!/bin/sh
# Builds a program as packages will, and reads from it what the toolchain's libraries are for.
# shellcheck disable=SC2153 # The recipe sets the variables in capitals.
# shellcheck source=recipes/toolchain/ready-made-source/files/survey.sh
. "$FILES/survey.sh"
unset LD_LIBRARY_PATH
mkdir /build/try
cd /build/try || exit

# The linker gives its output the highest needs of its parts.
echo 'int i;' | "$TARGET-gcc" -x c -c -o ours.o -
"$TARGET-gcc" -r -nostdlib ours.o "$sysroot/usr/lib/crt1.o" -o both.o || cp ours.o both.o
raised() {
  ours=$(readelf -A ours.o | sed -n "s/^ *$1: //p") theirs=$(readelf -A both.o | sed -n "s/^ *$1: //p")
  [ "$ours" != "$theirs" ]
}
if raised Tag_CPU_arch || raised ISA; then
  fail "the toolchain's libraries need $theirs, and $CPU has only $ours. Choose a toolchain for that core."
fi
if raised Tag_Advanced_SIMD_arch || raised Tag_FP_arch; then
  fail "the toolchain's libraries use $theirs, which the target's \"fpu\" and \"float\" leave out." \
    'They crash on a chip without it. If yours has it, say so in those keys.'
fi

echo '#include <stdio.h>
int main(int count, char **words) { return printf("%s %f", *words, count / 3.0) < 0; }' >try.c

build() { "$TARGET-gcc" -O1 -c try.c && "$TARGET-gcc" try.o -o try -Wl,--fatal-warnings; }
if ! build; then
  if [ "$HARDENING" = full ] && (export EMBTK_HARDENING_OFF=all && build 2>/dev/null); then
    fail "the toolchain cannot build a hardened program. Set the target's \"hardening: none\"."
  fi
  fail "the toolchain cannot build a program with $CPU_FLAG $ABI_FLAGS. See that the target's \"float\" and \"abi\" are its own."
fi

bits=$(readelf -h try | sed -n 's/.*Class: *ELF//p')
[ "$bits" = "$BITS" ] || fail "the toolchain makes $bits-bit programs, and the target's are $BITS-bit. Change its \"abi\" or \"cpu\"."
loader=$(readelf -l try | sed -n 's/.*program interpreter: \(.*\)]/\1/p')
[ -n "$loader" ] || fail 'the toolchain makes only static programs. Choose one with shared libraries.'
[ "$loader" = "$LOADER" ] ||
  fail "the toolchain's programs start with $loader, and the target's with $LOADER. See that its \"float\" and \"abi\" are the toolchain's."
[ -f "$sysroot$LOADER" ] || [ -L "$sysroot$LOADER" ] || fail "the toolchain lacks its loader, $LOADER. Add its C library's archive to \"source\"."

case " $LANGUAGES " in
  *' c++ '*)
    echo '#include <iostream>
int main() { std::cout << 1; }' >try.cpp
    "$TARGET-g++" try.cpp -o try || fail "the toolchain cannot build a C++ program. Add its C++ library to \"source\", or write \"languages: [c]\"."
    ;;
esac
