// QEMU has no such board. The card is held against U-Boot's doc/board/ti/am335x_evm.rst, its doc/develop/distro.rst,
// and the image header of the AM335x's reference manual.
import { tableOf } from '../support/disks.js';
import { tool } from '../support/images.js';
import { anHour, buildBoard, fromCard, manifestOf } from './board.js';

let result;
let card;

beforeAll(async () => {
  result = await buildBoard(manifestOf('board: beaglebone-black'));
  card = result.output('\\.img');
}, anHour);

test('the first partition of an MBR is FAT, and active', () => {
  const partitions = [{ start: 2048, bootable: true, type: 'c' }, { type: '83' }];
  expect(tableOf(card)).toMatchObject({ label: 'dos', partitions });
  expect(tool('minfo', ['-i', `${card}@@1M`])).toMatch(/disk type="FAT(16|32) /);
});

test("MLO has the boot ROM's header, and fits the chip's own memory", () => {
  const mlo = fromCard(card, 'MLO');
  expect(mlo.toString('latin1', 0, 512)).toContain('CHSETTINGS');
  const [size, address] = [mlo.readUInt32LE(512), mlo.readUInt32LE(516)];
  expect(address).toBe(0x402f0400);
  expect(size).toBeGreaterThanOrEqual(mlo.length - 520);
  expect(size).toBeLessThanOrEqual(0x4030b800 - address);
});

test("u-boot.img is a FIT with this board's device tree", () => {
  const image = fromCard(card, 'u-boot.img');
  expect(image.readUInt32BE(0)).toBe(0xd00dfeed);
  expect(image.includes('am335x-boneblack')).toBe(true);
});

test('extlinux.conf names a kernel and a device tree that are on the card, and the root partition', () => {
  const entry = String(fromCard(card, 'extlinux/extlinux.conf'));
  const named = (key) => fromCard(card, new RegExp(`^\\s*(?:${key}) /?(\\S+)$`, 'm').exec(entry)[1]);
  expect(named('kernel|linux').readUInt32LE(0x24)).toBe(0x016f2818);
  expect(named('fdt').includes('TI AM335x BeagleBone Black')).toBe(true);
  expect(entry).toContain(`root=PARTUUID=${tableOf(card).id.slice(2)}-02 `);
});
