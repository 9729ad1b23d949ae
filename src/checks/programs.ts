import { posix } from 'node:path';
import type { Machine } from '../plan/checks.js';
import { describeMachine, type Elf } from '../archives/elf.js';
import { type ReadBytes, resolveIn, type TarEntry, type TarIndex } from '../archives/tar-index.js';

const bpfMachine = 247;

/** Like each of the tests below, gives what is wrong with one file, as the end of a sentence about that file. */
export function machineFaults(elf: Elf, machine: Machine): string[] {
  const [found, wanted] = [describeMachine(elf), describeMachine(machine)];
  // The kernel loads an eBPF object, whatever the CPU.
  if (found === wanted || elf.machine === bpfMachine) return [];
  const remedy = 'Compile it with $CC. If another processor runs it, list it under "rootfs: { unchecked: … }".';
  return [`is a binary for ${found}, but the target is ${wanted}. ${remedy}`];
}

export function searchPathFaults(elf: Elf): string[] {
  return elf.searchPath
    .filter((folder) => /^\/(build|out|opt\/embtk)(\/|$)/.test(folder))
    .map(
      (folder) => `looks for libraries in ${folder}, which exists only during the build. Link it without that -rpath.`,
    );
}

/** Where the target's loader finds libraries. */
export interface Libraries {
  index: TarIndex;
  folders: string[];
  /** The name of every file and link, in any folder. */
  names: Set<string>;
}

export function librariesOf(index: TarIndex, read: (entry: TarEntry) => ReadBytes): Libraries {
  const folders = ['/lib', '/usr/lib', '/lib32', '/usr/lib32', '/lib64', '/usr/lib64'];
  const names = new Set<string>();
  for (const [path, entry] of index) {
    if (path.includes('.so')) names.add(posix.basename(path));
    if (/^(\/usr)?\/lib\/ld-musl-/.test(path)) folders.push('/usr/local/lib');
    if (/^\/etc\/ld-musl-.*\.path$/.test(path))
      folders.push(...read(entry)(0, 4096).toString().split(/[:\n]/).filter(Boolean));
  }
  return { index, folders, names };
}

function isFile(index: TarIndex, path: string): boolean {
  return index.get(resolveIn(index, path) ?? '')?.type === 'file';
}

export function loadingFaults(path: string, elf: Elf, { index, folders, names }: Libraries): string[] {
  const own = elf.searchPath.map((folder) => folder.replace(/\$ORIGIN|\$\{ORIGIN\}/g, () => posix.dirname(path)));
  const isFound = (name: string): boolean =>
    name.includes('/')
      ? isFile(index, name)
      : [...own, ...folders].some((folder) => isFile(index, `${folder}/${name}`)) ||
        // A plug-in is loaded by a program that may have its own search path, or the library loaded already.
        (!elf.interpreter && names.has(name) && !folders.includes(posix.dirname(path)));
  const faults = elf.needed
    .filter((name) => !isFound(name))
    .map((name) => {
      const remedy = names.has(name)
        ? 'Move it to /usr/lib, or link with an -rpath that names its folder.'
        : 'Add the package that has it to "depends" or "packages", and see that nothing removes it.';
      return `needs the library ${name}, which the loader would not find in the root filesystem. ${remedy}`;
    });
  if (!elf.interpreter || isFile(index, elf.interpreter)) return faults;
  const remedy = "Build it with this project's toolchain, or link it statically.";
  return [`needs the interpreter ${elf.interpreter}, which is not in the root filesystem. ${remedy}`, ...faults];
}

const startFiles = /^\/(init$|etc\/(init\.d\/|default\/|profile\.d\/|(inittab|profile|fstab|network\/interfaces)$))/;
const commandFolders = /^(\/init$|\/etc\/init\.d\/|(\/usr(\/local)?)?\/s?bin\/)/;
const searchedFolders = ['/usr/local/bin', '/usr/sbin', '/usr/bin', '/sbin', '/bin'];
const longestScript = 1 << 20;

/** Whether the system runs or reads the file as a script. Any other file is data, whatever its first line. */
export function isScript(path: string, entry: TarEntry): boolean {
  return startFiles.test(path) || (entry.magic === 'script' && (entry.mode & 0o111) !== 0);
}

export function scriptFaults(path: string, read: ReadBytes, index: TarIndex): string[] {
  const text = read(0, startFiles.test(path) ? longestScript : 256).toString('latin1');
  const firstLine = text.slice(0, text.indexOf('\n') + 1 || undefined);
  if (/^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(text)) {
    return ['starts with a byte-order mark, so the system cannot run or read it. Save it as UTF-8 without one.'];
  }
  if ((startFiles.test(path) ? text : firstLine).includes('\r\n')) {
    return ['has CRLF (Windows) line ends, so the system cannot run or read it. Save it with LF line ends.'];
  }
  const [, program, argument] = /^#![ \t]*(\S+)[ \t]*([^\s-]\S*)?/.exec(firstLine) ?? [];
  // A tree with no shell is not a whole system: something else will supply the interpreters.
  if (!program || !commandFolders.test(path) || (!isFile(index, '/bin/sh') && /\/(sh|env)$/.test(program))) return [];
  const isSearched = program.endsWith('/env') && argument !== undefined && !/[/=]/.test(argument);
  const missing = !isFile(index, program)
    ? program
    : isSearched && !searchedFolders.some((folder) => isFile(index, `${folder}/${argument}`)) && argument;
  const remedy = 'Add the package that has it, or list the script under "rootfs: { remove: … }".';
  return missing ? [`needs the interpreter ${missing}, which is not in the root filesystem. ${remedy}`] : [];
}
