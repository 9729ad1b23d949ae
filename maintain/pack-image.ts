// npm run pack:image: pins the packed forms of the host image's largest layers. It needs an engine.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rename } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { loadHostImage } from '../dist/load/catalogue/host-image.js';
import { type PackedLayer, packedLayersFile } from '../dist/load/catalogue/packed-layers.js';
import { connectEngine } from '../dist/run/engine/engine.js';
import { Images } from '../dist/run/stages/images.js';
import { packLayer } from '../dist/run/stages/packed-images.js';
import { digestOfFile } from '../dist/base/system/digest.js';
import { partialName, writeWhole } from '../dist/base/system/whole-file.js';
import { aptDownloads } from './debian-files.js';

/** A group with a script that finishes it cannot be here, since the times of that script's files vary. */
const groups = ['llvm'];

const [engine, downloads] = [await connectEngine(), aptDownloads()];
const { signal } = new AbortController();
const settings = { hostImage: loadHostImage(), jobs: availableParallelism(), report: (): void => undefined, signal };
const images = new Images({ engine, downloads, ...settings });

async function pack(layer: string, image: string, below?: string): Promise<PackedLayer> {
  const file = partialName(downloads.pathOf({ sha256: layer }));
  await packLayer(engine, { image, below }, file);
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), createGunzip(), hash);
  const sha256 = await digestOfFile(file);
  await rename(file, downloads.pathOf({ sha256 }));
  return { layer, image, sha256, content: hash.digest('hex') };
}

const base = await images.ensure([], []);
const layers = await Promise.all([
  pack('base', base),
  ...groups.map(async (name) => pack(name, await images.ensure([name], []), base)),
]);
await writeWhole(packedLayersFile, `${JSON.stringify({ format: 1, layers }, null, 2)}\n`);
