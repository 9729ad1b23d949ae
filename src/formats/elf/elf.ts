import { type Machine, readLayout, tag } from './layout.js';
import type { ReadBytes } from '../tar/tar-index.js';
import { requiredByNotes } from './notes.js';

/** What an ELF file needs in order to run. */
export interface Elf extends Machine {
  interpreter?: string;
  soname?: string;
  needed: string[];
  /** The libraries that its notes say it must dlopen. Each entry lists alternatives. */
  opened: string[][];
  /** The folders of its RUNPATH or RPATH. */
  searchPath: string[];
}

/** Reads the program headers, which stripping keeps. Gives undefined for what is not ELF, and never throws. */
export function readElf(read: ReadBytes): Elf | undefined {
  const layout = readLayout(read);
  if (!layout) return undefined;
  const { machine, bits, endian, interpreter, stringsOf } = layout;
  return {
    ...{ machine, bits, endian, interpreter },
    soname: stringsOf(tag.soname)[0],
    needed: stringsOf(tag.needed),
    opened: requiredByNotes(layout),
    searchPath: [...stringsOf(tag.runpath), ...stringsOf(tag.rpath)].flatMap((each) => each.split(':')).filter(Boolean),
  };
}

const machineNames: Record<number, string> = {
  3: 'x86',
  8: 'MIPS',
  20: 'PowerPC',
  21: 'PowerPC',
  40: 'ARM',
  62: 'x86-64',
  183: 'AArch64',
  243: 'RISC-V',
};

export function describeMachine({ machine, bits, endian }: Machine): string {
  return `${machineNames[machine] ?? `ELF machine ${machine}`} (${bits}-bit, ${endian}-endian)`;
}
