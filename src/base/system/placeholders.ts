import { existsSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { errorCode } from '../errors.js';
import { startOf } from './files.js';
import { WorkTrees } from './git-work-tree.js';

/** What an incomplete checkout has in place of a file or folder, such as a Git LFS pointer. `what` completes "PATH is". */
export interface Placeholder {
  what: string;
  remedy: string;
}

/** Pointer files are shorter than this, so no more of a file is read. */
export const placeholderBytes = 1024;

const annexed: Placeholder = {
  what: 'a git-annex pointer',
  remedy: 'Run "git annex get" in its repository.',
};

const emptySubmodule: Placeholder = {
  what: 'a Git submodule that is not checked out',
  remedy: 'Run "git submodule update --init --recursive".',
};

const foreignLink = (maker: string): Placeholder => ({
  what: `a link that ${maker} has stored as a file`,
  remedy: 'Check the project out on a disk that has links.',
});

/** Each kind of pointer file, by the text that it starts with. */
const signs: [RegExp, Placeholder][] = [
  [
    /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(.*\r?\n)*oid sha256:[\da-f]{64}\r?\n/,
    { what: 'a Git LFS pointer', remedy: 'Install git-lfs, and run "git lfs install && git lfs pull".' },
  ],
  [/^(\/|(\.\.\/)*\.git\/(\S+\/)?)annex\/objects\/\S*--[^\n]*\n?$/, annexed],
  [/^#\$# git-fat [\da-f]{40}\b/, { what: 'a git-fat pointer', remedy: 'Run "git fat pull".' }],
  [/^\0GITCRYPT\0/, { what: 'still encrypted by git-crypt', remedy: 'Run "git-crypt unlock".' }],
  [/^!<symlink>[^\n]*\0$/, foreignLink('Cygwin')],
  [/^XSym\n\d{4}\n[\da-f]{32}\n/, foreignLink('a Windows share')],
];

/** Recognises a pointer file by its first bytes. */
export function placeholderIn(start: Buffer): Placeholder | undefined {
  const text = start.toString('latin1', 0, placeholderBytes);
  return signs.find(([sign]) => sign.test(text))?.[1];
}

/** git-annex keeps a file in the repository, and a link to it in the work tree. */
export const isAnnexLink = (target: string): boolean => /(^|\/)\.git\/(.+\/)?annex\/objects\/.*--/.test(target);

/** Recognises a symbolic link that is a placeholder, by its target. */
export function placeholderBehind(target: string): Placeholder | undefined {
  return isAnnexLink(target) ? annexed : undefined;
}

/** Recognises a folder that is a placeholder, by the names in it. */
export function placeholderOfFolder(folder: string, names: string[], workTrees: WorkTrees): Placeholder | undefined {
  return names.length === 0 && workTrees.isSubmodule(folder) ? emptySubmodule : undefined;
}

/** Without Git to ask, a file counts as a link saved as text only if its content could be nothing else. */
function looksLikeLink(file: string, text: string): boolean {
  const name = basename(file);
  // One line of YAML, such as "extends: ../manifest.yaml", may end in the file's own name.
  if (text === name || text.includes(': ')) return false;
  const hasFolder = text.includes('/');
  if (hasFolder ? basename(text) === name : name.includes('.so') && text.startsWith(`${name}.`)) return true;
  const target = join(dirname(file), text);
  return !isAbsolute(text) && existsSync(target) && (hasFolder || statSync(target).isFile());
}

/**
 * On a file system with no links, Git writes a link as a file that holds its target and no line end. Returns `link` if
 * Git confirms that, and a placeholder if the file only looks like one, as in a copy without the repository.
 */
export function linkAsText(file: string, bytes: Buffer, workTrees: WorkTrees): 'link' | Placeholder | undefined {
  if (bytes.length === 0 || bytes.length >= placeholderBytes || bytes.some((byte) => byte < 0x20)) return undefined;
  if (workTrees.isLink(file, bytes)) return 'link';
  const isMeant = workTrees.entryOf(file)?.kind === 'file' && !/^lib.*\.so(\.|$)/.test(basename(file));
  if (isMeant || !looksLikeLink(file, bytes.toString())) return undefined;
  return {
    what: `a file that holds only the path ${JSON.stringify(bytes.toString())}, as a link does that was checked out on Windows`,
    remedy: 'Make it a link again. If it is meant as text, end it with a line end.',
  };
}

/** Recognises a file that is a placeholder of any kind, given its first bytes. */
export function placeholderOfFile(file: string, start: Buffer): Placeholder | undefined {
  // Most files are ruled out before their real path has to be resolved.
  const found =
    placeholderIn(start) ?? (start.includes('\n') ? undefined : linkAsText(realpathSync(file), start, new WorkTrees()));
  if (found !== 'link') return found;
  return {
    what: `a link to ${JSON.stringify(start.toString())} that Git has checked out as text`,
    remedy: 'Name its target instead, or clone with "git clone --config core.symlinks=true".',
  };
}

/** Checks a path that a user has named. An unreadable path is left for whoever opens it to report. */
export function placeholderAt(path: string): Placeholder | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return placeholderBehind(readlinkSync(path));
    if (stats.isDirectory()) return placeholderOfFolder(realpathSync(path), readdirSync(path), new WorkTrees());
    return stats.isFile() ? placeholderOfFile(path, startOf(path, placeholderBytes)) : undefined;
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

export const placeholderFault = (path: string, { what, remedy }: Placeholder): string =>
  `${path} is ${what}. ${remedy}`;
