import { mkdir, rm } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { decompressed } from '../../formats/decompress.js';

/** Replaces a folder with the content of a tar archive. tar-fs refuses a path or a link that leads out of it. */
export async function unpackAs(folder: string, archive: string): Promise<void> {
  const { extract } = await import('tar-fs');
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  const options = { chown: false, utimes: false, readable: true, writable: true };
  await pipeline(decompressed(archive), extract(folder, options) as unknown as Writable);
}
