import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, checkout } from '../support/cli.js';
import { firmware } from '../support/firmware.js';

// The drivers are installed for other targets inside one stage, so that no second toolchain is compiled. GCC's is given
// the container's own GCC and glibc.
const driver = (name, compiler, variables) => `(
  export DESTDIR=/build/${name} PREFIX=/tools ABI_FLAGS= LOADER=/lib/ld.so ${variables}
  . "$FILES/functions.sh"
  driver ${compiler}
  program cc ${compiler} ${compiler}
  mkdir -p "$top/gnu/bin"
  ln -s /usr/bin/gcc "$top/gnu/bin/$TARGET-gcc"
  ln -s /usr/lib/llvm-19 "$top/llvm"
  ln -s / "$DESTDIR/sysroot"
  echo "--target=$TARGET" >"$top/lib/embtk/clang.cfg"
)`;

const script = `unset EMBTK_OPTIMIZE
${driver('a64', 'clang', 'TARGET=aarch64-linux-musl CPU_FLAG=-mcpu=cortex-a53 HARDENING=none LIBC=musl')}
${driver('gnu', 'gcc', 'TARGET=x86_64-linux-gnu CPU_FLAG=-march=x86-64 HARDENING=full LIBC=glibc')}
aes() { /build/a64/tools/bin/*-cc "$@" -dM -E -x c /dev/null | grep -c __ARM_FEATURE_AES || true; }
echo '#include <stdio.h>
int main(int n, char **w) { char b[16]; sprintf(b, "%s", w[n - 1]); return puts(b); }' >main.c
has() { /build/gnu/tools/bin/*-cc "$@" main.c -o main; /usr/bin/readelf -aW main | grep -oE '__stack_chk_fail|_chk@|BIND_NOW' | sort -u | xargs; }
{
  echo "crypto $(aes) $(aes -mcpu=cortex-a72) $(aes -mcpu=cortex-a53+crypto)"
  echo "optimised $(has -O2)"
  echo "plain $(has -O0)"
  echo "freestanding $(has -O2 -ffreestanding)"
  echo "native $(/build/gnu/tools/bin/*-cc -march=native -dM -E -x c /dev/null | grep -c __SSE4_2__ || true)"
  /build/gnu/tools/bin/*-cc -v 2>/dev/null
} >"$DESTDIR/found"`;

test("clang leaves ARMv8's crypto off unless asked, and GCC's driver hardens hosted code and drops -march=native", async () => {
  const manifest = firmware({
    packages: { busybox: null, trial: { files: './drivers', script: `${script}\ncp "$DESTDIR/found" "$WARNINGS"` } },
  });
  cpSync(join(checkout, 'recipes/toolchain/drivers'), join(dirname(manifest), 'drivers'), { recursive: true });
  const { warnings } = await build(manifest, ['--only', 'trial']);
  expect(warnings.map(({ message }) => message.trim())).toEqual([
    'crypto 0 0 1',
    'freestanding',
    'native 0',
    'optimised BIND_NOW __stack_chk_fail _chk@',
    'plain BIND_NOW __stack_chk_fail',
  ]);
});
