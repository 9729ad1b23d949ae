// The firmware has Debian's ready-made toolchain, with the lock of the release's example, so no toolchain is compiled.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { build, cli, expectSuccess } from '../support/cli.js';
import { containerBoard } from '../support/container-board.js';
import { crashing } from '../support/crashing.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { tool } from '../support/images.js';
import { byRelease, installRelease, releasedFolder } from './released.js';

const folder = folderWith(crashing);
const manifest = join(folder, 'manifest.yaml');
const kept = folderWith();
const board = containerBoard('/lib/ld-linux-armhf.so.3');
const deploy = ['deploy', manifest, 'words', '--to', 'board'];

// With GNU ld the program headers lie beside the code, which QEMU leaves out of a core file. gdb cannot place a PIE then.
const app = {
  source: './app',
  hardening: { pie: false },
  script: '$CC -g -no-pie src/*.c -o app && install -D app "$DESTDIR/usr/bin/app"',
};

function writeManifest(words) {
  const example = parse(readFileSync(join(releasedFolder, 'examples/ready-made/manifest.yaml'), 'utf8'));
  const script = `mkdir -p "$DESTDIR/opt/words" && cd "$DESTDIR/opt/words" && touch ${words}`;
  const packages = { app, words: { compiler: 'none', script } };
  const rootfs = { formats: ['tar.bz2'], users: { sensor: {}, logger: {} }, groups: { spi: {} } };
  writeFiles(folder, { 'manifest.yaml': stringify({ ...example, packages, rootfs }) });
}

/** The names and numbers of the users and groups of an image. */
const accountsOf = (image) =>
  tool('tar', ['-xOf', image, './etc/passwd', './etc/group']).match(/^[^:]+:[^:]*:\d+(:\d+)?/gm);

let accounts;

beforeAll(async () => {
  await installRelease();
  cpSync(join(releasedFolder, 'examples/ready-made/manifest.lock.yaml'), join(folder, 'manifest.lock.yaml'));
  writeManifest('stays goes');
  const { output } = await build(manifest, ['--only', 'rootfs', '--symbols'], byRelease());
  accounts = accountsOf(output('.tar.bz2'));
  tool('tar', ['-xf', output('.tar.bz2'), '-C', kept, '--exclude=dev/*']);
  cpSync(output('.tar.gz'), join(kept, 'symbols.tar.gz'));
  await board.start();
  await expectSuccess(deploy, byRelease({ env: board.env }));
  writeManifest('stays');
});

test("users and groups keep the release's numbers, and its lock keeps its pins", async () => {
  const pins = () => parse(readFileSync(join(folder, 'manifest.lock.yaml'), 'utf8')).downloads;
  const before = pins();
  const { output } = await build(manifest, ['--only', 'rootfs']);
  expect(accounts).toContainEqual(expect.stringMatching(/^sensor:/));
  expect(accountsOf(output('.tar.bz2'))).toEqual(expect.arrayContaining(accounts));
  expect([Object.keys(before).length > 0, pins()]).toEqual([true, before]);
});

test('deploy removes what the release deployed and the package no longer has, and nothing else', async () => {
  expect(await board.run('touch /opt/words/mine; ls /opt/words')).toBe('goes\nmine\nstays');
  await expectSuccess(deploy, { env: board.env });
  expect(await board.run('ls /opt/words')).toBe('mine\nstays');
});

test("the release's archive of symbols opens a core file of its firmware", async () => {
  // QEMU writes the core file of the program that it runs.
  tool('sh', ['-c', 'ulimit -c unlimited; qemu-arm-static -L . usr/bin/app || true'], { cwd: kept });
  const core = readdirSync(kept).find((name) => /^qemu_app_.*core$/.test(name));
  const flags = ['--core', join(kept, core), '--symbols', join(kept, 'symbols.tar.gz'), '--batch'];
  const { stdout, stderr } = await cli(['debug', manifest, ...flags, '--', 'app']);
  expect(stdout + stderr).toMatch(/weigh \(.*\) at .*util\.c:2/);
});
