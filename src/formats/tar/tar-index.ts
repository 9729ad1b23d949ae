import { createHash } from 'node:crypto';
import { createReadStream, readSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';

/** One member of a tar archive. A hard link is a file with the data of its first name. */
export interface TarEntry {
  type: 'file' | 'directory' | 'symlink' | 'other';
  mode: number;
  uid: number;
  gid: number;
  size: number;
  /** Where a file's data starts in the archive. */
  offset: number;
  /** A symbolic link's target, or a device's kind and numbers. */
  target?: string;
  /** Whether an earlier member is the same file. */
  isHardLink?: boolean;
  /** What the first bytes say. */
  magic?: 'elf' | 'script';
}

/** The members of an archive by absolute path, such as /usr/bin/lua. File data stays on the disk. */
export type TarIndex = Map<string, TarEntry>;

function absolute(name: string): string {
  return `/${name.replace(/^\.(\/|$)/, '').replace(/\/$/, '')}`;
}

function magicOf(start: Buffer): TarEntry['magic'] {
  const text = start.toString('latin1', 0, 5);
  // The second form has a byte-order mark before it.
  return text.startsWith('\x7fELF') ? 'elf' : /^(\xef\xbb\xbf)?#!/.test(text) ? 'script' : undefined;
}

export async function indexTar(archive: string): Promise<TarIndex> {
  const { extract } = await import('tar-stream');
  const index: TarIndex = new Map();
  const reader = extract();
  reader.on('entry', (header, data, next) => {
    const { type, mode = 0, uid = 0, gid = 0, size = 0, linkname } = header;
    const offset = (header as { byteOffset?: number }).byteOffset ?? 0;
    const entry: TarEntry = { type: 'other', mode: mode & 0o7777, uid, gid, size, offset };
    if (type === 'link') Object.assign(entry, index.get(absolute(linkname ?? '')), { isHardLink: true });
    else if (type === 'file' || type === 'directory') entry.type = type;
    else if (type === 'symlink') Object.assign(entry, { type, target: linkname });
    else entry.target = `${type} ${header.devmajor}:${header.devminor}`;
    index.set(absolute(header.name), entry);
    // Data starts on a 512-byte boundary, as do the chunks, so the first piece is long enough.
    data.once('data', (start) => (entry.magic = magicOf(start as Buffer)));
    data.on('end', next).resume();
  });
  await pipeline(createReadStream(archive, { highWaterMark: 1 << 18 }), reader);
  return index;
}

export async function digestOfEntry(archive: string, { offset, size }: TarEntry): Promise<string> {
  const hash = createHash('sha256');
  if (size > 0) await pipeline(createReadStream(archive, { start: offset, end: offset + size - 1 }), hash);
  return hash.digest('hex');
}

/** Reads up to `length` bytes of a file, from a position in it. It gives fewer at the file's end. */
export type ReadBytes = (position: number, length: number) => Buffer;

/** A reader of one member of the archive that is open as `descriptor`. */
export function readerOf(descriptor: number, { offset, size }: TarEntry): ReadBytes {
  return (position, length) => {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, size - position)));
    return bytes.length > 0
      ? bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset + position))
      : bytes;
  };
}

/** Follows links as the target's kernel would, with the index as its root. Gives the real path, if there is one. */
export function resolveIn(index: TarIndex, path: string): string | undefined {
  const ahead = path.split('/');
  let real = '';
  let links = 0;
  for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
    if (name === '' || name === '.') continue;
    if (name === '..') {
      real = real.slice(0, Math.max(real.lastIndexOf('/'), 0));
      continue;
    }
    const entry = index.get(`${real}/${name}`);
    if (!entry || links > 40) return undefined;
    if (entry.type !== 'symlink') real = `${real}/${name}`;
    else {
      links++;
      if (entry.target?.startsWith('/')) real = '';
      ahead.unshift(...(entry.target ?? '').split('/'));
    }
  }
  return real || '/';
}

/** The regular file that a path leads to, if it leads to one. */
export function fileIn(index: TarIndex, path: string): TarEntry | undefined {
  const entry = index.get(resolveIn(index, path) ?? '');
  return entry?.type === 'file' ? entry : undefined;
}
