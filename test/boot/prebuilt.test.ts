import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { anHour, boot, fromCard, onBoard } from './board.js';

/** What `init --prebuilt` writes, with no password for root, under these keys. */
async function manifestOf(board: string, keys = '', files = {}): Promise<string> {
  const folder = folderWith({ ...files, 'manifest.yaml': `extends: ./first.yaml\nvariant: false\n${keys}` });
  const first = join(folder, 'first.yaml');
  expect((await cli(['init', first, '--yes', '--name', 'board', '--board', board, '--prebuilt'])).status).toBe(0);
  writeFileSync(first, readFileSync(first, 'utf8').replace(/password: .* \}/, "password: '' }"));
  return join(folder, 'manifest.yaml');
}

test.each([
  ['qemu-aarch64', /U-Boot 2025\.01-\d/, 'arm64', true],
  ['qemu-riscv64', /OpenSBI v1\.6[^]*U-Boot 2025\.01-\d/, 'riscv64', true],
  ['orangepi-pc', /U-Boot SPL 2025\.01-\d/, 'armmp', true],
  ['pc', /BdsDxe: starting/, 'amd64', true],
  ['vexpress-a9', /V2P-CA9/, 'armmp', true],
  ['raspberrypi3', /Raspberry Pi 3/, 'arm64', true],
  ['raspberrypi4', /Raspberry Pi 4/, 'arm64', true],
  ['raspberrypi-cm4', /Compute Module 4/, 'arm64', true],
  ['raspberrypi-zero2w', /Zero 2 W/, 'arm64', false],
])(
  "%s reaches a login with Debian's kernel",
  async (board, startLines, flavour, network) => {
    const hasDisk = board !== 'vexpress-a9';
    const manifest = await manifestOf(board);
    await build(manifest, ['--only', hasDisk ? 'disk' : 'rootfs,kernel']);
    await onBoard(
      manifest,
      async (system, start) => {
        expect(start).toMatch(startLines);
        expect(await system.ask('uname -r')).toContain(`+deb13-${flavour}`);
        expect(await system.ask('modprobe nbd && ls /dev/nbd0 | cat')).toMatch(/^\/dev\/nbd0/);
      },
      { network },
    );
  },
  anHour,
);

test(
  "a narrowed kernel keeps what is named and needed, with the user's overlay and module",
  async () => {
    const keys = `kernel: { modules: [cdc_ether], overlays: [./mark.dtso] }
packages:
  blink: { source: ./blink, build: kernel-module, kernel-needs: [TUN] }
`;
    const manifest = await manifestOf('raspberrypi3', keys, {
      'mark.dtso': '/dts-v1/;\n/plugin/;\n&gpio { mark = "laid over"; };\n',
      'blink/Kbuild': 'obj-m += blink.o\n',
      'blink/blink.c': '#include <linux/module.h>\nMODULE_LICENSE("GPL");\nMODULE_DESCRIPTION("Nothing");\n',
    });
    const card = (await build(manifest, ['--only', 'disk'])).output('\\.img');
    expect(String(fromCard(card, 'config.txt'))).toContain('\ninitramfs initrd.img followkernel\n');
    await onBoard(manifest, async (system) => {
      expect(await system.ask('cat /proc/device-tree/soc/gpio*/mark')).toContain('laid over');
      expect(await system.ask('modprobe -a blink tun; lsmod')).toMatch(/^tun [^]*^blink /m);
      expect(await system.ask('modprobe btrfs')).toContain('not found');
    });
  },
  anHour,
);

test(
  'a root with verity is mounted through the initramfs, which has the same bytes twice',
  async () => {
    const keys =
      'rootfs: { formats: { ext4: false, erofs: { verity: true } } }\ndisk: { partitions: { root: { rootfs: erofs } } }';
    const manifest = await manifestOf('qemu-aarch64', keys);
    await onBoard(manifest, async (system) => {
      expect(await system.ask('cat /proc/mounts')).toMatch(/^\/dev\/dm-0 \/ erofs ro/m);
    });
    const { stdout } = await cli(['verify', manifest, '--only', 'linux-initrd', '--json']);
    const { stages } = JSON.parse(stdout);
    expect(stages).toContainEqual(expect.objectContaining({ name: 'linux-initrd' }));
    expect(stages.filter(({ status }) => status !== 'same')).toEqual([]);
  },
  anHour,
);

test(
  'under systemd, udev loads the network driver',
  async () => {
    const manifest = await manifestOf('qemu-aarch64', 'rootfs: { init: systemd }');
    await build(manifest, ['--only', 'disk']);
    await onBoard(manifest, async (system) => {
      expect(await system.ask('lsmod')).toMatch(/^virtio_net /m);
    });
  },
  anHour,
);

test(
  'the kernel panics when its root does not come',
  async () => {
    const words = 'kernel: { command-line: root=PARTUUID=00000000-09 rootwait=1 softdog.soft_margin=99 }';
    const system = boot(await manifestOf('qemu-aarch64', words));
    try {
      expect(await system.until(/Kernel panic/)).toMatch(/soft_margin=99 sec[^]*00000000-09 did not come within 1 s/);
    } finally {
      system.child.kill();
    }
  },
  anHour,
);

test.each([
  ['kernel: { initrd-modules: [virtio_blkk] }', /no module virtio_blkk.*Did you mean .*virtio_blk/],
  ['kernel: { dtbs: [bcm2711-rpi-4] }', /no device tree bcm2711-rpi-4.*Did you mean broadcom\/bcm2711-rpi-4-b/],
  [
    'packages: { a: { script: "true", compiler: none, kernel-needs: [KASAN] } }',
    /a needs KASAN, but Debian's kernel lacks it/,
  ],
  ['bootloader: { u-boot: { defconfig: qemu_arm65 } }', /no build of qemu_arm65.*It has .*qemu_arm64/],
  ['bootloader: { u-boot: { script: ./boot.cmd } }', /finds its root only with initrd.img/],
])(
  '"%s" fails the build with its remedy',
  async (keys, message) => {
    const manifest = await manifestOf('qemu-aarch64', keys, { 'boot.cmd': 'booti ${kernel_addr_r}\n' });
    const only = /u-boot/.test(keys) ? 'u-boot-script' : 'linux-initrd';
    const { status, stderr } = await cli([
      'build',
      manifest,
      '--only',
      only,
      '--output',
      join(dirname(manifest), 'out'),
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  },
  anHour,
);
