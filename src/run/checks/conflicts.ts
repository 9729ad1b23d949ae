import { namesIn, type Origin, type ResultOf, type RootTree } from './root-tree.js';
import { digestOfEntry, indexTar, type TarEntry, type TarIndex } from '../../formats/tar/tar-index.js';

/** What one package has at a path. */
interface Claim {
  stage: string;
  archive: string;
  entry: TarEntry;
}

async function isSame(a: Claim, b: Claim): Promise<boolean> {
  if (a.entry.type !== b.entry.type || a.entry.target !== b.entry.target) return false;
  if (a.entry.type !== 'file') return true;
  if ((['size', 'mode', 'uid', 'gid'] as const).some((key) => a.entry[key] !== b.entry[key])) return false;
  return (await digestOfEntry(a.archive, a.entry)) === (await digestOfEntry(b.archive, b.entry));
}

/** The paths that several packages have, and that nothing later has replaced or removed. */
function contestedPaths(tree: RootTree): Map<string, Origin[]> {
  const claimants = new Map<string, Origin[]>();
  for (const origin of tree.origins.filter(({ stages }) => stages.length > 0)) {
    for (const path of origin.paths.keys()) claimants.set(path, [...(claimants.get(path) ?? []), origin]);
  }
  const isOpen = (path: string): boolean => tree.index.has(path) && Boolean(tree.originOf.get(path)?.stages.length);
  return new Map([...claimants].filter(([path, origins]) => origins.length > 1 && isOpen(path)));
}

/** Finds the paths at which two packages install different things. */
export async function findConflicts(tree: RootTree, givingWay: string[], resultOf: ResultOf): Promise<string[]> {
  const indexes = new Map<string, TarIndex>();

  async function claimOf(origin: Origin, path: string): Promise<Claim | undefined> {
    for (const stage of origin.stages.toReversed()) {
      const archive = await resultOf(stage);
      const index = indexes.get(stage) ?? (await indexTar(archive));
      indexes.set(stage, index);
      const entries = namesIn(tree, path).flatMap((each) => index.get(each) ?? []);
      const entry = entries.find(({ type }) => type !== 'symlink') ?? entries[0];
      if (entry) return { stage, archive, entry };
    }
    return undefined;
  }

  const faults: string[] = [];
  for (const [path, origins] of contestedPaths(tree)) {
    // Most shared paths are folders such as /usr/bin, for which no package need be read.
    if (origins.every(({ paths }) => paths.get(path))) continue;
    const claims: Claim[] = [];
    for (const origin of origins) {
      const claim = await claimOf(origin, path);
      if (claim && !(claim.entry.type === 'symlink' && givingWay.includes(claim.stage))) claims.push(claim);
    }
    const [first, ...rest] = claims;
    for (const claim of rest) {
      if (!first || (await isSame(first, claim))) continue;
      const remedy = 'List it under "rootfs: { remove: … }" in one of the two, or replace it with an overlay.';
      faults.push(`${path}: the packages ${first.stage} and ${claim.stage} install different files here. ${remedy}`);
    }
  }
  return faults;
}
