import { stat } from 'node:fs/promises';
import { indexTar, resolveIn, type TarIndex } from '../../../formats/tar/tar-index.js';
import type { DiskCache, Entry } from '../../../run/cache/disk-cache.js';
import { ownedFiles, sizesByOwner } from '../../../run/checks/root-tree.js';
import { formatStageName } from '../../../plan/rootfs/images.js';
import { treeStageName } from '../../../plan/rootfs/tree.js';
import type { Content } from '../../../load/project/disk/disk.js';
import type { Project } from '../../../load/project/project.js';
import { readHistory } from '../../../run/history.js';
import { cached } from '../../../base/cached.js';

/** What the cache still has of the last build of a manifest on this machine. It needs no engine, and builds nothing. */
export class LastBuild {
  private readonly entries: Map<string, Entry | undefined>;
  private readonly indexes = new Map<string, Promise<TarIndex | undefined>>();
  private owners?: Promise<{ owner: string; size: number }[]>;

  private constructor(
    private readonly cache: DiskCache,
    private readonly keys: [stage: string, key: string][],
  ) {
    this.entries = new Map(keys.map(([stage, key]) => [stage, cache.find(key)]));
  }

  /** Gives `known` again, with all that it has read, unless there has been a build since. */
  static of(cache: DiskCache, project: Project, known?: LastBuild): LastBuild {
    const keys = Object.entries(readHistory(cache, project)).map(([stage, { key }]): [string, string] => [stage, key]);
    return known && String(known.keys) === String(keys) ? known : new LastBuild(cache, keys);
  }

  stage(name: string): Entry | undefined {
    return this.entries.get(name);
  }

  /** The bytes that each package has in the root filesystem, largest first. */
  rootSizes(): Promise<{ owner: string; size: number }[]> {
    return (this.owners ??= this.entries.get(treeStageName)
      ? ownedFiles((stage) => Promise.resolve(this.archive(stage))).then(sizesByOwner, () => [])
      : Promise.resolve([]));
  }

  /** The size of one file of a disk, if it is there to be measured. */
  async sizeOf(content: Content): Promise<number | undefined> {
    if ('path' in content) return (await stat(content.path).catch(() => undefined))?.size;
    const { stage, member } =
      content.kind === 'rootfs' ? { stage: formatStageName(content.format), member: 'image' } : content;
    if (!this.entries.get(stage)) return undefined;
    // An archive that was pruned or is damaged only leaves a size unknown.
    const index = await cached(this.indexes, stage, () => indexTar(this.archive(stage)).catch(() => undefined));
    return index?.get(resolveIn(index, member) ?? '')?.size;
  }

  private archive(stage: string): string {
    return this.cache.archiveFile(this.entries.get(stage)?.digest ?? '');
  }
}
