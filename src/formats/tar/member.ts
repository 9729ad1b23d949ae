import { posix } from 'node:path';
import { BuildFailure } from '../../base/errors.js';
import { tarEntries } from './tar.js';

/** The bytes of one file of a stage's result. */
export async function* readMember(archive: string, member: string, stage: string): AsyncGenerator<Buffer> {
  for await (const [{ type, name }, data] of tarEntries(archive)) {
    if (type !== 'file' || posix.join('/', name) !== posix.join('/', member)) continue;
    yield* data;
    return;
  }
  throw new BuildFailure(`stage ${stage} did not make ${member}. Check its name in the manifest, and the stage's log.`);
}
