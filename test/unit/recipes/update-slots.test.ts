import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shipped } from '../../../src/base/installation.js';
import { folderWith, writeFiles } from '../../support/folders.js';

const run = (command: string[], env: Record<string, string>) =>
  spawnSync(command[0]!, command.slice(1), { env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' });

describe("the device's files", () => {
  const recipe = shipped('recipes/packages/system/update-slots');
  function install(health = 'true') {
    const root = folderWith();
    const env = { DESTDIR: root, FILES: join(recipe, 'files'), HEALTH: health, CERTIFICATES: 'trusted' };
    return { root, ...run(['sh', '-e', join(recipe, 'install.sh')], env) };
  }
  function checkWith(overlay: Record<string, string>) {
    const { root } = install();
    writeFiles(root, overlay);
    return run(['sh', '-e', join(recipe, 'check.sh')], { ROOTFS: root });
  }

  test('what a device trusts is not in /etc, which it may keep', () => {
    const { root } = install();
    expect(readdirSync(join(root, 'etc')).sort()).toEqual(['fw_env.config', 'init.d']);
    expect(readFileSync(join(root, 'usr/lib/rauc/keyring.pem'), 'utf8')).toBe('trusted\n');
    expect(checkWith({})).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([
    'etc/rauc/system.conf',
    'run/rauc/system.conf',
    'usr/lib/rauc/system.conf',
    'usr/lib/rauc/keyring.pem',
    'etc/fw_env.config',
  ])("an overlay's %s is refused", (file) => {
    expect(checkWith({ [file]: 'mine' })).toMatchObject({ status: 1, stderr: expect.stringContaining(`/${file}`) });
  });

  test.each(['if true', 'pidof "agent', 'pidof agent &&'])('a "health" that is no shell is refused: %s', (health) => {
    expect(install(health)).toMatchObject({ status: 1, stderr: expect.stringContaining('is not valid shell') });
  });

  test('"health" may use what BusyBox has taken from bash, and the build does not run it', () => {
    expect(install('function up() { [[ -e /x ]]; }\nexit 1').status).toBe(0);
  });
});

describe('the script that chooses a slot', () => {
  const needed = 'HUSH_PARSER FIT SHA256 CMD_BOOTM CMD_CRC32 CMD_EXPORTENV CMD_ITEST CMD_MEMORY CMD_PART CMD_SETEXPR';
  function faultsOf(files: object[], bootcmd = 'bootflow scan'): string {
    const partition = { number: 1, name: 'boot', type: '0c', bootable: true, ebrSize: 0, ignoresCase: true, files };
    const folder = folderWith({
      'boot/u-boot.config': `${needed} CMD_SOURCE `.replace(/(\w+) /g, 'CONFIG_$1=y\n'),
      'boot/u-boot-initial-env': `ramdisk_addr_r=1000\nbootcmd=${bootcmd}\n`,
      'disk/layout.json': JSON.stringify({ table: 'mbr', raw: [], partitions: [partition] }),
    });
    const PYTHONPATH = [shipped('recipes/bootloaders/u-boot/checks'), shipped('images/scripts/disk')].join(':');
    const script = shipped('recipes/bootloaders/u-boot-slots/files/check_commands.py');
    return run(['python3', '-B', script], { PYTHONPATH, SYSROOT: folder, STAGE: folder }).stderr;
  }
  const at = (path: string) => [{ path, bootFile: 'boot.scr' }];

  test('is found at the usual places, or by a bootcmd that names it', () => {
    expect(faultsOf(at('boot.scr'))).toBe('');
    expect(faultsOf(at('boot/boot.scr.uimg'))).toBe('');
    expect(faultsOf(at('ab.scr'), 'load mmc 0 1000 ab.scr; source 1000')).toBe('');
  });

  test.each([[[]], [at('ab.scr')], [[{ path: 'boot.scr', file: 'mine' }]]])('is missed on the disk %j', (files) => {
    expect(faultsOf(files)).toMatch(/^error: boot.scr chooses the slot, and no partition has it/);
  });
});

test.each(['CONFIG_CMDLINE_FORCE=y', 'CONFIG_CMDLINE_EXTEND=y\nCONFIG_CMDLINE="root=/dev/sda"'])(
  'a kernel with %j gets no FIT',
  (config) => {
    const folder = folderWith({
      'boot/u-boot.config': '',
      'boot/u-boot-initial-env': 'kernel_addr_r=1000\n',
      'disk/layout.json': JSON.stringify({ table: 'mbr', raw: [], partitions: [] }),
      'boot/config': `${config}\n`,
    });
    const PYTHONPATH = [shipped('recipes/bootloaders/u-boot/checks'), shipped('images/scripts/disk')].join(':');
    const env = { PYTHONPATH, SYSROOT: folder, STAGE: folder, DESTDIR: folder, IMAGE: 'zImage' };
    const script = shipped('recipes/bootloaders/u-boot-fit/files/make_fit.py');
    expect(run(['python3', '-B', script], { ...env, INITRD: '', DTBS: '', OVERLAYS: '' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("error: the kernel's own CMDLINE would win"),
    });
  },
);
