import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';

const magicBytes = '!<arch>\n'.length;
const headerBytes = 60;

/** The compressed tar archive of the files in a .deb, which is an ar archive. */
export async function dataArchive(deb: string): Promise<{ path: string; size: number; open(): Readable }> {
  const handle = await open(deb);
  try {
    for (let position = magicBytes; ;) {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(headerBytes), 0, headerBytes, position);
      const path = buffer.toString('latin1', 0, 16).replace(/[/ ]+$/, '');
      const size = Number(buffer.toString('latin1', 48, 58));
      if (bytesRead < headerBytes || !(size >= 0)) throw new Error(`${deb} has no data archive`);
      const start = position + headerBytes;
      if (path.startsWith('data.tar')) {
        return { path, size, open: () => createReadStream(deb, { start, end: start + size - 1 }) };
      }
      position = start + size + (size % 2);
    }
  } finally {
    await handle.close();
  }
}
