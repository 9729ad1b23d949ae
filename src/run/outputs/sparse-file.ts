import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import type { Extents } from '../../formats/tar/extents.js';
import { BuildFailure } from '../../base/errors.js';
import { mostHashedHoles } from '../../plan/stage.js';

/**
 * Writes `data` into the extents of a new file, and leaves holes between them. Gives the file's SHA-256, unless its
 * holes are too large to hash.
 */
export async function writeSparse(
  file: string,
  { size, extents }: Extents,
  data: AsyncIterable<Buffer>,
  signal: AbortSignal,
): Promise<string | undefined> {
  const holes = extents.reduce((left, { length }) => left - length, size);
  const hash = holes <= mostHashedHoles ? createHash('sha256') : undefined;
  const zeros = Buffer.alloc(1 << 20);
  let [position, end, next] = [0, 0, 0];
  const skipTo = (offset: number): void => {
    for (let left = offset - position; hash && left > 0; left -= zeros.length) hash.update(zeros.subarray(0, left));
    position = offset;
  };
  const handle = await open(file, 'w');
  try {
    await handle.truncate(size);
    for await (let chunk of data) {
      signal.throwIfAborted();
      while (chunk.length > 0) {
        if (position === end) {
          const extent = extents[next++];
          if (!extent) throw new BuildFailure(`the data of ${file} is longer than its extents.`);
          skipTo(extent.offset);
          end = position + extent.length;
        }
        const { bytesWritten } = await handle.write(chunk, 0, Math.min(chunk.length, end - position), position);
        hash?.update(chunk.subarray(0, bytesWritten));
        position += bytesWritten;
        chunk = chunk.subarray(bytesWritten);
      }
    }
    if (position < end || next < extents.length)
      throw new BuildFailure(`the data of ${file} is shorter than its extents.`);
  } finally {
    await handle.close();
  }
  skipTo(size);
  return hash?.digest('hex');
}
