import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusePackedOutputs } from '../../../../src/run/inputs/packed-outputs.js';
import { checkOutputNames, checkOutputPlace, checkReplaceable } from '../../../../src/run/outputs/users-files.js';
import { planProject } from '../../../../src/plan/plan.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { rewrite } from '../../../../src/base/system/whole-file.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { projectOf, target } from '../../../support/projects.js';

const hash = 'a'.repeat(64);
const recordOf = (...names) =>
  JSON.stringify({ format: 1, outputs: Object.fromEntries(names.map((name) => [name, { origin: hash }])) });
const check = (files) => () => checkOutputNames(folderWith(files), { outputs: [{ name: 'zImage' }] }, ['zImage']);

test.each([
  [{ zImage: '' }],
  [{ 'zImage/notes': '' }],
  [{ zImage: '', '.embtk-outputs.json': recordOf('other') }],
  [{ zImage: '', SHA256SUMS: `${hash}  zImage\n${hash}  notes.txt\n` }],
])("an output does not replace the user's file: %j", (files) => {
  expect(check(files)).toThrow(/zImage was not written by this tool/);
});

test.each([
  [{ 'notes.txt': '' }],
  [{ zImage: '', '.embtk-outputs.json': recordOf('zImage') }],
  [{ zImage: '', '.embtk-outputs.json': '{ cut' }],
  [{ zImage: '', SHA256SUMS: `${hash}  zImage\n` }],
])('an output may be written into %j', (files) => {
  expect(check(files)).not.toThrow();
});

test('a signed list of checksums is refused, since a new line would break it', () => {
  const SHA256SUMS = `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${hash}  notes.txt\n`;
  expect(check({ SHA256SUMS })).toThrow('SHA256SUMS is not a plain list of checksums');
});

test("the output folder may not hide a package's files, or lie in an overlay at all", () => {
  const folder = folderWith({ 'overlay/boot/splash': '', 'overlay/out/.embtk-outputs.json': '', 'overlay2/a': '' });
  const stages = [{ inputs: { a: { kind: 'folder', role: 'data', folder: join(folder, 'overlay') } } }];
  const place =
    (name, packing = []) =>
    () =>
      checkOutputPlace(join(folder, name), { stages }, packing);
  for (const name of ['overlay', 'overlay/boot']) expect(place(name)).toThrow('whose files go into the build');
  for (const name of ['overlay/out', 'overlay/new', 'overlay2', '.']) expect(place(name)).not.toThrow();
  symlinkSync('overlay', join(folder, 'link'));
  for (const name of ['overlay/out', 'overlay/new/deep', 'link/new']) expect(place(name, stages)).toThrow('is part of');
  for (const name of ['overlay2/new', '.']) expect(place(name, stages)).not.toThrow();
});

test.each([
  ['an overlay', 'rootfs: { overlays: [./files] }', 'files/out/.embtk-outputs.json'],
  ['an overlay, at its top', 'rootfs: { overlays: [./files] }', 'files/.embtk-export'],
  [
    "a partition's folder",
    'disk: { partitions: { a: { format: ext4, files: [./files] } } }',
    'files/a/b/.embtk-outputs.json',
  ],
])('earlier outputs in %s are refused', async (_, keys, marker) => {
  const project = projectOf(`${target}${keys}\n`, { [marker]: '' });
  const checking = withBuildContext(project, {}, (context) =>
    refusePackedOutputs(planProject(project).stages, context),
  );
  await expect(checking).rejects.toThrow(`${dirname(marker)} holds the outputs of an earlier build`);
});

test('a report replaces only an earlier report, or an empty file', () => {
  const folder = folderWith({ earlier: '<testsuites>', empty: '', own: 'notes' });
  for (const name of ['earlier', 'empty', 'new']) checkReplaceable(join(folder, name), /<testsuite/);
  expect(() => checkReplaceable(join(folder, 'own'), /<testsuite/)).toThrow('own was not written by this tool');
});

test('"test --junit manifest.yaml" leaves the manifest alone', async () => {
  const cwd = folderWith({ 'manifest.yaml': target });
  const { status, stderr } = await cli(['test', '--junit', 'manifest.yaml'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('manifest.yaml was not written by this tool')]);
});

test("a user's file that is written again keeps its link and its mode", async () => {
  const folder = folderWith({ real: 'old' });
  const [real, link] = ['real', 'link'].map((name) => join(folder, name));
  chmodSync(real, 0o660);
  symlinkSync('real', link);
  await rewrite(link, 'new');
  expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777]).toEqual(['new', 0o660]);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});
