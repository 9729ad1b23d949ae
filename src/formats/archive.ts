import { buffer } from 'node:stream/consumers';
import { startOf } from '../base/system/files.js';
import { decompressed } from './decompress.js';
import { tarEntries } from './tar/tar.js';

/** A member of a tar or zip archive. It can be read only until the next one is asked for. */
export interface ArchiveMember {
  path: string;
  /** As tar-stream names them, such as `file`, `directory`, `symlink` and `link`. */
  type: string;
  size: number;
  target?: string;
  read: () => Promise<Buffer>;
}

export async function* tarMembers(bytes: AsyncIterable<Buffer>): AsyncGenerator<ArchiveMember> {
  for await (const [{ name: path, type, size, linkname: target }, data] of tarEntries(bytes)) {
    yield { path, type, size, target, read: (): Promise<Buffer> => buffer(data) };
  }
}

export async function* zipMembers(file: string): AsyncGenerator<ArchiveMember> {
  // Names stay the bytes that they are, as for unzip and for Go's hash. None is ever a path on this machine.
  const zip = await (await import('yauzl')).default.openPromise(file, { decodeStrings: false });
  for await (const entry of zip.eachEntry()) {
    const path = entry.fileNameRaw.toString();
    const read = async (): Promise<Buffer> => buffer(await zip.openReadStreamPromise(entry));
    yield { path, type: path.endsWith('/') ? 'directory' : 'file', size: entry.uncompressedSize, read };
  }
}

/** The members of a zip archive, or of a tar archive that is plain or packed by gzip, xz or bzip2. */
export async function* archiveMembers(file: string): AsyncGenerator<ArchiveMember> {
  yield* startOf(file, 2).toString() === 'PK' ? zipMembers(file) : tarMembers(decompressed(file));
}
