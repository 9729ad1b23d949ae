import { InputFailure } from '../../base/errors.js';
import { type AllChanges, changesBetween } from './changes.js';
import type { Findings } from './findings.js';
import { type OpenedRelease, openRelease } from './folder.js';
import { obstaclesBetween } from './obstacles.js';

interface Side {
  folder: string;
  name: string | null;
  version: string | null;
  target: string | null;
}

/** What `diff --json` prints. */
export interface Comparison extends AllChanges, Findings {
  old: Side;
  new: Side;
  /** Whether the new release could be installed on the old one's card. Null if nothing is against it, but not all is known. */
  installable: boolean | null;
}

const sideOf = ({ folder, name, version, target }: OpenedRelease): Side => ({
  folder,
  name: name ?? null,
  version: version ?? null,
  target: target ?? null,
});

/** The parts that a folder does not tell, and whether the verdict needs each. */
function gapsIn({
  version,
  packages,
  root,
  kernel,
  disk,
  update,
}: OpenedRelease): { what: string; decides: boolean }[] {
  const parts: [string, boolean, boolean][] = [
    ['version', version === undefined, false],
    ['packages', packages === undefined, false],
    ['files, users', root === undefined, true],
    ['kernel settings', kernel !== null && !kernel?.config, false],
    ['layout', disk === undefined, true],
    ['update settings, certificates', update === undefined, true],
  ];
  return parts.flatMap(([what, isUnknown, decides]) => (isUnknown ? [{ what, decides }] : []));
}

/** Compares the releases in two output folders. It needs nothing else. */
export async function compareReleases(oldFolder: string, newFolder: string): Promise<Comparison> {
  const [old, now] = [await openRelease(oldFolder), await openRelease(newFolder)];
  if (now.bundleFault) throw new InputFailure(`${now.bundleFault} Copy this release's again, or build again.`);
  const changes = changesBetween(old, now);
  const { obstacles, unknown } = obstaclesBetween(old, now, changes);
  const gaps = [old, now].flatMap((release) => {
    const all = gapsIn(release);
    const cause = release.lack ? `${release.lack}, and so ` : '';
    const message = `${release.folder} ${cause}does not tell its ${all.map(({ what }) => what).join(', ')}.`;
    return all.length > 0 ? [{ message, decides: all.some(({ decides }) => decides) }] : [];
  });
  const isSure = unknown.length === 0 && !gaps.some(({ decides }) => decides);
  return {
    old: sideOf(old),
    new: sideOf(now),
    installable: obstacles.length > 0 ? false : isSure || null,
    obstacles,
    unknown: [...gaps.map(({ message }) => message), ...unknown],
    ...changes,
  };
}
