// An init system of the user's own, made of systemd's writers and not of systemd, which test/boot compiles and starts.
import { join } from 'node:path';
import { stringify } from 'yaml';
import { build, checkout } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { readImage, textIn } from '../support/images.js';

const builtIn = (name) => join(checkout, 'recipes/init-systems/init-systemd', name);
const recipe = {
  init: { 'merged-usr': true },
  compiler: 'none',
  script: 'mkdir -p "$DESTDIR/usr/lib/systemd/system" && touch "$DESTDIR/usr/lib/systemd/system/multi-user.target"',
  'service-writer': builtIn('services'),
  'network-writer': { file: builtIn('network.sh') },
  rootfs: { finish: { script: { file: builtIn('finish.sh') }, tools: ['systemd'] } },
};
const services = {
  say: { command: ['echo', '100% "of" $HOME', 'a\\b\nc', ';'], user: 'app', restart: 'on-failure' },
  quiet: '/bin/true',
};
const units = '/etc/systemd/system';
let image, tree;

beforeAll(async () => {
  const network = { eth0: 'dhcp', eth1: { address: '192.168.1.2/24', gateway: '192.168.1.1', dns: ['192.168.1.9'] } };
  const rootfs = { init: 'units', users: ['app'], network, overlays: './overlay', formats: ['tar.bz2'] };
  const manifest = firmware(
    { recipes: './own', packages: { busybox: { services }, dropbear: null }, rootfs },
    {
      'own/init-systems/init-units/recipe.yaml': stringify(recipe),
      'overlay/etc/init.d/S05early': '#!/bin/sh\n',
      'overlay/etc/init.d/S70say': '#!/bin/sh\n',
      'overlay/etc/systemd/system-preset/10-own.preset': 'disable quiet.service\n',
    },
  );
  image = (await build(manifest, ['--only', 'rootfs'])).output('tar.bz2');
  tree = readImage(image);
});

test("it has a merged /usr, and nothing of BusyBox's way to start", () => {
  expect(tree['/bin'].content).toBe('usr/bin');
  expect(['/etc/inittab', '/etc/init.d/rcS', '/etc/network/interfaces'].filter((path) => path in tree)).toEqual([]);
});

test("a service's words stay text in its unit", () => {
  expect(textIn(image, `${units}/say.service`).split('\n')).toEqual(
    expect.arrayContaining([
      String.raw`ExecStart=":echo" "100%% \x22of\x22 $HOME" "a\x5cb\x0ac" ";"`,
      'User=app',
      'Restart=on-failure',
    ]),
  );
});

test('start scripts get units in their order, and every unit is enabled unless a preset says no', () => {
  expect(textIn(image, `${units}/early.service`)).toMatch(/^Before=network.target.*=:\/bin\/sh \S+S05early start$/ms);
  expect(textIn(image, `${units}/dropbear.service`)).toMatch(/^After=early.service\nAfter=network.target$/m);
  const wanted = Object.keys(tree).flatMap((path) => /multi-user\.target\.wants\/(.+)\.service/.exec(path)?.[1] ?? []);
  expect(wanted.sort()).toEqual(['dropbear', 'early', 'say']);
});

test('each interface gets its file', () => {
  expect(textIn(image, '/etc/systemd/network/00-eth0.network')).toMatch(/^Name=eth0$.*^DHCP=ipv4$/ms);
  expect(textIn(image, '/etc/systemd/network/00-eth1.network')).toMatch(
    /^Address=192.168.1.2\/24$.*^DNS=192.168.1.9$.*^Gateway=192.168.1.1$/ms,
  );
});
