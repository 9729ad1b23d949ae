import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../src/base/system/settings.js';
import { build, cli, startCli } from './cli.js';
import { containersOf, docker } from './engine.js';
import { folderWith } from './folders.js';
import { untilPrinted } from './waiting.js';

/** The download cache, which projects with a stage cache of their own still share. */
export const sharedDownloads = readSettings().downloadFolder;

/**
 * Two packages that need only the base image, with a stage cache of their own. `second` copies the word that `first`
 * installs. `script` runs at the start of `first`; it may test for /tmp/go, which `release` puts into a container.
 */
export function tinyProject({ script = 'true', env = {} } = {}) {
  const scripted = (text, more) => ({ compiler: 'none', build: 'script', script: text, ...more });
  const packages = {
    first: scripted(`${script}\ninstall -D word "$DESTDIR/usr/share/first"`, { source: { path: './source' } }),
    second: scripted('install -D "$SYSROOT/usr/share/first" "$DESTDIR/usr/share/second"', { depends: ['first'] }),
  };
  const toolchain = { compiler: 'clang', libc: 'musl' };
  const folder = folderWith({
    'manifest.yaml': JSON.stringify({ name: 'tiny', target: { cpu: 'cortex-a9' }, toolchain, packages }),
    'source/word': 'right\n',
  });
  const manifest = join(folder, 'manifest.yaml');
  const cache = join(folder, 'cache');
  const options = { env: { EMBTK_CACHE_DIR: cache, EMBTK_DOWNLOAD_DIR: sharedDownloads, ...env } };
  const only = ['--only', 'second'];
  const filesIn = (name) => {
    const inside = join(cache, 'v1', name);
    return existsSync(inside) ? readdirSync(inside).map((file) => join(inside, file)) : [];
  };
  const entryFile = (stage) => filesIn('keys').find((file) => readFileSync(file, 'utf8').includes(`"${stage}"`));
  const archive = (stage) => join(cache, `v1/archives/${JSON.parse(readFileSync(entryFile(stage))).entry.digest}.tar`);
  return {
    folder,
    manifest,
    cache,
    options,
    filesIn,
    entryFile,
    archive,
    build: (...args) => build(manifest, [...only, ...args], options),
    tryBuild: (...args) => cli(['build', manifest, ...only, ...args], options),
    startBuild: (...args) => startCli(['build', manifest, ...only, '--verbose', ...args], options),
    /** What reached the end of the chain. */
    word: () => execFileSync('tar', ['-xOf', archive('second'), './usr/share/second'], { encoding: 'utf8' }),
  };
}

/** A script that says "waiting" and goes on only after `release`. */
export const waitsForRelease = 'echo waiting; until [ -e /tmp/go ]; do sleep 0.1; done';

/** Waits until a build's stage is waiting, and gives the name of its container. */
export async function waitingContainer(running, env = {}) {
  await untilPrinted(running, 'first | waiting');
  // The oldest, since that of the next stage may stand by.
  return (await containersOf(running.child.pid, env)).at(-1);
}

/** Builds a project whose script waits, and lets it go on. */
export async function buildReleased(project, env = {}) {
  const running = project.startBuild();
  await release(await waitingContainer(running, env), env);
  return running.done;
}

export const release = (container, env = {}) => docker(['exec', '--detach', container, 'touch', '/tmp/go'], env);
