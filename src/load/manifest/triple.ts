import type { Machine } from './machine.js';
import type { Libc } from './toolchain.js';

/** The triple's first word, such as armeb. */
function archWord({ abi, endian }: Machine): string {
  return abi[endian] ?? abi.little;
}

/** QEMU and musl name the n32 ABI as an architecture of its own. */
export function qemuArch(machine: Machine): string {
  return machine.abi.name === 'n32' ? archWord(machine).replace('64', 'n32') : archWord(machine);
}

/** What `uname -m` says on the target. */
export function kernelMachine(machine: Machine): string {
  const { cpu, abi, endian } = machine;
  if (cpu.family === 'mips') return abi.arch;
  if (cpu.family !== 'arm') return archWord(machine);
  // A 32-bit kernel takes an ARMv8 core for an ARMv7 one, and does not name the variants of ARMv6.
  const version = /^armv(4t?|5te|6)/.exec(cpu.isa)?.[1] ?? '7';
  return `armv${version}${endian === 'big' ? 'b' : 'l'}`;
}

function hardFloatSuffix({ cpu, float }: Machine): string {
  return cpu.family === 'arm' && float === 'hard' ? 'hf' : '';
}

/** The vendor word keeps an x86-64 target apart from the machine that builds it. */
export function tripleOf(machine: Machine, libc: Libc): string {
  const system = libc === 'glibc' ? 'gnu' : libc;
  // clang accepts the name of a MIPS ABI only after "gnu".
  const abi = machine.cpu.family === 'mips' && libc !== 'glibc' ? '' : (machine.abi.suffix ?? '');
  return `${archWord(machine)}-embtk-linux-${system}${abi}${hardFloatSuffix(machine)}`;
}

function glibcLoader(machine: Machine): string {
  const { cpu, abi } = machine;
  if (cpu.family === 'arm') return hardFloatSuffix(machine) ? '/lib/ld-linux-armhf.so.3' : '/lib/ld-linux.so.3';
  if (cpu.family === 'mips') return `/lib${abi.name === 'o32' ? '' : abi.bits}/ld.so.1`;
  if (cpu.family === 'x86') return '/lib64/ld-linux-x86-64.so.2';
  return `/lib/ld-linux-${archWord(machine)}${cpu.family === 'riscv' ? `-${abi.name}` : ''}.so.1`;
}

/** The path of the dynamic loader, which each C library's ABI fixes. */
export function loaderOf(machine: Machine, libc: Libc): string {
  const { cpu, abi, float } = machine;
  if (libc === 'glibc') return glibcLoader(machine);
  if (libc === 'musl') {
    const softFloatSuffix = cpu.family === 'mips' && float === 'soft' ? '-sf' : '';
    return `/lib/ld-musl-${qemuArch(machine)}${hardFloatSuffix(machine)}${softFloatSuffix}.so.1`;
  }
  if (abi.name === 'n32') return '/lib32/ld-uClibc.so.0';
  return abi.name === 'n64' || cpu.family === 'x86' ? '/lib/ld64-uClibc.so.0' : '/lib/ld-uClibc.so.0';
}
