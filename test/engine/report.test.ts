import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';
import { files, keys } from '../support/reported.js';
import { cycloneDxSchema } from '../support/schemas.js';

const manifest = firmware(keys, files);
const output = join(dirname(manifest), 'generated/board');
const read = (name, folder = output) => readFileSync(join(folder, name), 'utf8');

beforeAll(async () => expect(await cli(['report', manifest])).toMatchObject({ status: 0 }));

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

test('components have their CPE names, and both documents have what their patches fix', () => {
  const bill = JSON.parse(read('sbom.cdx.json'));
  const named = (name) => bill.components.find((each) => each.name === name);
  const products = { musl: 'musl-libc:musl', 'libc++': 'llvm:llvm', busybox: 'busybox:busybox' };
  for (const [name, product] of Object.entries(products)) {
    expect(named(name).cpe).toBe(`cpe:2.3:a:${product}:${named(name).version}:*:*:*:*:*:*:*`);
  }
  const fixed = bill.vulnerabilities.map(({ id, affects: [{ ref }] }) => [id, named(ref).purl]);
  expect(fixed).toContainEqual(['CVE-2024-1234', named('own').purl]);
  expect(fixed).toContainEqual(['CVE-2025-26519', named('musl').purl]);
  for (const id of ['CVE-2022-28391', 'CVE-2024-58251', 'CVE-2025-46394', 'CVE-2025-60876'])
    expect(fixed).toContainEqual([id, named('busybox').purl]);
  const { statements } = JSON.parse(read('vex.json'));
  expect(statements.map(({ vulnerability, products: [product] }) => [vulnerability.name, product['@id']])).toEqual(
    fixed,
  );
});

test('a source with no version of its own is refused, since scanners go by the version', async () => {
  const recipes = { 'recipes/lib/recipe.yaml': "{ version: '2', cpe: 'a:lib', compiler: none, script: 'true' }" };
  const forked = firmware({ recipes: 'recipes', packages: { lib: { source: 'own' } } }, { ...files, ...recipes });
  const stderr = expect.stringMatching(/manifest\.yaml:\d+:\d+: .*lib has another source.*"version: '2'"/s);
  expect(await cli(['report', forked])).toMatchObject({ status: 2, stderr });
});

test('a firmware that differs only in an overlay has documents of its own', async () => {
  const other = folderWith();
  await cli(['report', firmware(keys, { ...files, 'overlay/etc/motd': 'bye\n' }), '--output', other]);
  expect(JSON.parse(read('vex.json', other))['@id']).not.toBe(JSON.parse(read('vex.json'))['@id']);
});

test('the bill of materials is the same from another folder', async () => {
  const elsewhere = folderWith();
  expect((await cli(['report', firmware(keys, files), '--output', elsewhere])).status).toBe(0);
  expect(read('sbom.cdx.json', elsewhere)).toBe(read('sbom.cdx.json'));
});

test("--sources leaves a user's own folder of that name alone", async () => {
  const folder = folderWith({ 'sources/main.c': 'mine' });
  expect(await cli(['report', manifest, '--sources', '--output', folder])).toMatchObject({ status: 2 });
  expect(read('sources/main.c', folder)).toBe('mine');
});

test('with no downloads there is no report, since it would lack what the patches fix', async () => {
  const env = { EMBTK_DOWNLOAD_DIR: folderWith() };
  const result = await cli(['report', manifest, '--offline', '--output', folderWith()], { env });
  expect(result).toMatchObject({ status: 3, stderr: expect.stringContaining('Run "embtk-docker fetch"') });
});
