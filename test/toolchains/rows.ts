const clangMusl = (name, target, attributes) => ({ name: `${name}-clang-musl`, target, toolchain: {}, attributes });
const onlyC = (name, target, attributes) => ({
  ...clangMusl(name, target, attributes),
  toolchain: { languages: ['c'] },
});

/** `attributes` are what readelf must say of a program. They are written out, and not taken from the CPU table. */
export const rows = [
  {
    name: 'cortex-a9-gcc-musl',
    target: { cpu: 'cortex-a9' },
    toolchain: { compiler: 'gcc' },
    attributes: [/ELF32/, /little endian/, /hard-float ABI/, /Tag_CPU_arch: v7\n/, /Tag_FP_arch: VFPv3-D16/],
  },
  {
    name: 'cortex-a7-gcc-musl',
    target: { cpu: 'cortex-a7', hardening: 'none' },
    toolchain: { compiler: 'gcc' },
    attributes: [/ELF32/, /little endian/, /hard-float ABI/, /Tag_DIV_use: Allowed/, /Tag_FP_arch: VFPv4-D16/],
  },
  {
    name: 'cortex-a53-both-glibc',
    target: { cpu: 'cortex-a53' },
    toolchain: { compiler: ['gcc', 'clang'], libc: 'glibc', languages: ['c', 'c++', 'fortran', 'objc', 'obj-c++'] },
    attributes: [/ELF64/, /little endian/, /AArch64/],
    debugTools: true,
  },
  {
    name: 'mips32r2-gcc-uclibc',
    target: { cpu: 'mips32r2', endian: 'big', float: 'soft' },
    toolchain: { compiler: 'gcc', libc: 'uclibc' },
    attributes: [/ELF32/, /big endian/, /o32, mips32r2/, /FP ABI: Soft float/],
  },
  clangMusl('cortex-a9', { cpu: 'cortex-a9' }, [/hard-float ABI/, /Tag_CPU_arch: v7\n/, /Tag_FP_arch: VFPv3-D16/]),
  clangMusl('arm926ej-s', { cpu: 'arm926ej-s', float: 'soft' }, [/soft-float ABI/, /Tag_CPU_arch: v5TE/]),
  clangMusl('cortex-a53', { cpu: 'cortex-a53' }, [/ELF64/, /little endian/, /AArch64/]),
  clangMusl('mips32r2', { cpu: 'mips32r2', endian: 'little' }, [/little endian/, /o32, mips32r2/, /FP ABI: Hard/]),
  clangMusl('mips64', { cpu: 'mips64' }, [/ELF64/, /big endian/, /ISA: MIPS64\n/, /FP ABI: Hard/]),
  clangMusl('riscv64', { cpu: 'riscv64' }, [/ELF64/, /RISC-V/, /RVC, double-float ABI/]),
  clangMusl('x86-64', { cpu: 'x86-64' }, [/ELF64/, /X86-64/]),
  onlyC('armv6-be8', { cpu: 'arm1176jzf-s', endian: 'big' }, [/big endian/, /BE8/]),
  onlyC('cortex-a53-32', { cpu: 'cortex-a53', abi: 'eabi' }, [/ELF32/, /hard-float ABI/, /Tag_CPU_arch: v8\n/]),
  onlyC('riscv32', { cpu: 'riscv32' }, [/ELF32/, /RISC-V/, /RVC, double-float ABI/]),
];
