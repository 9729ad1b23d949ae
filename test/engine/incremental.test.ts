import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { folderWith, writeFiles } from '../support/folders.js';

// The cache outlives a test run, so each run has sources of its own.
const word = randomUUID();
const library = (value, comment = '') =>
  `/* ${comment} */ const char *word = "${word}"; int value(void) { return ${value}; }\n`;

const manifestWith = ({ extra = true, formats = 'cpio, tar.bz2' } = {}) => `
name: box
target: { cpu: cortex-a9, hardening: full }
packages:
  lib:
    source: { path: ./lib }
    script: |
      mkdir -p $DESTDIR/usr/lib
      $CC $CFLAGS -shared -fPIC -o $DESTDIR/usr/lib/libvalue.so lib.c
  app:
    source: { path: ./app }
    depends: lib
    script: |
      $CC $CFLAGS -o app app.c -lvalue
      install -D app $DESTDIR/usr/bin/app
  ${extra ? `extra: { script: 'mkdir -p $DESTDIR/usr/include; echo ${word} | tee $DESTDIR/usr/include/extra.h >$DESTDIR/usr/extra' }` : ''}
rootfs:
  overlays: ./overlay
  formats: [${formats}]
`;

const folder = folderWith({
  'manifest.yaml': manifestWith(),
  'lib/lib.c': library(1),
  'app/app.c': 'int value(void); int main(void) { return value(); }\n',
  'overlay/etc/motd': word,
  'overlay/etc/stale': '',
});
const manifest = join(folder, 'manifest.yaml');
const generated = join(folder, 'generated/box');
const sums = () => readFileSync(join(generated, 'SHA256SUMS'), 'utf8');
const rootfsOnly = () => build(manifest, ['--only', 'rootfs']);
const names = (archive) => execFileSync('tar', ['-tjf', archive], { encoding: 'utf8', maxBuffer: 1 << 26 });

function statusOfApp({ output }) {
  const root = folderWith();
  execFileSync('tar', ['-xjf', output('rootfs-.*tar.bz2'), '-C', root, '--exclude=./dev']);
  const script = 'qemu-arm-static -L "$0" "$0/usr/bin/app"; echo $?';
  return Number(execFileSync('sh', ['-c', script, root], { encoding: 'utf8' }));
}

let firstSums;

test('the first build gives outputs that sha256sum accepts, and a program that runs', async () => {
  const result = await build(manifest);
  expect(result.built).toEqual(expect.arrayContaining(['lib', 'app', 'extra', 'rootfs']));
  expect(
    execFileSync('sha256sum', ['-c', 'SHA256SUMS'], { cwd: generated, encoding: 'utf8' }).match(/OK/g),
  ).toHaveLength(3);
  expect(statusOfApp(result)).toBe(1);
  firstSums = sums();
});

test('a build with nothing to do needs no engine', async () => {
  const result = await build(manifest, [], { env: { DOCKER_HOST: `unix://${folder}/none.sock` } });
  expect(result.stages.filter(({ status }) => status !== 'cached')).toEqual([]);
  expect(sums()).toBe(firstSums);
});

test('an overlay edit builds no package, and a removed file is gone', async () => {
  rmSync(join(folder, 'overlay/etc/stale'));
  const { built, output } = await build(manifest);
  expect(built.sort()).toEqual(['rootfs', 'rootfs-cpio', 'rootfs-tar.bz2']);
  expect(names(output('rootfs-.*tar.bz2'))).not.toContain('stale');
});

test('plan names the input that changed, and the stages that may follow', async () => {
  writeFiles(folder, { 'lib/lib.c': library(1, 'a comment') });
  const { stdout } = await cli(['plan', manifest]);
  expect(stdout).toMatch(/^build +lib +the folder .*lib changed$/m);
  expect(stdout).toMatch(/^maybe +app +if the result of lib changes$/m);
  expect(stdout).not.toMatch(/ extra /);
});

test('a source edit that leaves the result as it was builds that package alone', async () => {
  expect((await build(manifest)).built).toEqual(['lib']);
});

test('a source edit that changes the result builds the dependents too', async () => {
  writeFiles(folder, { 'lib/lib.c': library(2) });
  const result = await rootfsOnly();
  expect(result.built.sort()).toEqual(['app', 'lib', 'rootfs', 'rootfs-cpio', 'rootfs-tar.bz2']);
  expect(statusOfApp(result)).toBe(2);
});

test('a failure shows the compiler’s error, the log and the shell command, and leaves the outputs whole', async () => {
  const before = [readdirSync(generated), sums()];
  writeFiles(folder, { 'lib/lib.c': 'int value(void) { return missing; }\n' });
  const { status, stdout, stderr } = await cli(['build', manifest]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/stage lib failed[^]*lib.c:1:26: error: [^]*embtk-docker shell .* lib/);
  expect(readFileSync(/log: (.*)/.exec(stderr)[1], 'utf8')).toContain('undeclared identifier');
  expect([readdirSync(generated), sums()]).toEqual(before);
  execFileSync('sha256sum', ['-c', 'SHA256SUMS'], { cwd: generated });
});

test('undoing the edits gives the first bytes with no building', async () => {
  writeFiles(folder, { 'lib/lib.c': library(1), 'overlay/etc/stale': '' });
  expect((await build(manifest)).built).toEqual([]);
  expect(sums()).toBe(firstSums);
});

test('--rebuild builds a cached package, and nothing after it', async () => {
  expect((await build(manifest, ['--rebuild', 'lib'])).built).toEqual(['lib']);
});

test('a removed package and a removed format are gone from the outputs', async () => {
  writeFiles(folder, { 'manifest.yaml': manifestWith({ extra: false, formats: 'tar.bz2' }) });
  const { output } = await build(manifest);
  expect(readdirSync(generated).filter((name) => name.startsWith('rootfs'))).toEqual(['rootfs-cortex-a9-musl.tar.bz2']);
  expect(sums()).not.toContain('cpio');
  expect(names(output('rootfs-.*tar.bz2'))).not.toContain('extra');
  const sdk = names(output('toolchain-.*'));
  expect(sdk).toContain('libvalue.so');
  expect(sdk).not.toContain('extra.h');
});
