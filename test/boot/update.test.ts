// Updates that work, that fail, that are refused, and that lose power.
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { anHour } from './board.js';
import { type Card, product, products } from './updated-board.js';

// The slots are as small as they can be, since RAUC reads them whole and QEMU's SD card gives 1 MB a second.
const cases = [
  ['qemu-aarch64', 'busybox', 30, '14MiB', '8MiB'],
  ['orangepi-pc', 'busybox', 30, '11MiB', '4MiB'],
  ['qemu-aarch64', 'systemd', 5, '48MiB', '8MiB'],
] as const;

/** What the console shows when a phase begins, and about how long it takes. So a slow machine skips none. */
const phases = [
  [/as non-bootable/, 400],
  [/Copying image to rootfs/, 800],
  [/ [4-6]\d% Copying image to rootfs/, 500],
  [/Copying image to kernel/, 800],
  [/as bootable/, 400],
  [/succeeded/, 2000],
  [/crc32 for/, 100],
  [/Starting slot/, 3000],
  [/EXT4-fs .*mounted/, 2000],
  [/login: /, 1000],
] as const;

const serve = 'httpd -p 127.0.0.1:8080 -h /data </dev/null >/dev/null 2>&1';

describe.each(cases)('%s under %s', (board, init, cuts, rootSize, kernelSize) => {
  let card: Card;
  /** A command that succeeds if the running root is that of the release, byte for byte. */
  const isWhole: Record<string, string> = {};
  const choice = (): Promise<string> => card.run('fw_printenv | grep ^BOOT_ | xargs');

  beforeAll(async () => {
    const files = { 'hang/etc/init.d/S30hang': '#!/bin/sh\nexec sleep 9999\n' };
    const disk = { partitions: { kernel: { image: 'slot.itb', size: kernelSize } } };
    const { release, start, bundles } = await product({ ...products[board], rootfs: { init }, disk }, files);
    for (const version of ['1.0', '1.1']) {
      const output = await release(version, { update: { health: 'pidof dropbear', timeout: 300 } });
      const image = readFileSync(
        join(
          output,
          readdirSync(output).find((name) => name.endsWith('.erofs'))!,
        ),
      );
      const sum = createHash('sha256').update(image).digest('hex');
      const root = '/dev/slots/root-$(keep-slot status | cut -c 1 | tr AB ab)';
      isWhole[version] = `head -c ${image.length} ${root} | sha256sum | grep -c ^${sum}`;
    }
    await release('panics', { kernel: { 'command-line': 'init=/bin/false' } });
    await release('hangs', { rootfs: { overlays: ['./hang'] }, update: { timeout: 10 } });
    await release('unwell', {
      update: { health: 'rauc status mark-good; echo "no agent"; false', timeout: board === 'orangepi-pc' ? 150 : 60 },
    });
    // No driver takes a watchdog over, and the root is never mounted.
    await release('freezes', {
      kernel: { 'command-line': 'initcall_blacklist=softdog_init,sunxi_wdt_driver_init rootdelay=9999' },
    });
    await release('other-product', { update: { compatible: 'toaster' } });
    await release('other-key', {
      update: { certificate: './other-keys/update.crt', key: { file: './other-keys/update.key' } },
    });
    const good = readFileSync(join(bundles, '1.1'));
    writeFileSync(join(bundles, 'cut-short'), good.subarray(0, good.length >> 1));
    good[good.length >> 1] ^= 1;
    writeFileSync(join(bundles, 'one-byte'), good);
    card = await start('1.0', { update: { health: 'pidof dropbear', timeout: 300, 'slot-size': rootSize } });
  }, 2 * anHour);
  afterAll(() => card?.end());

  async function install(bundle: string): Promise<void> {
    expect(await card.run(`rauc install ${bundle}; echo status $?`)).toMatch(/status 0$/);
  }

  test('a new card starts slot A', async () => {
    expect(await card.settled()).toBe('1.0 A kept');
    expect(await choice()).toBe('BOOT_A_LEFT=2 BOOT_B_LEFT=2 BOOT_KEPT=A BOOT_ORDER=A B');
  });

  test.each([
    ['other-key', /signature verification failed/],
    ['other-product', /Compatible mismatch/],
    ['cut-short', /[Ss]ignature size|Invalid bundle/],
    ['one-byte', /The bundle is damaged|Failed mounting/],
  ])('the bundle %s is refused, and nothing changes', async (bundle, reason) => {
    const state = 'cat /dev/slots/state /dev/slots/kernel-b | cksum';
    const before = await card.run(state);
    const said = await card.run(`rauc install /data/${bundle}; echo status $?`);
    expect(said).toMatch(reason);
    expect(said).toMatch(/status 1$/);
    expect(await card.run(state)).toBe(before);
  });

  test.each([
    [
      'is killed',
      'kill -STOP $pid; rauc install /data/1.1; kill -KILL $pid',
      /another update is being installed[^]*status 137/,
    ],
    ['loses its server', 'killall -9 httpd', /status 1$/],
  ])('an install that %s ends, and leaves nothing behind', async (_, mishap, end) => {
    await card.run(`pidof httpd || ${serve}`);
    const started = `sh -c 'echo $$; exec rauc install http://127.0.0.1:8080/1.1' 2>&1; echo status $?`;
    const watched = `read pid; while read -r line; do case $line in *non-bootable*) ${mishap}; cat ;; esac; done`;
    expect(await card.run(`{ ${started}; } | { ${watched}; }`)).toMatch(end);
    expect(
      await card.run('sleep 2; ls /sys/block/dm-* /sys/block/nbd*/pid 2>/dev/null; grep rauc/b /proc/mounts'),
    ).toBe('');
    expect(await choice()).toMatch(/^BOOT_A_LEFT=2 .* BOOT_KEPT=A BOOT_ORDER=A/);
  });

  test(
    'an update streams to a device with a wrong clock and no room for records, and is kept',
    async () => {
      await card.run('fw_setenv ASSET "it\'s; reset" && fw_setenv serial 42; date -s @86400');
      const file = '/etc/dropbear/dropbear_ed25519_host_key';
      const key = `dropbearkey -y -f ${file} | grep ^ssh-`;
      await card.run(`[ -f ${file} ] || dropbearkey -t ed25519 -f ${file}`);
      const hostKey = await card.run(key);
      await card.run(serve);
      await card.run('mount -t tmpfs -o nr_inodes=1 full /var/lib/rauc/status');
      await install('http://127.0.0.1:8080/1.1');
      card.type('reboot');
      await card.logIn();
      expect(await card.settled()).toBe('1.1 B kept');
      expect(await card.run(key)).toBe(hostKey);
      expect(hostKey).toMatch(/^ssh-ed25519/);
      expect(await card.run('fw_printenv -n ASSET serial')).toBe("it's; reset\n42");
      await card.run('fw_setenv ASSET; fw_setenv serial');
    },
    anHour,
  );

  test.each([
    ['panics', /Kernel panic/g],
    ['hangs', /softdog: Initiating system reboot|has not passed in 10 seconds/g],
    ['unwell', /has not passed in \d+ seconds, so the board restarts. "health" .* 1: no agent|softdog: Initiating/g],
    ...(board === 'orangepi-pc' ? [['freezes', /Waiting 9999 sec/g] as const] : []),
  ])(
    'after a release that %s, the old one is back',
    async (bundle, sign) => {
      await install(`/data/${bundle}`);
      card.type('reboot');
      const shown = await card.until(/Starting slot B/);
      await card.logIn();
      expect(shown.match(/Starting slot A/g)).toHaveLength(2);
      expect(shown.match(sign)?.length).toBeGreaterThanOrEqual(2);
      expect(await card.settled()).toBe('1.1 B kept');
      expect(await choice()).toBe('BOOT_A_LEFT=0 BOOT_B_LEFT=2 BOOT_KEPT=B BOOT_ORDER=A B');
    },
    anHour,
  );

  test(
    'a damaged copy of the choice is passed over',
    async () => {
      for (const offset of [20, 0x80000 + 20]) {
        await card.run(`fw_setenv n 1; fw_setenv n; printf X | dd of=/dev/slots/state bs=1 seek=${offset} conv=fsync`);
        card.type('reboot');
        await card.logIn();
        expect(await card.settled()).toBe('1.1 B kept');
      }
    },
    anHour,
  );

  test(
    'power cuts in a row do not take the device back for good',
    async () => {
      await install('/data/1.0');
      card.type('reboot');
      await card.logIn();
      expect(await card.settled()).toBe('1.0 A kept');
      card.type('reboot');
      for (let cut = 0; cut < 2; cut++) {
        await card.until(/Starting slot A/);
        await card.cutPower();
      }
      await card.logIn();
      expect(await card.settled()).toBe('1.1 B kept');
      card.type('reboot');
      await card.logIn();
      expect(await card.settled()).toBe('1.0 A kept');
    },
    anHour,
  );

  test(
    `power is cut at ${cuts} moments of an update and its first start`,
    async () => {
      let [version] = (await card.settled()).split(' ');
      const reached = { old: 0, new: 0 };
      const delays = fc.sample(fc.integer({ min: 0, max: 999 }), { numRuns: cuts, seed: 32, unbiased: true });
      for (const [index, delay] of delays.entries()) {
        card.type(`rauc install /data/${version === '1.0' ? '1.1' : '1.0'}; reboot`);
        const [sign, milliseconds] = phases[(index * 3) % phases.length]!;
        await card.until(sign);
        await sleep((milliseconds * delay) / 1000);
        await card.cutPower();
        await card.logIn();
        const [now = '', , standing] = (await card.settled()).split(' ');
        expect([now, standing]).toEqual([expect.stringMatching(/^1\.[01]$/), 'kept']);
        expect(await card.run(isWhole[now]!)).toBe('1');
        reached[now === version ? 'old' : 'new']++;
        version = now;
      }
      console.log(`${board}: ${reached.old} cuts left the old release, and ${reached.new} the new one`);
      expect(reached.new).toBeGreaterThan(0);
      expect(reached.old).toBeGreaterThan(0);
    },
    anHour,
  );
});
