import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { createGunzip } from 'node:zlib';
import { fromBzip2 } from './bzip2.js';

async function* fromXz(file: string): AsyncGenerator<Buffer> {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  // Node 20's Readable.toWeb throws, past every handler, if its reader stops early.
  const packed = ReadableStream.from(createReadStream(file)) as globalThis.ReadableStream<Uint8Array>;
  for await (const chunk of new XzReadableStream(packed)) yield Buffer.from(chunk);
}

function fromGzip(file: string): Readable {
  const plain = createGunzip();
  return createReadStream(file)
    .on('error', (error) => plain.destroy(error))
    .pipe(plain);
}

/** The first bytes of a file, in hex. */
export async function magicOf(file: string): Promise<string> {
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(6)).finally(() => handle.close());
  return buffer.toString('hex', 0, bytesRead);
}

/** The content of a gzip, xz or bzip2 file, told by its first bytes. Any other file comes as it is. */
export async function* decompressed(file: string): AsyncGenerator<Buffer> {
  const magic = await magicOf(file);
  if (magic.startsWith('1f8b')) yield* fromGzip(file);
  else if (magic === 'fd377a585a00') yield* fromXz(file);
  else if (/^425a683[1-9]/.test(magic)) yield* fromBzip2(file);
  else yield* createReadStream(file);
}
