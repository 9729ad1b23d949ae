import { join } from 'node:path';
import { checkout, cli } from '../support/cli.js';
import { tableOf } from '../support/disks.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { anHour, buildBoard, manifestOf, onBoard } from './board.js';

test.each([
  ['qemu-aarch64', /BL1: v2\.12[^]*BL31: v2\.12[^]*U-Boot 2025\.01/, 'aarch64'],
  ['qemu-riscv64', /OpenSBI v1\.6[^]*U-Boot 2025\.01/, 'riscv64'],
  ['pc', /BdsDxe: starting[^]*EFI v2\.\d+ by /, 'x86_64'],
])(
  '%s reaches a login through its firmware and a GPT, and powers off',
  async (board, firmwareLines, machine) => {
    const manifest = manifestOf(`board: ${board}\nrootfs: { network: dhcp }`);
    expect(tableOf((await buildBoard(manifest)).output('\\.img')).label).toBe('gpt');
    await onBoard(
      manifest,
      async (system, start) => {
        expect(start).toMatch(firmwareLines);
        expect(await system.ask('uname -m; cat /proc/mounts')).toMatch(new RegExp(`^${machine}\\n\\S+ / ext4 rw`));
      },
      { end: 'poweroff' },
    );
  },
  anHour,
);

test(
  "the PC's ESP is FAT32",
  async () => {
    const disk = (await buildBoard(manifestOf('board: pc\nrootfs: { network: dhcp }'))).output('\\.img');
    expect(tool('minfo', ['-i', `${disk}@@1M`])).toContain('disk type="FAT32 ');
  },
  anHour,
);

test(
  'qemu-mips reaches a login from the initramfs in its kernel, and reads its disk',
  async () => {
    const manifest = manifestOf(
      'board: qemu-mips\nkernel: { initramfs: true }\nrootfs: { network: dhcp, formats: [cpio] }',
    );
    expect(tool('file', [(await buildBoard(manifest)).output('/vmlinux')])).toContain('32-bit MSB executable, MIPS');
    await onBoard(
      manifest,
      async (system) => {
        expect(await system.ask('cat /proc/mounts')).toMatch(/^rootfs \/ rootfs rw/m);
        expect(await system.ask('mount /dev/vda1 /mnt && ls /mnt/bin/busybox')).toMatch(/^\S*\/mnt\/bin\/busybox/);
      },
      { end: 'poweroff' },
    );
  },
  anHour,
);

test(
  "GCC builds a vendor's kernel, and the toolchain has its headers",
  async () => {
    const manifest = join(checkout, 'test/boot/vendor/manifest.yaml');
    await buildBoard(manifest, ['--output', folderWith()]);
    await onBoard(
      manifest,
      async (system, start) => {
        expect(start).toMatch(/BL31: v2\.12[^]*U-Boot 2025\.01/);
        expect(await system.ask('cat /proc/version')).toMatch(/^Linux version 6\.1\.\d+ .*\(GCC\) 14/);
        expect(await system.ask('headers')).toMatch(/^headers 6\.1\n/);
        expect(await system.ask('exceptions')).toMatch(/^unwound\ncaught 2.5\n/);
        expect(await system.ask(`overrun ${'x'.repeat(26)}`)).toContain('buffer overflow detected');
      },
      { network: false, sockets: false },
    );
  },
  2 * anHour,
);

test(
  'an EROFS root mounts a data partition, which grows to the end of a larger disk',
  async () => {
    const manifest = manifestOf(`board: qemu-riscv64
rootfs: { network: dhcp, formats: [erofs] }
disk:
  size: 512MiB
  partitions:
    boot: { mount: /boot }
    root: { rootfs: erofs }
    data: { format: ext4, size: 16MiB, mount: /data, grow: true }
`);
    await onBoard(manifest, async (system) => {
      const mounts = await system.ask('cat /proc/mounts');
      for (const line of [/ \/ erofs ro/, / \/boot vfat /, / \/data ext4 rw/]) expect(mounts).toMatch(line);
      const [, mebibytes] = /^\S+ +(\d+) .* \/data$/m.exec(await system.ask('df -m /data'));
      expect(Number(mebibytes)).toBeGreaterThan(400);
      expect(await system.ask('echo kept >/data/a && cat /data/a')).toMatch(/^kept/);
    });
  },
  anHour,
);

test(
  'a whole board has the same bytes when it is built again with other jobs',
  async () => {
    const manifest = manifestOf('board: qemu-aarch64\nrootfs: { network: dhcp }');
    const { status, stdout } = await cli(['verify', manifest, '--json', '--jobs', '3']);
    const { stages } = JSON.parse(stdout);
    expect(stages.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['u-boot', 'trusted-firmware', 'linux', 'disk']),
    );
    expect(stages.filter((stage) => stage.status !== 'same')).toEqual([]);
    expect(status).toBe(0);
  },
  2 * anHour,
);
