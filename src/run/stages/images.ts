import { hostImageKey, hostLayers, type SetupLayer, setupScript } from '../cache/image-keys.js';
import { digestOf } from '../../base/system/digest.js';
import type { Engine, Exit } from '../engine/engine.js';
import { engineDiskFull, isDiskFull } from '../engine/faults.js';
import { imageName } from '../engine/owner.js';
import { fileUpload, textUpload, type Upload } from '../engine/uploads.js';
import { errorMessage, UnavailableFailure } from '../../base/errors.js';
import type { HostImage } from '../../load/catalogue/host-image.js';
import { pinOfPacked, readPackedLayers } from '../../load/catalogue/packed-layers.js';
import type { Pin } from '../../load/recipe/source.js';
import { ordinal } from '../../plan/stage.js';
import { dataArchive } from '../../formats/debian-package.js';
import type { Report } from '../events.js';
import { cached } from '../../base/cached.js';

/** A stage's result that belongs to an image. `file` is called only when the engine lacks that image. */
export interface LayerPart {
  digest: string;
  into: string;
  file(): Promise<string>;
}

export type Setup = Pick<SetupLayer, 'packages' | 'scripts'>;

export interface ImagesOptions {
  engine: Engine;
  hostImage: HostImage;
  downloads: { fetch(pin: Pin): Promise<string> };
  /** The checked file of a packed layer, if a shared cache has it. */
  pull?: (pin: Pin) => Promise<string | undefined>;
  /** Takes work that nothing needs to wait for. */
  inBackground?: (work: Promise<void>) => void;
  jobs: number;
  report: Report;
  signal: AbortSignal;
}

/** The package whose files are the first layer: its shell and archivers unpack all the others. */
export const isSeed = (pin: Pin): boolean => pin.file.startsWith('busybox-static_');

function nameOfStack(layers: SetupLayer[]): string {
  return imageName(layers.at(-1)!.name, digestOf(layers.map((layer) => layer.key).join()));
}

/** Puts images together in the engine, layer by layer. A name is a hash of the content, so each is made once. */
export class Images {
  private readonly made = new Map<string, Promise<string>>();
  private loading?: Promise<string[]>;

  constructor(private readonly options: ImagesOptions) {}

  /** The name of an image of the base, these tool groups and these results. */
  async ensure(tools: string[], layer: LayerPart[]): Promise<string> {
    const { hostImage } = this.options;
    const host = (): Promise<string> => this.hostImage(hostLayers(hostImage, tools));
    if (layer.length === 0) return host();
    return this.once(this.nameOf(tools, layer), async (name) => {
      const results = layer.map(async (part, index) => fileUpload(`${ordinal(index)}.tar`, await part.file()));
      const [parent, files] = await Promise.all([host(), Promise.all(results)]);
      files.push(textUpload('run.sh', setupScript('results.sh')));
      files.push(textUpload('folders', layer.map(({ into }) => `${into}\n`).join('')));
      await this.addLayer('toolchain', parent, name, ['/bin/sh', '/setup/run.sh'], files);
    });
  }

  /** As `ensure`, but makes nothing. */
  async existing(tools: string[], layer: LayerPart[]): Promise<string | undefined> {
    const name = this.nameOf(tools, layer);
    return this.made.get(name) ?? ((await this.options.engine.images.has(name)) ? name : undefined);
  }

  /**
   * The tool groups for an image that needs `tools` and may also hold `others`. A layer can be reused only on the
   * layers that it was made on. So if the engine has the image of `others`, the new layer goes on top of that, and
   * serves both.
   */
  async sharing(tools: string[], others: string[]): Promise<string[]> {
    const { engine, hostImage } = this.options;
    const has = (groups: string[]): Promise<boolean> => engine.images.has(nameOfStack(hostLayers(hostImage, groups)));
    return !(await has(tools)) && (await has(others)) ? [...others, ...tools] : tools;
  }

  /** Sets a layer up on the seed image, in the same way as the base layer, and then discards it. */
  async tryLayer(layer: Setup): Promise<Exit & { printed: string }> {
    const { engine, signal } = this.options;
    const [image, files] = await Promise.all([this.seed(), this.setupFiles(layer, [])]);
    return engine.withContainer({ image, command: this.setupCommand(), env: {} }, async (container) => {
      await container.upload('/setup', files);
      return container.runForText(signal);
    });
  }

  private nameOf(tools: string[], layer: LayerPart[]): string {
    const { hostImage } = this.options;
    if (layer.length === 0) return nameOfStack(hostLayers(hostImage, tools));
    const parts = layer.map(({ digest, into }) => [digest, into]);
    return imageName('toolchain', digestOf(JSON.stringify([hostImageKey(hostImage, tools), parts])));
  }

  private hostImage(layers: SetupLayer[]): Promise<string> {
    const below = layers.slice(0, -1);
    const top = layers.at(-1)!;
    return this.once(nameOfStack(layers), async (name) => {
      if ((await (this.loading ??= this.load())).includes(name)) return;
      const [parent, files] = await Promise.all([
        below.length > 0 ? this.hostImage(below) : this.seed(),
        this.setupFiles(top, below),
      ]);
      await this.addLayer(top.name, parent, name, this.setupCommand(), files);
    });
  }

  /** If the engine lacks even the base image, loads the images requested so far from a shared cache. Returns their names. */
  private async load(): Promise<string[]> {
    const { engine, pull, report, signal } = this.options;
    const base = this.nameOf([], []);
    if (!pull || (await engine.images.has(base))) return [];
    const wanted = readPackedLayers().filter(({ image }) => image === base || this.made.has(image));
    const pulled = await Promise.all(wanted.map(async (layer) => ({ layer, file: await pull(pinOfPacked(layer)) })));
    const packed = pulled.flatMap(({ layer, file }) => (file ? [{ layer, file }] : []));
    if (packed[0]?.layer.image !== base) return [];
    const name = `image ${packed.map(({ layer }) => layer.layer).join(' and ')}`;
    report({ kind: 'task-started', name });
    try {
      await (await import('./packed-images.js')).loadPacked(engine, packed);
      return packed.map(({ layer }) => layer.image);
    } catch (error) {
      if (signal.aborted) throw error;
      report({ kind: 'warning', message: `the host image is made from its packages: ${errorMessage(error)}` });
      return [];
    } finally {
      report({ kind: 'task-ended', name });
    }
  }

  private setupCommand(): string[] {
    return ['/usr/bin/busybox', 'sh', '/setup/run.sh', String(this.options.jobs)];
  }

  private async setupFiles({ packages, scripts }: Setup, below: SetupLayer[]): Promise<Upload[]> {
    const present = new Set(below.flatMap((layer) => layer.packages.map((pin) => pin.sha256)));
    const debs = packages
      .filter((pin) => !isSeed(pin) && !present.has(pin.sha256))
      .map(async (pin) => fileUpload(`debs/${pin.file}`, await this.options.downloads.fetch(pin)));
    return [...(await Promise.all(debs)), ...Object.entries(scripts).map(([path, text]) => textUpload(path, text))];
  }

  /** The name of the image under the base, which holds only /usr/bin/busybox. */
  private seed(): Promise<string> {
    const { engine, downloads, hostImage } = this.options;
    const seed = hostImage.base.packages.find(isSeed);
    if (!seed) throw new Error('the base of the host image must hold busybox-static');
    return this.once(imageName('seed', seed.sha256), async (name) => {
      await engine.images.import(name, await dataArchive(await downloads.fetch(seed)));
    });
  }

  private once(name: string, make: (name: string) => Promise<void>): Promise<string> {
    return cached(this.made, name, async () => {
      if (!(await this.options.engine.images.claim(name))) await make(name);
      return name;
    });
  }

  private async addLayer(layer: string, from: string, name: string, command: string[], files: Upload[]): Promise<void> {
    const { engine, report, signal, inBackground } = this.options;
    report({ kind: 'task-started', name: `image ${layer}` });
    const container = await engine.create({ image: from, command, env: {} });
    try {
      await container.upload('/setup', files);
      const { status, printed } = await container.runForText(signal);
      if (status !== 0) throw setupFailure(layer, status, printed);
      await container.commit(name);
    } finally {
      // Deleting a large layer's files takes seconds.
      await (inBackground ? inBackground(container.remove()) : container.remove());
    }
    report({ kind: 'task-ended', name: `image ${layer}` });
  }
}

function setupFailure(layer: string, status: number, printed: string): UnavailableFailure {
  if (isDiskFull(printed)) return engineDiskFull();
  return new UnavailableFailure(
    `The engine could not set up the image layer "${layer}" (status ${status}):\n${printed}\n` +
      'Run "embtk-docker doctor" to check the engine.',
  );
}
