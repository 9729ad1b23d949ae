import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { posix } from 'node:path';
import { Readable } from 'node:stream';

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
export async function packUploads(folder: string, files: Upload[]): Promise<Readable> {
  const { pack } = await import('tar-stream');
  const { pipeline } = await import('node:stream/promises');
  const archive = pack();
  const top = posix.relative('/', folder);
  const made = new Set(['.', '', posix.dirname(top)]);

  // Engines differ in the mode that they give to a folder that the archive only implies.
  const addFolder = (name: string): void => {
    if (made.has(name)) return;
    made.add(name);
    addFolder(posix.dirname(name));
    archive.entry({ name: `${name}/`, type: 'directory', mode: 0o755, mtime });
  };

  const fill = async (): Promise<void> => {
    addFolder(top);
    for (const file of files) {
      const name = posix.join(top, file.path);
      addFolder(posix.dirname(name));
      const entry = archive.entry({ name, size: file.size, mode: file.mode ?? 0o644, mtime });
      await pipeline(file.open(), entry as unknown as NodeJS.WritableStream);
    }
    archive.finalize();
  };

  const stream = Readable.from(archive as AsyncIterable<Buffer>, { objectMode: false });
  fill().catch((error: Error) => stream.destroy(error));
  return stream;
}
