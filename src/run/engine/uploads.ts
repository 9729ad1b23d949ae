import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { posix } from 'node:path';
import { Readable } from 'node:stream';
import { packTar, type TarMember } from '../../formats/tar/tar.js';

/** A file on its way into a container. `open` gives exactly `size` bytes. */
export interface Upload {
  path: string;
  size: number;
  /** The default is 644. */
  mode?: number;
  open(): Readable;
}

export function textUpload(path: string, text: string): Upload {
  const bytes = Buffer.from(text);
  return { path, size: bytes.length, open: () => Readable.from([bytes]) };
}

export async function fileUpload(path: string, file: string): Promise<Upload> {
  const { size } = await stat(file);
  return { path, size, open: () => createReadStream(file, { highWaterMark: 1 << 20 }) };
}

/** The same instant as SOURCE_DATE_EPOCH in a stage. */
const mtime = new Date('2025-01-01T00:00:00Z');

/** A tar archive, to be unpacked at /, of these files in `folder`. One file is open at a time. */
export function packUploads(folder: string, files: Upload[]): Readable {
  const members = new Map<string, TarMember>();
  const top = posix.relative('/', folder);
  // Engines differ in the mode that they give to a folder that the archive only implies.
  const addFolder = (name: string): void => {
    if (['.', '', posix.dirname(top)].includes(name) || members.has(name)) return;
    addFolder(posix.dirname(name));
    members.set(name, { name: `${name}/`, type: 'directory', mode: 0o755, mtime });
  };
  addFolder(top);
  for (const file of files) {
    const name = posix.join(top, file.path);
    addFolder(posix.dirname(name));
    members.set(name, { name, size: file.size, mode: file.mode ?? 0o644, mtime, open: () => file.open() });
  }
  return Readable.from(packTar([...members.values()]), { objectMode: false });
}
