// npm run lock:image: locks the layers whose images/host/tools/NAME.list is new or changed, and leaves the others as they are.
// npm run lock:image -- --refresh: moves every layer to today's versions, which changes the key of every stage.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { byCodeUnit } from '../system/digest.js';
import { errorMessage } from '../errors.js';
import { shipped } from '../system/installation.js';
import {
  type ImageLock,
  imageLockFile,
  type LockedLayer,
  type LockedPackage,
  packagePin,
  readImageLock,
} from '../catalogue/host-image.js';
import { writeWhole } from '../system/whole-file.js';
import { sha1OfFile } from '../sources/debian-archive.js';
import { aptDownloads } from './debian-files.js';

const suite = 'trixie';
const downloads = aptDownloads();
const index = downloads.apt.index(suite, 'deb');

function readList(layer: string): string[] {
  const text = readFileSync(shipped('images/host/tools', `${layer}.list`), 'utf8');
  return (text.replace(/#.*/g, '').match(/\S+/g) ?? []).sort(byCodeUnit);
}

/** What apt would install on an empty machine, beyond `base`. Each package is downloaded, to be sure that it can be. */
async function lockLayer(wanted: string[], base: LockedPackage[]): Promise<LockedLayer> {
  const held = base.map(({ name, version }) => `${name}=${version}`);
  const args = ['install', '--simulate', '--no-install-recommends', ...held, ...wanted];
  const { ok, stdout, complaint } = await index.run('apt-get', args);
  if (!ok) throw new Error(`${complaint}\nIf Debian has replaced a package of the base, run again with --refresh.`);
  const chosen = [...stdout.toString().matchAll(/^Inst (\S+) \((\S+)/gm)]
    .map(([, name = '', version = '']) => ({ name, version }))
    .filter(({ name }) => !base.some((item) => item.name === name))
    .sort((a, b) => byCodeUnit(a.name, b.name));
  const known = await index.show(chosen.map(({ name }) => name));
  const packages = chosen.map(async ({ name, version }) => {
    const found = known.find((paragraph) => paragraph.Package === name && paragraph.Version === version);
    if (!found?.Filename || !found.SHA256) throw new Error(`the index has no hash for ${name} ${version}.`);
    const item = { name, version, path: found.Filename, sha256: found.SHA256, sha1: '' };
    return { ...item, sha1: await sha1OfFile(await downloads.fetch(packagePin(item, suite))) };
  });
  return { wanted, packages: await Promise.all(packages) };
}

/** One package to a line, so that a refresh reads well as a diff. */
function formatLock(lock: ImageLock): string {
  const flatten = (text: string): string => text.replace(/\s*\n\s*/g, ' ');
  return `${JSON.stringify(lock, null, 2).replace(/\{\s+"name"[^}]*\}|"wanted": \[[^\]]*\]/g, flatten)}\n`;
}

async function lockImage(refresh: boolean): Promise<void> {
  const before = existsSync(imageLockFile) && !refresh ? readImageLock().layers : {};
  const lists = readdirSync(shipped('images/host/tools')).filter(
    (file) => file.endsWith('.list') && file !== 'base.list',
  );
  const layers: ImageLock['layers'] = {};
  await index.refresh(refresh ? 0 : 24 * 60 * 60_000);
  for (const name of ['base', ...lists.map((file) => file.slice(0, -'.list'.length)).sort(byCodeUnit)]) {
    const wanted = readList(name);
    const old = before[name];
    const kept = old && isDeepStrictEqual(old.wanted, wanted) && (name === 'base' || layers.base === before.base);
    const layer = (layers[name] = kept ? old : await lockLayer(wanted, layers.base?.packages ?? []));
    console.log(
      `${name}: ${layer.packages.length} packages, ${isDeepStrictEqual(layer, old) ? 'unchanged' : 'locked'}`,
    );
  }
  await writeWhole(imageLockFile, formatLock({ format: 1, suite, layers }));
}

try {
  await lockImage(parseArgs({ options: { refresh: { type: 'boolean' } } }).values.refresh ?? false);
} catch (error) {
  console.error(errorMessage(error));
  process.exitCode = 1;
}
