import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { processMark } from './process-mark.js';
import { errorCode } from '../errors.js';

/** A name beside `file` for its content while that is incomplete: `.NAME.MACHINE.PID-RANDOM.partial`. */
export function partialName(file: string): string {
  return join(dirname(file), `.${basename(file).slice(0, 80)}.${processMark()}.partial`);
}

/** Makes `file` appear whole or not at all. A function writes the content to the temporary name that it is given. */
export async function writeWhole(file: string, content: string | ((partial: string) => Promise<void>)): Promise<void> {
  const partial = partialName(file);
  await mkdir(dirname(file), { recursive: true });
  try {
    await (typeof content === 'string' ? writeFile(partial, content) : content(partial));
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
}

/** Whether a file's name is that of incomplete content whose writer has died. */
export function isAbandoned(name: string): boolean {
  const writer = /^\..*\.(\d+)-[\da-f]{8}\.partial$/.exec(name)?.[1];
  if (!writer) return false;
  try {
    return !process.kill(Number(writer), 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** The largest file that a stage can be given: a tar header has eleven octal digits for a size. */
export const maximumFileSize = 8 ** 11 - 1;
