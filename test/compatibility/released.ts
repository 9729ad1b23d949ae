import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readSettings } from '../../src/base/system/settings.js';
import { checkout } from '../support/cli.js';

/** The commit of the last release. */
const commit = '7b6f1fc';

/** Beside the tool's own cache, where `prune` does not look. */
export const releasedFolder = join(`${readSettings().cacheFolder}-releases`, commit);

/** The options of `cli` and `build` that start the release, and not this checkout. */
export const byRelease = (options = {}) => ({ ...options, bin: join(releasedFolder, 'bin/embtk-docker.js') });

/** Takes the release from this repository's history, and builds it with its own lock's dependencies, once. */
export async function installRelease(): Promise<void> {
  const run = promisify(execFile);
  const done = join(releasedFolder, '.built');
  if (existsSync(done)) return;
  await run('git', ['cat-file', '-e', commit], { cwd: checkout }).catch(() => {
    throw new Error(`this clone lacks the release, ${commit}. Run "git fetch --unshallow".`);
  });
  rmSync(releasedFolder, { recursive: true, force: true });
  mkdirSync(releasedFolder, { recursive: true });
  await run('sh', ['-c', 'git archive "$0" | tar -x -C "$1"', commit, releasedFolder], { cwd: checkout });
  // Its "prepare" script compiles it.
  await run('npm', ['install', '--no-save', '--no-audit', '--no-fund'], { cwd: releasedFolder });
  writeFileSync(done, '');
}
