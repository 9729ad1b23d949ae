import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { digestOf } from '../../base/system/digest.js';
import { writeWhole } from '../../base/system/whole-file.js';

export const knownManifestsFolder = (downloadFolder: string): string => join(downloadFolder, 'manifests-v1');

/**
 * The manifests that this machine has read from a registry or sent to one, by their digest. A HEAD request gives a
 * tag's digest, so a push learns from these what the tag holds. Docker Hub counts each GET of a manifest as a pull.
 */
export class KnownManifests {
  private readonly folder: string;

  constructor(downloadFolder: string) {
    this.folder = knownManifestsFolder(downloadFolder);
  }

  /** `digest` is as a registry states it. */
  async find(digest = ''): Promise<Buffer | undefined> {
    const [, hash] = /^sha256:([0-9a-f]{64})$/.exec(digest) ?? [];
    const bytes = hash ? await readFile(join(this.folder, hash)).catch(() => undefined) : undefined;
    return bytes && digestOf(bytes) === hash ? bytes : undefined;
  }

  /** Never fails: one that is not kept costs only a request. */
  async keep(manifest: Buffer | string): Promise<void> {
    await writeWhole(join(this.folder, digestOf(manifest)), (partial) => writeFile(partial, manifest)).catch(() => {});
  }
}
