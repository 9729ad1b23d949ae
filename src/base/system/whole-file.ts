import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { processMark } from './process-mark.js';

/** A name beside `file` for its content while that is incomplete: `.NAME.MACHINE.PID-RANDOM.partial`. */
export function partialName(file: string): string {
  return join(dirname(file), `.${basename(file).slice(0, 80)}.${processMark()}.partial`);
}

/** Makes `file` appear whole or not at all. A function writes the content to the temporary name that it is given. */
export async function writeWhole(
  file: string,
  content: string | Buffer | ((partial: string) => Promise<void>),
): Promise<void> {
  const partial = partialName(file);
  await mkdir(dirname(file), { recursive: true });
  try {
    await (typeof content === 'function' ? content(partial) : writeFile(partial, content));
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
}

/** As `writeWhole`, for a user's own file: links to it and its mode are kept, and a pipe or device is written in place. */
export async function rewrite(file: string, content: string | Buffer): Promise<void> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats) return writeWhole(file, content);
  if (!stats.isFile()) return writeFile(file, content);
  await writeWhole(await realpath(file), async (partial) => {
    await writeFile(partial, content, { mode: 0o600 });
    await chmod(partial, stats.mode);
  });
}

/** The largest file that a stage can be given: a tar header has eleven octal digits for a size. */
export const maximumFileSize = 8 ** 11 - 1;
