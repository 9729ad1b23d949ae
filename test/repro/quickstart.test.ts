import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readSettings } from '../../src/base/system/settings.js';
import { build, checkout } from '../support/cli.js';
import { startEngine } from '../support/engine.js';
import { folderWith } from '../support/folders.js';

const hour = 60 * 60 * 1000;

test(
  'a build from an empty cache, on a new engine, under another path, umask, time zone, locale and --jobs, has the same bytes',
  async () => {
    const first = folderWith();
    await build('examples/quickstart/manifest.yaml', ['--output', first, '--jobs', '2']);

    const engine = await startEngine();
    const folder = folderWith();
    // The tool is copied too, since its own recipes and scripts are inputs. The copy has new times and modes.
    const script = `
      umask 077
      mkdir 'another pläce' && cd 'another pläce'
      tar -cf - -C "$0" --exclude=generated bin dist images recipes examples package.json | tar -xmf - --no-same-permissions
      ln -s "$0/node_modules" node_modules
      cd examples/quickstart
      exec node ../../bin/embtk-docker.js build manifest.yaml --jobs 3 --json`;
    const env = {
      ...process.env,
      ...engine.env,
      EMBTK_CACHE_DIR: join(folder, 'cache'),
      EMBTK_DOWNLOAD_DIR: readSettings().downloadFolder,
      TZ: 'Pacific/Chatham',
      LC_ALL: 'tr_TR.UTF-8',
    };
    const { stdout } = await promisify(execFile)('sh', ['-ec', script, checkout], { cwd: folder, env });

    expect(new Set(JSON.parse(stdout).stages.map(({ status }) => status))).toEqual(new Set(['built']));
    const sums = readFileSync(join(first, 'SHA256SUMS'), 'utf8');
    expect(sums.trim().split('\n')).toHaveLength(5);
    expect(
      readFileSync(join(folder, 'another pläce/examples/quickstart/generated/quickstart/SHA256SUMS'), 'utf8'),
    ).toBe(sums);
  },
  2 * hour,
);
