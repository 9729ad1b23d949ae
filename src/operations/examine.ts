import { existsSync } from 'node:fs';
import { access, constants, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { connectEngine, type Engine } from '../engine/engine.js';
import { errorMessage, UnavailableFailure } from '../errors.js';
import { loadHostImage } from '../catalogue/host-image.js';
import type { Settings } from '../system/settings.js';
import { Downloads } from '../sources/downloads.js';
import { Images, isSeed } from '../runner/images.js';
import { DiskCache } from '../cache/disk-cache.js';
import { isOpenToOthers } from '../system/private-folder.js';

/** What came of running one linux/amd64 program in the engine. */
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

/** BusyBox, the first layer of the host image, is a small download that proves emulation and can measure the disk. */
async function runTrial(engine: Engine, settings: Settings, signal: AbortSignal): Promise<Trial> {
  const hostImage = loadHostImage();
  const downloads = new Downloads({ ...settings, folder: settings.downloadFolder, signal });
  const download = await orMessage(
    Promise.all(hostImage.base.packages.filter(isSeed).map((pin) => downloads.fetch(pin))),
  );
  if ('failed' in download) return { notDownloaded: download.failed };
  const image = await new Images({ engine, hostImage, downloads, jobs: 1, report: () => {}, signal }).seed();
  const container = await engine.create({ image, command: ['/usr/bin/busybox', 'df', '-Pk', '/'], env: {} });
  const { status, printed } = await container.runForText(signal).finally(() => container.remove());
  const [, kibibytes] = /(\d+)\s+\d+%/.exec(printed) ?? [];
  return status === 0 && kibibytes ? { freeBytes: Number(kibibytes) * 1024 } : { failed: printed };
}

async function examineEngine(settings: Settings, signal: AbortSignal): Promise<EngineFacts> {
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

async function examineCache(folder: string): Promise<MachineFacts['cache']> {
  let nearest = folder;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  const { bavail, bsize } = await statfs(nearest);
  const writable = await access(`${nearest}/.`, constants.W_OK).then(
    () => true,
    () => false,
  );
  return { folder, writable, freeBytes: bavail * bsize };
}

export async function examineMachine(settings: Settings, signal: AbortSignal): Promise<MachineFacts> {
  const engine = await orMessage(examineEngine(settings, signal));
  const openFolders = [new DiskCache(settings.cacheFolder).top, settings.downloadFolder].filter(isOpenToOthers);
  return { platform: process.platform, engine, openFolders, cache: await examineCache(settings.cacheFolder) };
}
