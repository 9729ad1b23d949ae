import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { DiskCache } from './disk-cache.js';
import { knownManifestsFolder } from './known-manifests.js';
import { hashNames } from '../../base/system/digest.js';
import { isAbandoned } from '../../base/system/process-mark.js';
import type { Settings } from '../../base/system/settings.js';

/** The paths in a folder. One that is missing or unreadable has none. */
export async function pathsIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).map((name) => join(folder, name));
}

/** The folders of the caches that temporary files are made in. */
export async function cacheFolders({ cacheFolder, downloadFolder }: Settings): Promise<string[]> {
  const downloads = ['', ...hashNames, 'checkouts-v1'].map((name) => join(downloadFolder, name));
  const indexes = await pathsIn(join(downloadFolder, 'apt-v1'));
  return [
    ...Object.values(new DiskCache(cacheFolder).folders),
    ...downloads,
    knownManifestsFolder(downloadFolder),
    ...indexes,
  ];
}

/** The temporary files and folders that killed commands have left in these folders. */
export async function leftoversIn(folders: string[]): Promise<string[]> {
  const found: string[] = [];
  for (const path of (await Promise.all(folders.map(pathsIn))).flat()) {
    const status = path.endsWith('.partial') && (await lstat(path).catch(() => undefined));
    if (status && isAbandoned(path, Date.now() - status.mtimeMs)) found.push(path);
  }
  return found;
}

/** Never fails: another user's leftovers are no reason to stop a build. */
export async function removeLeftovers(settings: Settings, outputFolder: string): Promise<void> {
  const leftovers = await leftoversIn([...(await cacheFolders(settings)), outputFolder]);
  await Promise.allSettled(leftovers.map((path) => rm(path, { recursive: true, force: true })));
}
