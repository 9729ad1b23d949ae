import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pack } from 'tar-stream';
import { runChecks } from '../../src/run/checks/checks.js';
import { arm } from './elf.js';
import { folderWith } from './folders.js';

export const link = (linkname) => ({ type: 'symlink', linkname });
const withFolders = (files) =>
  Object.keys(files).flatMap((path) =>
    path
      .split('/')
      .slice(1)
      .map((_, index, names) => `/${names.slice(0, index + 1).join('/')}`),
  );

export async function archive(files) {
  const file = join(folderWith(), 'result.tar');
  const tar = pack();
  for (const path of new Set(withFolders(files))) {
    const value = files[path] ?? { type: 'directory' };
    if (value.type) tar.entry({ name: `.${path}`, ...value });
    else tar.entry({ name: `.${path}`, mode: 0o755 }, value);
  }
  tar.finalize();
  await pipeline(tar, createWriteStream(file));
  return file;
}

/** The results of some packages, and of the stage that lays them and an overlay over each other. */
export async function assemble(packages, overlay = {}) {
  const origins = [
    ...Object.entries(packages).map(([name, files]) => [`the package ${name}`, name, files]),
    ['the overlay', '', overlay],
  ];
  const members = {};
  origins.forEach(([title, stage, files], index) => {
    const isFolder = (path) => files[path] === undefined || files[path].type === 'directory';
    const paths = withFolders(files).map((path) => (isFolder(path) ? `${path}/` : path));
    members[`/origins/${index}`] = `${[title, stage, ...new Set(paths)].join('\0')}\0`;
    for (const path of withFolders(files)) members[`/root${path}`] = files[path];
  });
  const results = { rootfs: await archive(members) };
  for (const [name, files] of Object.entries(packages)) results[name] = await archive(files);
  return async (stage) => results[stage];
}

export async function faultsOf(packages, overlay = {}, check = {}) {
  const resultOf = await assemble(packages, overlay);
  const checks = [
    {
      kind: 'tree',
      machine: arm,
      unchecked: '^/lib/firmware/',
      givingWay: ['busybox'],
      builtIn: [],
      needs: [],
      ...check,
    },
  ];
  return runChecks({ name: 'rootfs', checks }, await resultOf('rootfs'), resultOf).then(
    () => '',
    (error) => error.message,
  );
}
