// npm run lock:image: locks the layers whose images/host/tools/NAME.list is new or changed, and leaves the others as they are.
// npm run lock:image -- --refresh: moves every layer to today's versions, which changes the key of every stage.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { byCodeUnit } from '../dist/base/system/digest.js';
import { errorMessage } from '../dist/base/errors.js';
import { shipped } from '../dist/base/installation.js';
import {
  type ImageLock,
  imageLockFile,
  type LockedLayer,
  type LockedPackage,
  readImageLock,
} from '../dist/load/catalogue/host-image.js';
import { writeWhole } from '../dist/base/system/whole-file.js';
import { resolveLayer } from '../dist/fetch/debian/layer.js';
import { aptDownloads } from './debian-files.js';

const suite = 'trixie';
const downloads = aptDownloads();
const index = downloads.apt.index(suite, 'deb');

function readList(layer: string): string[] {
  const text = readFileSync(shipped('images/host/tools', `${layer}.list`), 'utf8');
  return (text.replace(/#.*/g, '').match(/\S+/g) ?? []).sort(byCodeUnit);
}

async function lockLayer(wanted: string[], base: LockedPackage[]): Promise<LockedLayer> {
  const packages = await resolveLayer(downloads, suite, wanted, base);
  const replaced = packages.find(({ name }) => base.some((item) => item.name === name));
  if (replaced)
    throw new Error(`Debian has replaced ${replaced.name}, which is in the base. Run again with --refresh.`);
  return { wanted, packages };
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
