import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSymbols } from '../../src/formats/kconfig-file.js';
import { readEmbToolkitNames } from '../../src/commands/import/embtoolkit-names.js';
import { readTable } from '../../src/commands/import/kconfig-table.js';
import { configureAlone, makeTable } from '../../maintain/import-tables.js';
import { loadProject } from '../../src/load/project/load.js';
import { cli } from '../support/cli.js';
import { dotconfig } from '../support/embtoolkit.js';
import { folderWith } from '../support/folders.js';
import { inTmux } from '../support/tmux.js';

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

test("uClibc's own menuconfig opens from the command line", async () => {
  const cwd = folderWith({ 'm.yaml': 'target: { cpu: cortex-a9 }\ntoolchain: { compiler: gcc, libc: uclibc }\n' });
  const { shows, press } = inTmux(['configure', 'm.yaml', 'uclibc'], cwd);
  await shows('Networking Support');
  await press(['Down', 'Down', 'Down', 'Down', 'Enter'], '[*]   IP version 6');
  await press(['Down', 'Down', 'Down', 'n'], '[ ]   IP version 6');
  await press(['Tab', 'Enter', 'Tab', 'Enter'], 'Do you wish to save');
  await press(['Enter'], 'Saved m.yaml.\nstatus 0');
  const { config } = await configureAlone(loadProject(join(cwd, 'm.yaml')), 'uclibc');
  expect(parseSymbols(config).get('UCLIBC_HAS_IPV6')).toBe('n');
});

test("a board's U-Boot has its own menuconfig too", async () => {
  const cwd = folderWith({ 'm.yaml': 'board: orangepi-pc\n' });
  const { shows, press } = inTmux(['configure', 'm.yaml', 'u-boot'], cwd);
  await shows('General setup');
  await press(['g', 'Enter'], '[*] Automatically append version information');
  await press(['Down', 'n'], '[ ] Automatically append version information');
  await press(['Tab', 'Enter', 'Tab', 'Enter'], 'Do you wish to save');
  await press(['Enter'], 'Saved m.yaml.\nstatus 0');
  expect(readFileSync(join(cwd, 'm.yaml'), 'utf8')).toMatch(/bootloader:\s+u-boot:\s+fragments: \[\.\/u-boot.config\]/);
  expect(readFileSync(join(cwd, 'u-boot.config'), 'utf8')).toContain('# CONFIG_LOCALVERSION_AUTO is not set');
});

const tabled = readEmbToolkitNames().settings.map(({ name }) => name);

test.each(tabled)('the table of %s for import is current; if not, run "npm run import:tables"', async (name) => {
  expect(readTable(name)).toEqual(await makeTable(name));
});

test('imported settings take effect in the stages of BusyBox and uClibc', async () => {
  const settings = {
    BUSYB:
      '!VI !IFUPDOWN FEATURE_BASH_IS_ASH !FEATURE_BASH_IS_NONE MODPROBE_SMALL FEATURE_DC_LIBM INIT_TERMINAL_TYPE="vt100"',
    UCLIBC: 'MALLOC !MALLOC_STANDARD LINUXTHREADS_NEW LDSO_BASE_FILENAME="ld.so" UCLIBC_TZ_FILE_PATH="/etc/zone"',
  };
  const cwd = folderWith({ '.config': dotconfig('ARCH_MIPS_MIPS32R2 CLIB_UCLIBC HAVE_BB', settings) });
  const project = loadProject(join(cwd, 'm.yaml'), (await cli(['import', '.config'], { cwd })).stdout);
  expect((await configureAlone(project, 'busybox')).config).toContain('CONFIG_INIT_TERMINAL_TYPE="vt100"');
  expect((await configureAlone(project, 'uclibc')).config).toContain('UCLIBC_TZ_FILE_PATH="/etc/zone"');
});
