import { type LockedPackage, packagePin } from '../catalogue/host-image.js';
import { byCodeUnit } from '../system/digest.js';
import { sha1OfFile } from './debian-archive.js';
import type { Downloads } from './downloads.js';

/**
 * What apt would install for `wanted` on a machine that has only `base`. That includes each package of the base that
 * Debian has since replaced. Every file is downloaded, to be sure that it can be.
 */
export async function resolveLayer(
  downloads: Downloads,
  suite: string,
  wanted: string[],
  base: LockedPackage[],
): Promise<LockedPackage[]> {
  const index = downloads.apt.index(suite, 'deb');
  const args = ['install', '--simulate', '--no-install-recommends', ...base.map(({ name }) => name), ...wanted];
  const { ok, stdout, complaint } = await index.run('apt-get', args);
  if (!ok) throw new Error(complaint);
  const chosen = [...stdout.toString().matchAll(/^Inst (\S+) \((\S+)/gm)]
    .map(([, name = '', version = '']) => ({ name, version }))
    .filter(({ name, version }) => !base.some((item) => item.name === name && item.version === version))
    .sort((a, b) => byCodeUnit(a.name, b.name));
  const known = await index.show(chosen.map(({ name }) => name));
  const packages = chosen.map(async ({ name, version }) => {
    const found = known.find((paragraph) => paragraph.Package === name && paragraph.Version === version);
    if (!found?.Filename || !found.SHA256) throw new Error(`the index has no hash for ${name} ${version}.`);
    const item = { name, version, path: found.Filename, sha256: found.SHA256, sha1: '' };
    return { ...item, sha1: await sha1OfFile(await downloads.fetch(packagePin(item, suite))) };
  });
  return Promise.all(packages);
}
