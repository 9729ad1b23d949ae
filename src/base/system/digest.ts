import { createHash } from 'node:crypto';
import { closeSync, createReadStream, createWriteStream, openSync, readSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';

/** Every digest in this tool is a SHA-256, as 64 lower-case hex digits. */
export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function digestOfStream(bytes: AsyncIterable<Buffer>, algorithm = 'sha256'): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}

export const digestOfFile = (file: string, algorithm?: string): Promise<string> =>
  digestOfStream(createReadStream(file, { highWaterMark: 1 << 20 }), algorithm);

/** Reads a file synchronously, a mebibyte at a time. Each chunk is valid only until the next is read. */
export function* chunksOfFile(file: string): Generator<Buffer> {
  const [descriptor, chunk] = [openSync(file, 'r'), Buffer.allocUnsafe(1 << 20)];
  try {
    for (let length; (length = readSync(descriptor, chunk)) > 0;) yield chunk.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function digestOfFileSync(file: string): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOfFile(file)) hash.update(chunk);
  return hash.digest('hex');
}

/** Orders by UTF-16 code unit, which no locale changes. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The folders of the download cache whose files are named by a hash. Go's "h1" hashes an archive's contents. */
export const hashNames = ['sha256', 'h1'] as const;

/** Writes a file, and gives the digest and the size of what it wrote. */
export async function writeMeasured(
  file: string,
  bytes: AsyncIterable<Buffer> | Buffer[],
  signal?: AbortSignal,
): Promise<{ digest: string; size: number }> {
  const [hash, output] = [createHash('sha256'), createWriteStream(file, { highWaterMark: 4 << 20 })];
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      hash.update(chunk);
      yield chunk;
    }
  }
  await pipeline(hashed, output, { signal });
  return { digest: hash.digest('hex'), size: output.bytesWritten };
}
