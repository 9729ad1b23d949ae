import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Writable } from 'node:stream';
import { extract } from 'tar-stream';
import { byCodeUnit } from '../../base/system/digest.js';

export interface FileDifference {
  path: string;
  difference: string;
}

type Traits = Record<string, string>;

async function traitsOfMembers(archive: string): Promise<Map<string, Traits>> {
  const members = new Map<string, Traits>();
  const entries = extract();
  createReadStream(archive)
    .on('error', (error) => entries.destroy(error))
    .pipe(entries as unknown as Writable);
  for await (const entry of entries) {
    const hash = createHash('sha256');
    for await (const chunk of entry) hash.update(chunk as Buffer);
    const { name, type, mode, uid, gid, linkname, devmajor, devminor } = entry.header;
    members.set(name.replace(/^\./, ''), {
      type: `${type} ${devmajor}:${devminor}`,
      content: hash.digest('hex'),
      mode: String(mode),
      owner: `${uid}:${gid}`,
      'link target': linkname ?? '',
    });
  }
  return members;
}

/** The files that differ between two results of one stage, and how. */
export async function compareArchives(first: string, second: string): Promise<FileDifference[]> {
  const [before, after] = await Promise.all([traitsOfMembers(first), traitsOfMembers(second)]);
  const differenceAt = (path: string): string => {
    const [a, b] = [before.get(path), after.get(path)];
    if (!a || !b) return `only in the ${a ? 'first' : 'second'} build`;
    return Object.keys(a)
      .filter((trait) => a[trait] !== b[trait])
      .join(', ');
  };
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort(byCodeUnit)
    .map((path) => ({ path, difference: differenceAt(path) }))
    .filter(({ difference }) => difference !== '');
}
