import { join, posix } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Headers } from 'tar-fs';
import { InputFailure } from '../../base/errors.js';
import type { Container } from './container.js';

/** A guard against sending a whole home folder by mistake. */
const copyLimit = 2 ** 30;

/** Modes stay as they are, and pipes and devices are passed over. */
const exactly = { umask: 0, strict: false };

/** Tar keeps whole seconds. Other times and a link's mode are not kept by every engine. */
function stamp({ type, size, mode, mtime }: Headers): string {
  const seconds = Math.floor(mtime.getTime() / 1000);
  if (type === 'file') return `file ${size} ${mode & 0o777} ${seconds}`;
  return type === 'symlink' ? `symlink ${seconds}` : type;
}

/**
 * Copies a folder to `place` in a container, for an engine that cannot mount it. The returned function brings back
 * what has been made or changed there. It never deletes a file.
 */
export async function copyIn(container: Container, folder: string, place: string): Promise<() => Promise<void>> {
  const { pack, extract } = await import('tar-fs');
  const sent = new Map<string, string>();
  let bytes = 0;
  const archive = pack(folder, {
    ...exactly,
    map(header) {
      sent.set(join(folder, header.name), stamp(header));
      bytes += header.size;
      if (bytes > copyLimit) stream.destroy(tooLarge(folder));
      return { ...header, name: posix.join(place, header.name).slice(1), uid: 0, gid: 0 };
    },
  });
  const stream = Readable.from(archive as AsyncIterable<Buffer>, { objectMode: false });
  await container.unpack('/', stream);

  const withoutTop = (name: string): string => name.split('/').slice(1).join('/');
  return async () => {
    const changes = extract(folder, {
      ...exactly,
      chown: false,
      // A link may point anywhere. Nothing is ever written through one.
      validateSymlinks: false,
      map(header: Headers & { linkname?: string }) {
        const linkname = header.type === 'link' ? withoutTop(header.linkname ?? '') : header.linkname;
        return { ...header, name: withoutTop(header.name), linkname };
      },
      ignore: (file: string, header?: Headers) => !header || sent.get(file.replace(/\/$/, '')) === stamp(header),
    } as object);
    await pipeline(await container.archive(place), changes as unknown as Writable);
  };
}

function tooLarge(folder: string): InputFailure {
  return new InputFailure(
    `${folder} has to be copied to the engine, and it holds more than 1 GiB. Start the shell in a smaller folder.`,
  );
}
