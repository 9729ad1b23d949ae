import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestOf } from '../../src/base/system/digest.js';
import { folderWith } from './folders.js';
import { files, serve } from './servers.js';

/** Bytes packed by the machine's own gzip, xz or bzip2. */
export const packed = (program, input, ...flags) => execFileSync(program, ['-c', ...flags], { input, maxBuffer: 1e8 });

/** A tar archive of these files. */
export const tarball = (content, program = 'gzip') =>
  packed(
    program,
    execFileSync('tar', ['-c', ...new Set(Object.keys(content).map((path) => path.split('/')[0]))], {
      cwd: folderWith(content),
    }),
  );

/**
 * A loopback server with Debian's layout. Each suite is a list of source packages, `{ Package, Version, files, … }`.
 * `env` makes the command line use it and nothing else.
 */
export async function debianMirror(suites, releaseFields = '') {
  const folder = folderWith();
  for (const [suite, packages] of Object.entries({ 'trixie-security': [], 'trixie-updates': [], ...suites })) {
    const put = (path, content) => {
      const file = join(folder, suite.endsWith('-security') ? 'debian-security' : 'debian', path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      return `\n ${digestOf(content)} ${content.length}`;
    };
    const paragraphs = packages.map(({ files: content = {}, ...fields }) => {
      const Directory = `pool/main/${fields.Package[0]}/${fields.Package}`;
      const sums = Object.entries(content).map(([name, bytes]) => `${put(`${Directory}/${name}`, bytes)} ${name}`);
      const all = { ...fields, Directory, 'Checksums-Sha256': sums.join('') };
      return Object.entries(all).map(([name, value]) => `${name}: ${value}\n`);
    });
    const index = 'main/source/Sources.xz';
    const sum = put(`dists/${suite}/${index}`, packed('xz', paragraphs.map((lines) => lines.join('')).join('\n')));
    // The catalogue also pins some of Debian's binaries.
    const empty = ['main', 'non-free-firmware']
      .map((component) => `${component}/binary-amd64/Packages.xz`)
      .map((path) => `${put(`dists/${suite}/${path}`, packed('xz', ''))} ${path}`);
    put(`dists/${suite}/Release`, `Codename: ${suite}\n${releaseFields}SHA256:${sum} ${index}${empty.join('')}\n`);
  }
  const server = await serve(files(folder));
  const env = { EMBTK_DEBIAN_MIRROR: `${server.url}/debian`, EMBTK_FETCH_FROM: 'mirror', EMBTK_MIRRORS: '' };
  return { ...server, folder, env: { ...env, EMBTK_DOWNLOAD_DIR: folderWith() } };
}
