// Slots on the boards that update.test.ts leaves out, where all that can be is Debian's, and the bytes of a second build.
import { readFileSync } from 'node:fs';
import { digestOf } from '../../src/base/system/digest.js';
import { build } from '../support/cli.js';
import { tableOf } from '../support/disks.js';
import { anHour, fromCard } from './board.js';
import { product, products } from './updated-board.js';

const prebuilt = { prebuilt: 'debian' };
const debians = {
  toolchain: prebuilt,
  kernel: { ...prebuilt, modules: false },
  packages: [],
  // This RAUC is a service on D-Bus.
  debian: ['busybox', 'rauc', 'libubootenv-tool', 'e2fsprogs'],
};

const boards = {
  'qemu-riscv64': { ...debians, bootloader: { 'u-boot': prebuilt } },
  // QEMU takes the place of the Pi's firmware. A slot has its own device tree, so an overlay does what "without" would.
  raspberrypi3: {
    ...debians,
    kernel: { ...debians.kernel, overlays: ['./qemu.dtso'], 'command-line': 'console=ttyAMA0' },
    qemu: { 'load-kernel': false, args: ['-kernel', 'boot/u-boot.bin', '-dtb', 'boot/bcm2837-rpi-3-b.dtb'] },
  },
};
const disabled = ['serial@7e215040', 'serial@7e201000/bluetooth', 'mmc@7e300000'];
const files = {
  'qemu.dtso': `/dts-v1/;\n/plugin/;\n${disabled.map((node) => `&{/soc/${node}} { status = "disabled"; };\n`).join('')}`,
};

test.each(Object.entries(boards))(
  '%s keeps an update, and comes back from one that panics',
  async (board, keys) => {
    const { release, start } = await product({ board, ...keys }, files);
    const update = { timeout: 600, 'slot-size': '64MiB' };
    await release('1.1', { update });
    await release('panics', { update, kernel: { 'command-line': 'init=/bin/false' } });
    const card = await start('1.0', { update });
    try {
      expect(await card.settled()).toBe('1.0 A kept');
      const killed = `rauc install /data/1.1 >/dev/null & until fw_printenv BOOT_B_LEFT | grep -q =0; do :; done; killall -9 rauc`;
      await card.run(`${killed}; sleep 3`);
      expect(await card.run('rauc install /data/1.1; echo status $?')).toMatch(/status 0$/);
      card.type('reboot');
      expect(await card.logIn()).toMatch(/rauc.slot=B[^]*softdog: initialized.* soft_margin=620 /);
      expect(await card.settled()).toBe('1.1 B kept');

      expect(await card.run('rauc install /data/panics; echo status $?')).toMatch(/status 0$/);
      card.type('reboot');
      expect(await card.until(/rauc.slot=B/)).toMatch(/(rauc.slot=A[^]*Kernel panic[^]*){2}/);
      await card.logIn();
      expect(await card.settled()).toBe('1.1 B kept');
    } finally {
      card.end();
    }
  },
  anHour,
);

// QEMU has no such board. The build itself holds the script against U-Boot's commands and addresses.
test(
  "beaglebone-black's card has both slots, and beside U-Boot only the script that chooses one",
  async () => {
    const { manifestOf } = await product({ board: 'beaglebone-black', ...debians });
    const card = (await build(manifestOf('1.0', {}), ['--only', 'disk'])).output('\\.img');
    expect(tableOf(card).partitions.map(({ type }) => type)).toEqual(['c', '83', '83', 'f', '83', '83', '83', '83']);
    expect(String(fromCard(card, 'boot.scr'))).toMatch(/slots_state 5\n.*slots_kernel_a 6\n.*slots_kernel_b 7\n/);
    expect(fromCard(card, 'u-boot.img').includes('setexpr')).toBe(true);
    for (const name of ['extlinux/extlinux.conf', 'zImage']) expect(() => fromCard(card, name)).toThrow();
  },
  anHour,
);

test.each(Object.entries(products))(
  'a second build for %s gives the same card, and the same content in another bundle',
  async (_, keys) => {
    const manifest = (await product(keys)).manifestOf('1.0', {});
    async function made(flags: string[]) {
      const { output, built } = await build(manifest, ['--only', 'disk,update', ...flags]);
      const bundle = readFileSync(output('raucb'));
      // The SquashFS at its start says how long it is.
      const content = digestOf(bundle.subarray(0, Number(bundle.readBigUInt64LE(40))));
      return { built, bundle: digestOf(bundle), same: [content, readFileSync(output('\\.bmap'), 'utf8')] };
    }
    const stages = [
      'rauc',
      'update-slots',
      'u-boot-slots',
      'u-boot-fit',
      'rootfs',
      'rootfs-erofs',
      'disk',
      'update-bundle',
    ];
    const [first, second] = [await made([]), await made(['--rebuild', stages.join()])];
    expect(second).toMatchObject({ same: first.same, built: expect.arrayContaining(stages) });
    expect(second.bundle).not.toBe(first.bundle);
  },
  2 * anHour,
);
