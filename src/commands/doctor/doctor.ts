import { existsSync, readFileSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { connectEngine, type Engine } from '../../run/engine/engine.js';
import { errorMessage, UnavailableFailure } from '../../base/errors.js';
import { type HostImage, loadHostImage } from '../../load/catalogue/host-image.js';
import { setupScript } from '../../run/cache/image-keys.js';
import { shipped } from '../../base/installation.js';
import { isWritable } from '../../base/system/files.js';
import type { Settings } from '../../base/system/settings.js';
import { Downloads } from '../../fetch/downloads.js';
import { Images, isSeed, type Setup } from '../../run/stages/images.js';
import { DiskCache } from '../../run/cache/disk-cache.js';
import { isOpenToOthers } from '../../base/system/private-folder.js';

/** The outcome of setting up a small layer in the engine. `failed` is the engine's error, or what the layer printed. */
export type Trial = { freeBytes: number } | { notDownloaded: string } | { failed: string };

export interface EngineFacts {
  address: string;
  origin: string;
  product: string;
  apiVersion: string;
  os: string;
  arch: string;
  cpus: number;
  memoryBytes: number;
  trial: Trial;
}

/** What `doctor` judges. */
export interface MachineFacts {
  platform: string;
  engine: EngineFacts | { failed: string };
  cache: { folder: string; writable: boolean; freeBytes: number };
  /** The folders of the stage cache and the downloads that other users can read. */
  openFolders?: string[];
}

async function orMessage<T>(work: Promise<T>): Promise<T | { failed: string }> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof UnavailableFailure)) throw error;
    return { failed: errorMessage(error) };
  }
}

/** The first step of a first build, cut down to a few packages. Starting one program would not show that emulation works. */
function trialLayer({ base }: HostImage): Setup {
  const read = (name: string): string => readFileSync(shipped('images/host/trial', name), 'utf8');
  const names = read('packages.list').split(/\r?\n/);
  return {
    packages: base.packages.filter((pin) => isSeed(pin) || names.includes(pin.apt!.name)),
    scripts: { 'run.sh': setupScript('packages.sh'), 'finish.sh': read('finish.sh') },
  };
}

async function runTrial(engine: Engine, settings: Settings, signal: AbortSignal): Promise<Trial> {
  const hostImage = loadHostImage();
  const downloads = new Downloads({ ...settings, folder: settings.downloadFolder, signal });
  const layer = trialLayer(hostImage);
  const download = await orMessage(Promise.all(layer.packages.map((pin) => downloads.fetch(pin))));
  if ('failed' in download) return { notDownloaded: download.failed };
  const images = new Images({ engine, hostImage, downloads, jobs: 2, report: () => {}, signal });
  const { status, printed } = await images.tryLayer(layer);
  const [, kibibytes] = /(\d+)\s+\d+%/.exec(printed) ?? [];
  return status === 0 && kibibytes
    ? { freeBytes: Number(kibibytes) * 1024 }
    : { failed: printed || `status ${status}` };
}

async function inspectEngine(settings: Settings, signal: AbortSignal): Promise<EngineFacts> {
  const engine = await connectEngine({ signal });
  const { address, endpoint, apiVersion, version } = engine.connection;
  const podman = version.Components?.some(({ Name }) => /podman/i.test(Name));
  return {
    address,
    origin: endpoint.origin,
    product: `${podman ? 'Podman' : 'Docker'} ${version.Version}`,
    apiVersion,
    os: version.Os,
    arch: version.Arch,
    ...(await engine.resources()),
    trial: await orMessage(runTrial(engine, settings, signal)),
  };
}

async function inspectCache(folder: string): Promise<MachineFacts['cache']> {
  let nearest = folder;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const { bavail, bsize } = await statfs(nearest);
  const writable = isWritable(`${nearest}/.`);
  return { folder, writable, freeBytes: bavail * bsize };
}

export async function inspectMachine(settings: Settings, signal: AbortSignal): Promise<MachineFacts> {
  const engine = await orMessage(inspectEngine(settings, signal));
  const openFolders = [new DiskCache(settings.cacheFolder).top, settings.downloadFolder].filter(isOpenToOthers);
  return { platform: process.platform, engine, openFolders, cache: await inspectCache(settings.cacheFolder) };
}
