import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSymbols } from '../../src/editing/kconfig-file.js';
import { readTable } from '../../src/importing/kconfig-table.js';
import { configureAlone, makeTable } from '../../src/maintain/import-tables.js';
import { loadProject } from '../../src/manifest/load.js';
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

test("BusyBox's own menuconfig opens from the menus, and its result configures the package", async () => {
  const cwd = folderWith({ 'm.yaml': 'target: { cpu: cortex-a9 }\npackages:\n  busybox: # the shell\n' });
  const { shows, press } = inTmux(['configure', 'm.yaml'], cwd);
  await shows('Packages');
  await press(['/', 'busybox', 'Enter', 'Enter', 'End', 'Enter'], 'Archival Utilities');
  await press(['Enter'], '[*] Enable compatibility for full-blown desktop');
  await press(['n'], '[ ] Enable compatibility for full-blown desktop');
  await press(['Tab', 'Enter'], 'Archival Utilities');
  await press(['Tab', 'Enter'], 'Do you wish to save');
  await press(['Enter'], 'to busybox.config.');
  await press(['q', 'y'], 'Saved m.yaml.\nstatus 0');

  expect(readFileSync(join(cwd, 'm.yaml'), 'utf8')).toContain(
    '  busybox: # the shell\n    fragments: [./busybox.config]\n',
  );
  const { config } = await configureAlone(loadProject(join(cwd, 'm.yaml')), 'busybox');
  expect(['CONFIG_DESKTOP', 'CONFIG_VI'].map((name) => parseSymbols(config).get(name))).toEqual(['n', 'y']);
});

test('import\'s table of BusyBox symbols is current; if not, run "npm run import:tables"', async () => {
  expect(readTable('busybox')).toEqual(await makeTable('busybox'));
});
