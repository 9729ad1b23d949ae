import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import type { Writable } from 'node:stream';
import { BuildFailure } from '../../base/errors.js';

/** The bytes of one file of a stage's result. */
export async function* readMember(archive: string, member: string, stage: string): AsyncGenerator<Buffer> {
  const { extract } = await import('tar-stream');
  const entries = extract();
  const source = createReadStream(archive, { highWaterMark: 1 << 20 });
  source.on('error', (error) => entries.destroy(error)).pipe(entries as unknown as Writable);
  try {
    for await (const entry of entries) {
      if (entry.header.type === 'file' && posix.join('/', entry.header.name) === posix.join('/', member)) {
        yield* entry as AsyncIterable<Buffer>;
        return;
      }
      entry.resume();
    }
  } finally {
    source.destroy();
  }
  throw new BuildFailure(`stage ${stage} did not make ${member}. Check its name in the manifest, and the stage's log.`);
}
