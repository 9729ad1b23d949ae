import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** Every digest in this tool is a SHA-256, as 64 lower-case hex digits. */
export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function digestOfFile(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file, { highWaterMark: 1 << 20 })) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Orders by UTF-16 code unit, which no locale changes. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The folders of the download cache whose files are named by a hash. Go's "h1" is of what an archive holds. */
export const hashNames = ['sha256', 'h1'] as const;
