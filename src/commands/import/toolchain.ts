import { type Cpu, cpus, fpus } from '../../load/catalogue/cpu-table.js';
import { type Conversion, type OldConfig, sameName } from './conversion.js';

export function oldCpu(old: OldConfig): Cpu | undefined {
  // EmbToolkit's symbol for the Cortex-A12 lacks its "A".
  const symbols = old.unasked(/^ARCH_(ARM_FAMILY|MIPS)_/).map((name) => name.replace(/CORTEX-12$/, 'CORTEX-A12'));
  // A core's symbol is longer than its family's, which may also end in the name of a core.
  symbols.sort((a, b) => b.length - a.length);
  const endings = symbols.flatMap((name) => name.split('_').map((_, index, words) => words.slice(index).join('_')));
  const named = [old.value('ARM_MCU_STRING') ?? [], endings].flat();
  const [cpu] = named.flatMap((name) => [...cpus.values()].filter((each) => sameName(name, each.name)));
  old.take(/^ARCH_(ARM|MIPS)$|^ARCH_ARM_(FAMILY_|ABI_EABI$)|^ARCH_MIPS_(MIPS|OCTEON)/);
  return cpu;
}

export function carryTarget(old: OldConfig, conversion: Conversion): void {
  const set = (key: string, value: string | boolean | undefined): boolean =>
    conversion.carry(`${key} ${value}`, ['target', key], value);
  const [order] = old.take(/^(TARGET_ARCH|ARCH_ARM|ARCH_MIPS)_(BIG|LITTLE)_ENDIAN$/);
  set('endian', order && (order.includes('BIG') ? 'big' : 'little'));
  set('abi', old.pick({ ARCH_MIPS_ABI_O32: 'o32', ARCH_MIPS_ABI_N32: 'n32', ARCH_MIPS_ABI_N64: 'n64' }));
  set('float', old.pick({ HARDFLOAT: 'hard', SOFTFLOAT: 'soft' }));
  const fpu = old.take(/^ARCH_ARM_FPU_/)[0]?.slice('ARCH_ARM_FPU_'.length);
  set('fpu', fpu && ([...fpus.keys()].find((name) => sameName(fpu, name)) ?? fpu));
  set(
    'optimize',
    old.pick({ TARGET_SIZE_OPTIMIZED: 'size', TARGET_SPEED_OPTIMIZED: 'speed', TARGET_NONE_OPTIMIZED: 'none' }),
  );
  set('debug', old.has('TARGET_WITH_DEBUG_DATA') || undefined);
  const flags = old.value('TARGET_COMPILER_CFLAGS')?.trim();
  // Some flags are two words, so they are carried over together or not at all.
  if (flags) conversion.carry(`TARGET_COMPILER_CFLAGS "${flags}"`, ['target', 'cflags'], flags.split(/\s+/));
}

function carryNames(conversion: Conversion, key: string, always: string[], wanted: Record<string, boolean>): void {
  const names = [...always];
  if (names.length > 0) conversion.carry(key, ['toolchain', key], names);
  for (const [name, on] of Object.entries(wanted)) {
    if (on && conversion.carry(name, ['toolchain', key], [...names, name])) names.push(name);
  }
}

export function carryToolchain(old: OldConfig, conversion: Conversion): void {
  const both = old.pick({ LLVM_DEFAULT_TOOLCHAIN: ['clang', 'gcc'], GCC_DEFAULT_TOOLCHAIN: ['gcc', 'clang'] });
  const compiler = old.pick<string | string[]>({
    GCC_ONLY_TOOLCHAIN: 'gcc',
    LLVM_ONLY_TOOLCHAIN: 'clang',
    GCC_AND_LLVM_TOOLCHAIN: both ?? ['clang', 'gcc'],
  });
  conversion.carry(`compiler ${String(compiler)}`, ['toolchain', 'compiler'], compiler);

  const libc = old.pick({ CLIB_MUSL: 'musl', CLIB_UCLIBC: 'uclibc', CLIB_GLIBC: 'glibc', CLIB_EGLIBC: 'glibc' });
  conversion.carry(`C library ${libc}`, ['toolchain', 'libc'], libc);
  if (old.has('CLIB_EGLIBC')) conversion.losses.push('eglibc was merged back into glibc, which replaces it.');
  const groups = [...old.under('CONFIG_KEMBTK_EGLIBC_')].filter(([, value]) => value === 'n').map(([name]) => name);
  conversion.lose("glibc has no option groups, so these of eglibc's are no longer left out", groups);

  carryNames(conversion, 'languages', ['c'], {
    'c++': old.has('GCC_LANGUAGE_CPP'),
    fortran: old.has('GCC_LANGUAGE_FORTRAN'),
    objc: old.has('GCC_LANGUAGE_OBJECTIVEC'),
    'obj-c++': old.has('GCC_LANGUAGE_OBJECTIVECPP'),
  });
  const cxx = old.pick({ CXXLIB_LLVM_LIBCXX: 'libc++', CXXLIB_GCC_LIBSTDCXX: 'libstdc++' });
  if (cxx !== conversion.project.target.cxxLibrary) conversion.carry(`${cxx}`, ['toolchain', 'cxx-library'], cxx);

  const onTarget = old.has('HAVE_GDB');
  if (onTarget) conversion.losses.push('gdb on the target becomes gdbserver there, and gdb in the SDK.');
  old.take(/^HAVE_GDB_SYSTEM$/);
  carryNames(conversion, 'debug-tools', [], {
    gdb: old.has('HOST_HAVE_GDB') || onTarget,
    gdbserver: old.has('HAVE_GDBSERVER') || onTarget,
    strace: old.has('HAVE_STRACE'),
    ltrace: old.has('HAVE_LTRACE'),
  });
}
