// KIOSK_PICTURE names a file for the last screenshot, as a PPM.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build, checkout } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { manifestWith } from '../support/recipes.js';
import { anHour, boot } from './board.js';
import { viewer } from './vnc.js';

const plug = {
  source: join(checkout, 'test/boot/touch-screen'),
  script: '$CC $CFLAGS $LDFLAGS -o plug plug.c && install -D plug "$DESTDIR/usr/bin/plug-and-touch"',
};
const manifest = manifestWith({}, {}, { extends: join(checkout, 'examples/kiosk/manifest.yaml'), packages: { plug } });
const [navy, orange, green] = [0x14213d, 0xfca311, 0x2ec4b6];
let system, screen;

/** The box around a colour's pixels, and their number. */
function boxOf({ width, pixels }, colour, within = { left: 0, top: 0, right: Infinity, bottom: Infinity }) {
  const box = { left: Infinity, top: Infinity, right: -1, bottom: -1, count: 0 };
  for (let at = 0; at < pixels.length / 4; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    if (x < within.left || x > within.right || y < within.top || y > within.bottom) continue;
    // The display may have five bits for a primary.
    if ([16, 8, 0].some((shift, index) => Math.abs(pixels[at * 4 + index] - ((colour >> shift) & 255)) > 8)) continue;
    Object.assign(box, { left: Math.min(box.left, x), top: Math.min(box.top, y), right: Math.max(box.right, x) });
    Object.assign(box, { bottom: y, count: box.count + 1 });
  }
  return box;
}

async function cardIn(colour) {
  for (let tries = 0; tries < 120; tries++) {
    if (boxOf(await screen.screenshot(), colour).count > 50_000) {
      await sleep(2000);
      const picture = await screen.screenshot();
      return { picture, card: boxOf(picture, colour) };
    }
    await sleep(1000);
  }
  throw new Error(`the card never showed:\n${await system.ask('cat /var/log/Xorg.0.log /var/log/messages')}`);
}

const logged = (text) => system.ask(`for i in $(seq 30); do grep '${text}' /var/log/messages && break; sleep 1; done`);

beforeAll(async () => {
  await build(manifest, ['--only', 'rootfs', '--only', 'kernel', '--output', folderWith()]);
  system = boot(manifest, undefined, ['--screen', '0']);
  screen = await viewer(Number(/VNC viewer, is at 127.0.0.1:(\d+)/.exec(await system.logIn())[1]));
}, 2 * anHour);

afterAll(() => {
  screen?.close();
  system?.child.kill();
});

test('the window fills the screen, with a card in its middle and a title above that', async () => {
  const { picture, card } = await cardIn(orange);
  expect(boxOf(picture, navy)).toMatchObject({ left: 0, top: 0, right: picture.width - 1, bottom: picture.height - 1 });
  expect(card.right - card.left + 1).toBe(520);
  expect(card.left).toBe((picture.width - 520) / 2);
  expect(boxOf(picture, 0xffffff, { ...card, top: 0, bottom: card.top }).count).toBeGreaterThan(2000);
});

test('a key takes a number', async () => {
  screen.press('k'.charCodeAt(0));
  const { picture, card } = await cardIn(green);
  expect(boxOf(picture, navy, card).count).toBeGreaterThan(10_000);
  expect(await logged('ticket 001')).toContain('ticket 001, by k');
  if (process.env.KIOSK_PICTURE) {
    const head = Buffer.from(`P6 ${picture.width} ${picture.height} 255\n`);
    writeFileSync(process.env.KIOSK_PICTURE, Buffer.concat([head, picture.pixels.filter((_, at) => at % 4 < 3)]));
  }
});

test('so does a click', async () => {
  for (const buttons of [0, 1, 0]) screen.point(100, 100, buttons);
  expect(await logged('ticket 002')).toContain('ticket 002, by the pointer');
});

test('and a touch screen that is plugged in later', async () => {
  await system.ask('plug-and-touch');
  expect(await logged('ticket 003')).toMatch(/ticket 003, by the pointer at 76[78],19[12]/);
});

test('the root is read-only, and its caches are there and current', async () => {
  expect(await system.ask('grep " / " /proc/mounts')).toContain('squashfs ro');
  expect(await system.ask('fc-cache -v')).toMatch(/freefont: skipping, existing cache is valid: 12 fonts/);
  expect(await system.ask('gsettings get org.gtk.Settings.FileChooser sort-column')).toContain("'name'");
  expect(await system.ask('cat /usr/lib/gdk-pixbuf-2.0/*/loaders.cache')).toMatch(/^"\/usr\/lib\/.*-gif\.so"$/m);
});
