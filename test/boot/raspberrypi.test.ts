import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tableOf } from '../support/disks.js';
import { anHour, buildBoard, fromCard, manifestOf, onBoard } from './board.js';

const early = ['bootcode.bin', 'start.elf', 'fixup.dat'];
const fourth = ['start4.elf', 'fixup4.dat'];

// QEMU does not run the Pi's firmware. It is given what the firmware would read from the card.
describe.each([
  ['raspberrypi3', 'Image', 'bcm2837-rpi-3-b.dtb', early, 'Raspberry Pi 3 Model B', true],
  ['raspberrypi4', 'Image', 'bcm2711-rpi-4-b.dtb', fourth, 'Raspberry Pi 4 Model B', true],
  ['raspberrypi-cm4', 'Image', 'bcm2711-rpi-cm4-io.dtb', fourth, 'Raspberry Pi Compute Module 4', true],
  ['raspberrypi-zero2w', 'Image', 'bcm2837-rpi-zero-2-w.dtb', early, 'Raspberry Pi Zero 2 W', false],
  ['raspberrypi-zero-w', 'zImage', 'bcm2835-rpi-zero-w.dtb', early, 'Raspberry Pi Zero W', false],
])('%s', (board, kernel, dtb, firmware, model, network) => {
  const manifest = manifestOf(`board: ${board}`);
  let result;
  let card;

  beforeAll(async () => {
    result = await buildBoard(manifest);
    card = result.output('\\.img');
  }, anHour);

  test("the card's first partition has the firmware, and the very kernel and device tree that QEMU loads", () => {
    expect(tableOf(card)).toMatchObject({ label: 'dos', partitions: [{ start: 2048, type: 'c' }, { type: '83' }] });
    expect(String(fromCard(card, 'config.txt'))).toContain(
      `kernel=${kernel}\narm_64bit=${Number(kernel === 'Image')}\n`,
    );
    for (const name of [...firmware, 'LICENCE.broadcom', kernel, dtb]) {
      expect([name, fromCard(card, name).equals(readFileSync(result.output(`/${name}`)))]).toEqual([name, true]);
    }
  });

  test('it reaches a login, with the command line of the card and the card as its root, and powers off', () =>
    onBoard(
      manifest,
      async (system) => {
        expect(await system.ask('cat /proc/device-tree/model')).toContain(model);
        expect(await system.ask('cat /proc/cmdline')).toContain(String(fromCard(card, 'cmdline.txt')).trim());
        expect(await system.ask('cat /proc/mounts')).toMatch(/^\S+ \/ ext4 rw/m);
        expect(await system.ask('ls /sys/fs/ext4')).toMatch(/mmcblk\dp2/);
      },
      { network, end: 'poweroff' },
    ));
});

test(
  'an overlay lies where the firmware looks, and a line for one that is not there fails the build',
  async () => {
    const keys = (more: string): string => `board: raspberrypi3
kernel: { overlays: [./spi.dtso] }
bootloader: { raspberrypi: { config: { dtoverlay: [spi${more}] } } }`;
    const [right, wrong] = ['', ', dwc2'].map((more) => manifestOf(keys(more)));
    for (const manifest of [right, wrong]) {
      writeFileSync(join(dirname(manifest), 'spi.dtso'), '/dts-v1/;\n/plugin/;\n&spi { status = "okay"; };\n');
    }
    const card = (await buildBoard(right)).output('\\.img');
    expect(String(fromCard(card, 'config.txt')).match(/^.*overlay.*$/gm)).toEqual(['dtoverlay=spi']);
    expect(fromCard(card, 'overlays/spi.dtbo').readUInt32BE(0)).toBe(0xd00dfeed);
    await expect(buildBoard(wrong)).rejects.toThrow(/manifest\.yaml:7: dtoverlay=dwc2: overlays\/dwc2\.dtbo is not on/);
  },
  anHour,
);

// QEMU has neither the radio nor a device controller. dummy_hcd is one whose cable leads to a host in the same kernel.
test(
  "Wi-Fi's driver is loaded and finds its files, and a host sees the gadget's functions",
  async () => {
    const manifest = manifestOf('board: raspberrypi-zero2w');
    const packages =
      'packages: { busybox:, raspberrypi-wifi:, usb-gadget: { options: { ethernet: ecm, serial: login } } }';
    writeFileSync(manifest, readFileSync(manifest, 'utf8').replace('packages: [busybox]', packages));
    const card = (await buildBoard(manifest)).output('\\.img');
    expect(String(fromCard(card, 'config.txt'))).toContain('dtoverlay=usb-peripheral\n');
    await onBoard(
      manifest,
      async (system) => {
        const until = (test: string): Promise<string> =>
          system.ask(`for i in $(seq 30); do ${test} && break; sleep 1; done`);
        expect(await system.ask('lsmod')).toMatch(/^brcmfmac /m);
        expect(await system.ask('dmesg | grep -i regulatory')).not.toMatch(/failed|malformed/);
        const files = 'bin clm_blob raspberrypi,model-zero-2-w.txt';
        expect(
          await system.ask(`for end in ${files}; do wc -c </lib/firmware/brcm/brcmfmac43430-sdio.$end; done`),
        ).toMatch(/^(\d{3,}\n){3}/);
        await system.ask('modprobe dummy_hcd');
        expect(await until('ip addr show usb0 | grep "inet "')).toContain('inet 169.254.7.2/16');
        expect(await until('grep -x 0104 /sys/bus/usb/devices/*/idProduct')).toContain('0104');
        // The subclasses of a serial port and of Ethernet.
        const classes = await until('cat /sys/bus/usb/devices/*/bInterfaceSubClass | sort -u | xargs | grep 06');
        expect(classes).toMatch(/02 06/);
        expect(await until("ps | grep '[g]etty.*ttyGS0'")).toContain('ttyGS0');
      },
      { network: false },
    );
  },
  anHour,
);
