import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { aptDownloads } from '../../maintain/debian-files.js';
import { startEngine } from './engine.js';
import { folderWith } from './folders.js';

/** Unpacks Debian 13's Docker, containerd and buildx into a new folder. The machine's own runc serves them. */
async function unpackDocker() {
  const folder = folderWith();
  const downloads = aptDownloads();
  const suite = 'trixie';
  const index = downloads.apt.index(suite, 'deb');
  await index.refresh(24 * 60 * 60_000);
  for (const name of ['docker.io', 'docker-cli', 'docker-buildx', 'containerd']) {
    const [{ SHA256: sha256, Filename }] = await index.show([name]);
    const deb = await downloads.fetch({ sha256, file: Filename.replace(/.*\//, ''), urls: [], apt: { name, suite } });
    execFileSync('dpkg-deb', ['--extract', deb, folder]);
  }
  return folder;
}

/** A private, empty Docker 26 with the containerd image store. `client` and `buildx` are the paths of those programs. */
export async function startDocker26(options = []) {
  const folder = await unpackDocker();
  const engine = await startEngine({
    options,
    path: `${folder}/usr/sbin:${folder}/usr/bin`,
    before: (own) => writeFileSync(join(own, 'daemon.json'), '{ "features": { "containerd-snapshotter": true } }'),
  });
  return {
    ...engine,
    client: `${folder}/usr/bin/docker`,
    buildx: `${folder}/usr/libexec/docker/cli-plugins/docker-buildx`,
  };
}
