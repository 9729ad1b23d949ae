import { closeSync, openSync } from 'node:fs';
import { readerOf, type TarEntry } from '../archives/tar-index.js';
import { filesOfTree, readRootTree, type ResultOf } from '../checks/root-tree.js';
import { UnavailableFailure } from '../errors.js';
import { treeStageName } from '../plan/rootfs-tree.js';
import type { Project } from '../project/project.js';
import { digestOf } from '../system/digest.js';
import { ownersOf, parentsOf, servicesToRestart } from './choice.js';
import { install, type Installation } from './install.js';
import { type DeployRecord, readRecord, recordPath, recordText } from './record.js';
import type { RemoteShell } from './remote-shell.js';
import { BoardServices } from './services.js';
import { survey } from './survey.js';

export interface Deployment {
  copied: string[];
  removed: string[];
  /** The files of services. */
  restarted: string[];
  warnings: string[];
}

type Item = Installation['files'][number];

function itemOf(path: string, entry: Omit<TarEntry, 'offset'>, read: () => Buffer): Item[] {
  const { type, mode, uid, gid, size, target = '' } = entry;
  if (type === 'other') return [];
  return [{ path, type, mode, uid, gid, size, content: type === 'file' ? digestOf(read()) : target, read }];
}

function recordItem(record: DeployRecord): Item[] {
  const bytes = Buffer.from(recordText(record));
  return itemOf(recordPath, { type: 'file', mode: 0o644, uid: 0, gid: 0, size: bytes.length }, () => bytes);
}

/** Makes a board's files of the chosen owners like those of the root tree, and restarts the services that this concerns. */
export async function deployTree(
  project: Project,
  resultOf: ResultOf,
  isChosen: (owner: string) => boolean,
  shell: RemoteShell,
): Promise<Deployment> {
  const services = new BoardServices(project);
  const local = readRootTree(await resultOf(treeStageName)).then(async (tree) => ({
    ...tree,
    owners: ownersOf(project, services, await filesOfTree(tree, resultOf)),
  }));
  const [{ archive, index, origins, owners }, record] = await Promise.all([local, readRecord(shell)]);
  const earlier = new Set([...record].filter(([, owner]) => isChosen(owner)).map(([path]) => path));
  const isInTree = (path: string): boolean => index.has(path.replace(/\/$/, ''));

  const wanted = new Map([...owners].filter(([path, owner]) => isChosen(owner) || earlier.has(path)));
  for (const { stages, title, paths } of origins) {
    const owner = stages.length === 1 ? (stages[0] as string) : title;
    for (const [path, isFolder] of paths) if (isFolder && isChosen(owner) && !wanted.has(path)) wanted.set(path, owner);
  }
  for (const [path, owner] of wanted)
    for (const parent of parentsOf(path)) if (!wanted.has(parent)) wanted.set(parent, owner);
  const unsayable = [...wanted.keys()].filter((path) => /[\n\r]/.test(path + (index.get(path)?.target ?? '')));
  for (const path of unsayable) wanted.delete(path);

  const descriptor = openSync(archive, 'r');
  try {
    const items = [...wanted.keys()].sort().flatMap((path) => {
      const entry = index.get(path);
      return entry ? itemOf(path, entry, () => readerOf(descriptor, entry)(0, entry.size)) : [];
    });
    const states = await survey(shell, items);
    const clash = items.find(({ path }) => states.get(path) === 'clash');
    if (clash) {
      const has = clash.type === 'directory' ? 'a file' : 'a folder';
      throw new UnavailableFailure(
        `${shell.destination.to} has ${has} at ${clash.path}, and the firmware does not. Remove it there. Nothing was changed.`,
      );
    }
    const changed = items.filter(({ path }) => states.get(path) !== 'same');
    const folders = changed.filter(({ type }) => type === 'directory');
    const files = changed.filter(({ type }) => type !== 'directory');
    const removals = [...earlier]
      .filter((path) => !isInTree(path))
      .sort()
      .reverse();
    const copied = files.map(({ path }) => path);
    const removed = removals.filter((path) => !path.endsWith('/'));
    const capable = (project.rootfs?.permissions ?? []).filter(
      ({ path, capabilities }) => capabilities && copied.includes(path),
    );
    const warnings = [
      ...unsayable.map((path) => `${JSON.stringify(path)} has a line end in its name, and is not copied.`),
      ...capable.map(({ path }) => `${path} is copied without its capabilities, which BusyBox cannot set.`),
    ];
    if (changed.length + removals.length === 0) return { copied, removed, restarted: [], warnings };

    const ownerOf = (path: string): string => wanted.get(path) ?? record.get(path) ?? '';
    const restarted = servicesToRestart(
      project,
      services,
      owners,
      new Map([...copied, ...removed].map((path) => [path, ownerOf(path)])),
    );
    for (const { path, type } of changed) record.set(type === 'directory' ? `${path}/` : path, ownerOf(path));
    for (const path of removals) record.delete(path);
    const work = { folders, files: [...files, ...recordItem(record)], removals };
    const stops = [...restarted, ...removed.filter((path) => services.nameOf(path))].sort().reverse();
    const failed = await install(shell, work, {
      before: stops.map((file) => services.command('stop', file)),
      after: restarted.map((file) => ({ file, command: services.command('start', file) })),
    });
    return { copied, removed, restarted, warnings: failed ? [...warnings, failed] : warnings };
  } finally {
    closeSync(descriptor);
  }
}
