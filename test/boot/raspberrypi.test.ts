import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tableOf } from '../support/disks.js';
import { anHour, buildBoard, fromCard, manifestOf, onBoard } from './board.js';

// QEMU does not run the Pi's firmware. It is given what the firmware would read from the card.
describe.each([
  ['raspberrypi3', 'bcm2837-rpi-3-b.dtb', ['bootcode.bin', 'start.elf', 'fixup.dat'], 'Raspberry Pi 3 Model B'],
  ['raspberrypi4', 'bcm2711-rpi-4-b.dtb', ['start4.elf', 'fixup4.dat'], 'Raspberry Pi 4 Model B'],
])('%s', (board, dtb, firmware, model) => {
  // QEMU has neither board's Ethernet.
  const manifest = manifestOf(`board: ${board}\nrootfs: { network: none }`);
  let result;
  let card;

  beforeAll(async () => {
    result = await buildBoard(manifest);
    card = result.output('\\.img');
  }, anHour);

  test("the card's first partition has the firmware, and the very kernel and device tree that QEMU loads", () => {
    expect(tableOf(card)).toMatchObject({ label: 'dos', partitions: [{ start: 2048, type: 'c' }, { type: '83' }] });
    expect(String(fromCard(card, 'config.txt'))).toMatch(/^kernel=Image\narm_64bit=1\n/);
    for (const name of [...firmware, 'LICENCE.broadcom', 'Image', dtb]) {
      expect([name, fromCard(card, name).equals(readFileSync(result.output(`/${name}`)))]).toEqual([name, true]);
    }
  });

  test('it reaches a login, with the command line of the card and the card as its root', () =>
    onBoard(
      manifest,
      async (system) => {
        expect(await system.ask('cat /proc/device-tree/model')).toContain(model);
        expect(await system.ask('cat /proc/cmdline')).toContain(String(fromCard(card, 'cmdline.txt')).trim());
        expect(await system.ask('cat /proc/mounts')).toMatch(/^\S+ \/ ext4 rw/m);
        expect(await system.ask('ls /sys/fs/ext4')).toMatch(/mmcblk\dp2/);
      },
      { network: false },
    ));
});

test("config.txt takes the manifest's fragments and settings", async () => {
  const manifest = manifestOf(`board: raspberrypi3
bootloader:
  raspberrypi: { fragments: [./more.txt], config: { gpu_mem: 16, disable_splash: true } }
`);
  writeFileSync(join(dirname(manifest), 'more.txt'), '[pi4]\r\narm_boost=1');
  const result = await buildBoard(manifest);
  expect(readFileSync(result.output('/config.txt'), 'utf8')).toMatch(
    /\n\[all\]\n\[pi4\]\narm_boost=1\n\[all\]\ngpu_mem=16\ndisable_splash=1\n$/,
  );
});
