import { isAbsolute, relative } from 'node:path';
import { atPlace, errorCode, errorMessage, Failure, InputFailure, type Problem } from '../base/errors.js';
import { redact } from '../base/text/redact.js';
import { firstFew } from '../base/text/lists.js';

const problemsShown = 100;

const diskRemedies: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space, perhaps with "embtk-docker prune", and build again.',
  EDQUOT: 'The disk quota is used up. Free some space, perhaps with "embtk-docker prune", and build again.',
  EACCES: 'Check the permissions, or choose another folder with --output or EMBTK_CACHE_DIR.',
  EPERM: 'Check the permissions, or choose another folder with --output or EMBTK_CACHE_DIR.',
  EROFS: 'Choose a writable folder with --output or EMBTK_CACHE_DIR.',
  ENOTDIR: 'A file stands where a folder is needed. Move it, or choose another folder.',
  EEXIST: 'A file stands where a folder is needed. Move it, or choose another folder.',
  EISDIR: 'A folder stands where a file is needed. Move it, or choose another folder.',
  EMFILE: 'Raise the limit on open files with "ulimit -n", or lower --jobs.',
  EIO: 'The disk reports a fault. Check it, or choose another folder.',
};

/** A path as short as the working folder allows. */
export function shortPath(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside.startsWith('..') || isAbsolute(inside) ? path : inside || '.';
}

export function problemLine({ at, message }: Problem, label: 'error' | 'note'): string {
  return `${atPlace(at && { ...at, file: shortPath(at.file) }, `${label}: ${redact(message)}`)}\n`;
}

/** Prints why a command failed, and returns its exit status. */
export function showFailure(error: unknown): number {
  const say = (text: string): boolean => process.stderr.write(text);
  if (error instanceof InputFailure) {
    const lines = error.problems.map((problem) => problemLine(problem, 'error'));
    say(firstFew(lines, problemsShown, ' mistakes.\n').join(''));
    return error.status;
  }
  if (error instanceof Failure) {
    say(`${error.status === 130 ? '' : 'error: '}${error.message}\n`);
    return error.status;
  }
  const remedy = diskRemedies[errorCode(error) ?? ''];
  if (remedy) {
    say(`error: ${errorMessage(error)}\n${remedy}\n`);
    return 3;
  }
  say(`This is a bug in embtk-docker. Please report it.\n${(error as Error | undefined)?.stack ?? String(error)}\n`);
  return 1;
}
