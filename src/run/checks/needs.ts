import { posix } from 'node:path';
import { fileIn } from '../../formats/tar/tar-index.js';
import type { TreeNeed } from '../../plan/checks.js';
import { yamlText } from '../../base/yaml/yaml-text.js';
import { patternsAsRegex } from '../../formats/glob.js';
import type { Libraries } from './libraries.js';
import { namesIn, type RootTree } from './root-tree.js';

/** The PATH of a service. */
const programFolders = ['/usr/sbin', '/usr/bin', '/sbin', '/bin'];

function hasProgram({ index }: RootTree, name: string): boolean {
  const paths = name.includes('/') ? [name] : programFolders.map((folder) => `${folder}/${name}`);
  return paths.some((path) => (fileIn(index, path)?.mode ?? 0) & 0o111);
}

/** An empty file, such as a bundle of no certificates, meets no need. */
function hasFile(tree: RootTree, patterns: string[]): boolean {
  const wanted = new RegExp(patternsAsRegex(patterns.flatMap((pattern) => namesIn(tree, pattern))), 's');
  const isFilled = (path: string): boolean => Boolean(fileIn(tree.index, path)?.size);
  if (patterns.some(isFilled)) return true;
  for (const path of tree.index.keys()) if (wanted.test(path) && isFilled(path)) return true;
  return false;
}

/** A file that may be the program that was meant: one of its name in another folder, or with no execute bit. */
function hintFor(tree: RootTree, programs: string[]): string {
  const names = programs.map((program) => posix.basename(program));
  const found = [...tree.index.keys()].filter(
    (path) => names.includes(posix.basename(path)) && fileIn(tree.index, path),
  );
  const runnable = found.find((path) => hasProgram(tree, path));
  if (runnable) return ` The image has ${runnable}.`;
  const inert = found.find((path) => programs.includes(path) || programFolders.includes(posix.dirname(path)));
  return inert ? ` ${inert} is there, but has no execute bit.` : '';
}

/** A sentence, with the line to write, for each need that the tree does not meet. */
export function unmetNeeds(needs: TreeNeed[], tree: RootTree, libraries: Libraries): string[] {
  return needs.flatMap(({ name, of, files = [], program = [], library = [], from, remedy }) => {
    const isMet =
      program.some((each) => hasProgram(tree, each)) ||
      library.some((each) => libraries.find(each)) ||
      (files.length > 0 && hasFile(tree, files));
    if (isMet) return [];
    const kinds = Object.entries({ program, library, file: files }).filter(([, names]) => names.length > 0);
    const lacking = kinds.map(([kind, names]) => `no ${kind} ${names.join(' or ')}`).join(', and ');
    const add = from
      ? `Add "${from}:" under "packages", and see that nothing removes its files.`
      : 'Add the package that has it, and see that nothing removes it.';
    return [
      `${of} needs ${name} at run time, and the image has ${lacking}.${hintFor(tree, program)} ${remedy ?? add} ` +
        `If the device does without it, or gets it elsewhere, add "${yamlText(name)}: false" under "rootfs.needs".`,
    ];
  });
}
