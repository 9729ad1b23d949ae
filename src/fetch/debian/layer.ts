import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type LockedPackage, packagePin } from '../../load/catalogue/host-image.js';
import { byCodeUnit } from '../../base/system/digest.js';
import type { AptIndex, Paragraph } from './apt-index.js';
import { sha1OfFile } from './archive.js';
import type { Downloads } from '../downloads.js';

/** The packages that a list takes from another suite, as NAME/SUITE. Each paragraph gains the field `Suite`. */
async function ofOtherSuites(downloads: Downloads, wanted: string[]): Promise<Paragraph[]> {
  const found: Paragraph[] = [];
  for (const [, name = '', suite = ''] of wanted.flatMap((each) => [...each.matchAll(/(.+)\/(.+)/g)])) {
    const index = downloads.apt.index(suite, 'deb');
    await index.refresh();
    // apt shows the newest first.
    const [paragraph] = await index.show([name]);
    if (!paragraph) throw new Error(`${suite} has no package ${name}.`);
    found.push({ ...paragraph, Suite: suite });
  }
  return found;
}

/** What apt would do to install these names, if its index also had the packages of `more`. */
async function simulate(index: AptIndex, names: string[], more: Paragraph[]): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'embtk-layer-'));
  try {
    const file = join(folder, 'Packages');
    const lines = more.flatMap((each) => [...Object.entries(each).map((field) => field.join(': ')), '']);
    await writeFile(file, lines.join('\n'));
    const flags = ['--simulate', '--no-install-recommends', ...(more.length > 0 ? [`--with-source=${file}`] : [])];
    const { ok, stdout, complaint } = await index.run('apt-get', ['install', ...flags, ...names]);
    if (!ok) throw new Error(complaint);
    return stdout.toString();
  } finally {
    await rm(folder, { recursive: true });
  }
}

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
  const others = await ofOtherSuites(downloads, wanted);
  const names = [...base.map(({ name }) => name), ...wanted.map((each) => each.replace(/\/.*/, ''))];
  const chosen = [...(await simulate(index, names, others)).matchAll(/^Inst (\S+) \((\S+)/gm)]
    .map(([, name = '', version = '']) => ({ name, version }))
    .filter(({ name, version }) => !base.some((item) => item.name === name && item.version === version))
    .sort((a, b) => byCodeUnit(a.name, b.name));
  const known = [...others, ...(await index.show(chosen.map(({ name }) => name)))];
  const packages = chosen.map(async ({ name, version }) => {
    const found = known.find((paragraph) => paragraph.Package === name && paragraph.Version === version);
    if (!found?.Filename || !found.SHA256) throw new Error(`the index has no hash for ${name} ${version}.`);
    const item = {
      name,
      version,
      path: found.Filename,
      sha256: found.SHA256,
      sha1: '',
      ...(found.Suite && { suite: found.Suite }),
    };
    return { ...item, sha1: await sha1OfFile(await downloads.fetch(packagePin(item, suite))) };
  });
  return Promise.all(packages);
}
