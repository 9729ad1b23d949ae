import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';
import { cycloneDxSchema } from '../support/schemas.js';

const own = {
  ...installing('install -D /build/src/data usr/share/data; ln usr/share/data usr/share/twin'),
  source: { path: 'own' },
  patches: ['fix.patch'],
  license: 'MIT',
};
const files = {
  'own/data': 'old\n',
  'own/COPYING': 'Our terms\n',
  'fix.patch': '--- a/data\n+++ b/data\n@@ -1 +1 @@\n-old\n+new\n',
  'overlay/etc/motd': 'hi\n',
};
const keys = { packages: { busybox: null, zlib: null, own }, rootfs: { overlays: ['overlay'], formats: ['tar.bz2'] } };
const manifest = firmware(keys, files);
const output = join(dirname(manifest), 'generated/board');
const read = (name, folder = output) => readFileSync(join(folder, name), 'utf8');

beforeAll(async () => expect(await cli(['report', manifest, '--sources'])).toMatchObject({ status: 0 }));

test('the sizes in the report add up to those that tar finds in the image', async () => {
  const image = (await build(manifest, ['--only', 'rootfs'])).output('tar.bz2');
  const listing = execFileSync('tar', ['-tvf', image], { encoding: 'utf8' }).split('\n');
  const inImage = listing
    .filter((line) => line.startsWith('-'))
    .reduce((sum, line) => sum + Number(line.split(/ +/)[2]), 0);
  const sum = (name) =>
    [...read('report.html').matchAll(new RegExp(`data-${name}="(\\d+)"`, 'g'))].reduce(
      (all, [, size]) => all + Number(size),
      0,
    );
  expect(inImage).toBeGreaterThan(1e6);
  expect(['size', 'owner-size', 'file-size'].map(sum)).toEqual([inImage, inImage, inImage]);
});

test("the bill of materials is valid, and has the C library and the compiler's runtime with their sources", () => {
  const bill = JSON.parse(read('sbom.cdx.json'));
  expect(cycloneDxSchema()(bill)).toEqual([]);
  for (const name of ['musl', 'compiler-rt', 'libc++', 'zlib']) {
    expect(bill.components.find((each) => each.name === name)).toMatchObject({
      scope: 'required',
      hashes: [{ alg: 'SHA-256' }],
    });
  }
  const known = [bill.metadata.component, ...bill.components].map((each) => each['bom-ref']);
  expect(known).toEqual(expect.arrayContaining(bill.dependencies.flatMap(({ ref, dependsOn }) => [ref, ...dependsOn])));
});

test('the bill of materials is the same from another folder', async () => {
  const elsewhere = folderWith();
  expect((await cli(['report', firmware(keys, files), '--output', elsewhere])).status).toBe(0);
  expect(read('sbom.cdx.json', elsewhere)).toBe(read('sbom.cdx.json'));
});

test('--sources collects the exact sources, patches, licence texts and settings', () => {
  const sources = join(output, 'sources');
  execFileSync('sha256sum', ['--check', '--quiet', 'SHA256SUMS'], { cwd: sources });
  const folderOf = (name) =>
    join(
      sources,
      readdirSync(sources).find((each) => each.startsWith(`${name}-1`)),
    );
  expect(read('licences/LICENSE', folderOf('busybox'))).toContain('GNU GENERAL PUBLIC LICENSE');
  expect(readdirSync(folderOf('busybox'))).toContainEqual(expect.stringMatching(/^busybox_.*\.tar\./));
  expect(existsSync(join(folderOf('busybox'), 'build/fragments/0001.config'))).toBe(true);
  expect(read('licences/compiler-rt/LICENSE.TXT', folderOf('llvm-source'))).toContain('Apache License');
  expect([read('own/licences/COPYING', sources), read('own/patches/0001-fix.patch', sources)]).toEqual([
    files['own/COPYING'],
    files['fix.patch'],
  ]);
  expect(
    execFileSync('tar', ['-xOf', join(sources, 'own/source.tar'), '--wildcards', '*data'], { encoding: 'utf8' }),
  ).toBe('old\n');
});

test("--sources leaves a user's own folder of that name alone", async () => {
  const folder = folderWith({ 'sources/main.c': 'mine' });
  expect(await cli(['report', manifest, '--sources', '--output', folder])).toMatchObject({ status: 2 });
  expect(read('sources/main.c', folder)).toBe('mine');
});
