import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { inTmux } from '../support/tmux.js';

test('what init and configure write builds', async () => {
  const cwd = folderWith();
  expect((await cli(['init', '--name', 'board'], { cwd })).status).toBe(0);
  const { shows, press } = inTmux(['configure', 'manifest.yaml'], cwd);
  await shows('Packages');
  await press(['/', 'zlib', 'Enter', 'Space', 'q', 'y'], 'Saved manifest.yaml.');
  const { stages, output } = await build(join(cwd, 'manifest.yaml'), ['--only', 'rootfs']);
  expect(stages.map(({ name }) => name)).toEqual(expect.arrayContaining(['busybox', 'zlib']));
  expect(readFileSync(output('squashfs')).toString('latin1', 0, 4)).toBe('hsqs');
});
