// Carries the host image's largest layers through a shared cache whole. docs/ci.md says why that needs no trust.
import { createWriteStream, readFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { buffer } from 'node:stream/consumers';
import type { Readable } from 'node:stream';
import type { PackedLayer } from '../../load/catalogue/packed-layers.js';
import type { Engine } from '../engine/engine.js';
import { fileUpload, textUpload } from '../engine/uploads.js';
import { shipped } from '../../base/installation.js';

/** Packs what `image` has beyond `below` into `file`. */
export async function packLayer(
  engine: Engine,
  { image, below }: { image: string; below?: string },
  file: string,
  signal?: AbortSignal,
): Promise<void> {
  const script = readFileSync(shipped('images/host/pack.sh'), 'utf8');
  const run = <T>(on: string, verb: string, known: string, take: (result: Readable) => Promise<T>): Promise<T> =>
    engine.withContainer(
      { image: on, command: ['/bin/sh', '-c', script, 'pack.sh', verb], env: {} },
      async (container) => {
        await container.upload('/setup', [textUpload('below', known)]);
        const { status, printed } = await container.runForText(signal);
        if (status !== 0) throw new Error(`cannot pack ${on}: ${printed}`);
        return take(await container.download('/result'));
      },
    );
  const known = below ? String(await run(below, 'list', '', buffer)) : '';
  await run(image, 'pack', known, (result) => pipeline(result, createWriteStream(file)));
}

/** Gives the engine the base's image, and one for each of the other layers. Their files have been checked. */
export async function loadPacked(engine: Engine, packed: { layer: PackedLayer; file: string }[]): Promise<void> {
  const archives = await Promise.all(
    packed.map(async ({ layer: { content }, file }) => ({ content, ...(await fileUpload(`${content}.tar`, file)) })),
  );
  await engine.images.load(
    packed.map(({ layer }, index) => ({
      name: layer.image,
      layers: archives.filter((_, other) => other === 0 || other === index),
    })),
  );
}
