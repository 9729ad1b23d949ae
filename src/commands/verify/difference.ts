import { byCodeUnit, digestOfStream } from '../../base/system/digest.js';
import { tarEntries } from '../../formats/tar/tar.js';

export interface FileDifference {
  path: string;
  difference: string;
}

type Traits = Record<string, string>;

async function traitsOfMembers(archive: string): Promise<Map<string, Traits>> {
  const members = new Map<string, Traits>();
  for await (const [{ name, type, mode, uid, gid, linkname, devmajor, devminor }, data] of tarEntries(archive)) {
    members.set(name.replace(/^\./, ''), {
      type: `${type} ${devmajor}:${devminor}`,
      content: await digestOfStream(data),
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
