// The one place that calls tar-stream. It is loaded on first use, since a build with nothing to do reads no archive.
import { createReadStream } from 'node:fs';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import type { Header } from 'tar-stream';

/** The members of a tar archive that is a file or comes as bytes. Data that is not read before the next is passed over. */
export async function* tarEntries(
  archive: string | AsyncIterable<Buffer>,
): AsyncGenerator<[header: Header & { byteOffset?: number }, data: AsyncIterable<Buffer>]> {
  // Automake's archives have the first format of tar, whose headers have no magic word.
  const entries = (await import('tar-stream')).extract({ allowUnknownFormat: true } as object);
  const source: Readable =
    typeof archive === 'string' ? createReadStream(archive, { highWaterMark: 1 << 20 }) : Readable.from(archive);
  source.on('error', (error) => entries.destroy(error)).pipe(entries as unknown as Writable);
  try {
    for await (const entry of entries) {
      yield [entry.header, entry as AsyncIterable<Buffer>];
      entry.resume();
    }
  } finally {
    source.destroy();
  }
}

/** A member to pack. `open` gives exactly `size` bytes, and a folder has none. */
export type TarMember = Partial<Header> & { name: string; open?: () => Readable };

/** A tar archive of these members. One file is open at a time. */
export async function* packTar(members: TarMember[]): AsyncGenerator<Buffer> {
  const archive = (await import('tar-stream')).pack();
  const fill = async (): Promise<void> => {
    for (const { open, ...header } of members) {
      const entry = archive.entry(header);
      if (open) await pipeline(open(), entry as unknown as Writable);
    }
    archive.finalize();
  };
  let fault: Error | undefined;
  fill().catch((error: Error) => archive.destroy((fault = error)));
  try {
    yield* archive as AsyncIterable<Buffer>;
  } catch (error) {
    // A file that cannot be read also breaks the archive, whose own error says less.
    await setImmediate();
    throw fault ?? error;
  }
}
