import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '../../../../src/load/project/load.js';
import { readTree } from '../../../../src/fetch/local/local-tree.js';
import { folderWith, writeFiles } from '../../../support/folders.js';
import { mistakesOf, target } from '../../../support/projects.js';
import { gitRepository, readBack } from '../../../support/repositories.js';

const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 412345\n`;
const key = `SHA256E-s5--${'b'.repeat(64)}.bin`;
const annexObject = `.git/annex/objects/Xk/9f/${key}/${key}`;
const read = (folder, more = {}) => readTree(folder, { role: 'data', exclude: [], checkedOut: true, ...more });

function cloneOf({ folder, git }, ...flags) {
  const clone = join(folderWith(), 'clone');
  git('clone', '--quiet', ...flags, folder, clone);
  return clone;
}

test.each([
  ['a Git LFS pointer', pointer],
  ['a Git LFS pointer', pointer.replaceAll('\n', '\r\n')],
  ['a git-annex pointer', `/annex/objects/${key}\n`],
  ['a git-annex pointer', `../${annexObject}`],
  ['a git-fat pointer', `#$# git-fat ${'c'.repeat(40)}                12345\n`],
  ['still encrypted by git-crypt', `\0GITCRYPT\0${'x'.repeat(2 << 20)}`],
  ['a link that Cygwin has stored', '!<symlink>busybox\0'],
  ['a link that a Windows share has stored', `XSym\n0007\n${'d'.repeat(32)}\nbusybox\n`.padEnd(1067)],
])('a file in a folder that is %s is refused by name (%#)', async (what, content) => {
  await expect(read(folderWith({ 'lib/radio.bin': content }))).rejects.toThrow(`lib/radio.bin is ${what}`);
});

test('a text that only speaks of a pointer, and short files with no line end, are packed', async () => {
  const files = {
    README: `A pointer:\n${pointer}`,
    hostname: 'hostname-1',
    current: 'dark',
    'dark/a': '1',
    up: '../x',
  };
  expect((await read(folderWith(files))).paths).toHaveLength(6);
});

test('a source names its placeholders together, and may leave them out', async () => {
  const folder = folderWith({ 'main.c': '', 'data/a.bin': pointer, 'data/b.bin': pointer });
  await expect(read(folder, { role: 'source' })).rejects.toThrow(/a\.bin is .*\n.*b\.bin is .*"exclude"/);
  expect((await read(folder, { omit: { patterns: ['data'], gitignore: false } })).paths).toEqual(['main.c']);
});

test.each([
  ['a patch', 'packages: { busybox: { patches: [./it] } }'],
  ['a fragment', 'packages: { busybox: { fragments: [./it] } }'],
  ['a script', 'packages: { app: { script: { file: ./it } } }'],
  ['a post-build script', 'rootfs: { post-build: ./it }'],
  ['a source archive', 'packages: { app: { build: make, source: ./it.tar.gz } }'],
  ["a partition's image", 'disk: { partitions: { data: { image: ./it } } }'],
  ['a defconfig', 'kernel: { defconfig: ./it }'],
  ['a device tree', 'kernel: { defconfig: multi_v7, dtbs: [./it.dts] }'],
  ["U-Boot's script", 'bootloader: { u-boot: { defconfig: qemu_arm, script: ./it } }'],
  ['an extended file', 'extends: ./it'],
])('%s that is a pointer is a mistake at its line', (_, line) => {
  const mistakes = mistakesOf(`${target}${line}\n`, { it: pointer, 'it.dts': pointer, 'it.tar.gz': pointer });
  expect(mistakes).toContainEqual(expect.stringMatching(/^manifest.yaml:2:\d+: .* is a Git LFS pointer\. Install/));
});

test('a link of git-annex is packed as its file, and refused while that is missing', async () => {
  const folder = folderWith({ 'overlay/other': '', 'manifest.yaml': `${target}kernel: { config: overlay/radio.bin }` });
  symlinkSync(`../${annexObject}`, join(folder, 'overlay/radio.bin'));
  await expect(read(join(folder, 'overlay'))).rejects.toThrow(
    /radio\.bin is a git-annex pointer\. Run "git annex get"/,
  );
  expect(() => loadProject(join(folder, 'manifest.yaml'))).toThrow('radio.bin is a git-annex pointer');
  writeFiles(folder, { [annexObject]: 'radio' });
  expect((await readBack(await read(join(folder, 'overlay')))).text('radio.bin')).toBe('radio');
});

describe('a submodule', () => {
  const parent = gitRepository({ 'app/main.c': '', 'manifest.yaml': `${target}recipes: ./app/lib\n` });
  parent.git('submodule', 'add', gitRepository({ 'lib.c': '' }).folder, 'app/lib');
  parent.commit();
  const refusal = 'app/lib is a Git submodule that is not checked out. Run "git submodule update';

  test('that is not checked out is refused, inside a folder or as one, with or without the repository', async () => {
    const clone = cloneOf(parent);
    await expect(read(join(clone, 'app'))).rejects.toThrow(refusal);
    expect(() => loadProject(join(clone, 'manifest.yaml'))).toThrow(refusal);
    rmSync(join(clone, '.git'), { recursive: true });
    await expect(read(join(clone, 'app'))).rejects.toThrow(refusal);
  });

  test('that only the index knows is refused', async () => {
    const clone = cloneOf(parent);
    rmSync(join(clone, '.gitmodules'));
    await expect(read(join(clone, 'app'))).rejects.toThrow(refusal);
  });

  test('that is checked out, or that is never updated, is packed, as any other empty folder is', async () => {
    const whole = cloneOf(parent, '--recurse-submodules');
    mkdirSync(join(whole, 'app/empty'));
    expect((await read(join(whole, 'app'))).paths).toEqual(['empty', 'lib', 'lib/lib.c', 'main.c']);
    const clone = cloneOf(parent);
    writeFileSync(join(clone, '.gitmodules'), '\tupdate = none\n', { flag: 'a' });
    expect((await read(join(clone, 'app'))).paths).toEqual(['lib', 'main.c']);
  });
});

describe('links that Git has checked out as text', () => {
  const origin = gitRepository({ 'overlay/bin/busybox': 'x\n', 'overlay/bin/name': 'busybox', 'a.config': 'A=y\n' });
  symlinkSync('busybox', join(origin.folder, 'overlay/bin/sh'));
  symlinkSync('/usr/share/zoneinfo/UTC', join(origin.folder, 'overlay/localtime'));
  symlinkSync('a.config', join(origin.folder, 'b.config'));
  origin.commit({ 'manifest.yaml': `${target}packages: { busybox: { fragments: [b.config] } }\n` });
  const onWindows = () => cloneOf(origin, '--config', 'core.symlinks=false');

  test('give the archive of a checkout that has links', async () => {
    const [text, real] = [await read(join(onWindows(), 'overlay')), await read(join(origin.folder, 'overlay'))];
    expect([text.digest, text.size]).toEqual([real.digest, real.size]);
    expect((await readBack(text)).listing.join('\n')).toContain('bin/sh -> busybox');
  });

  test('are not taken for the file that the manifest names', () => {
    expect(() => loadProject(join(onWindows(), 'manifest.yaml'))).toThrow('b.config is a link to "a.config" that Git');
  });

  test('are not confused with a file that has since replaced a link', async () => {
    const clone = cloneOf(origin);
    rmSync(join(clone, 'overlay/localtime'));
    writeFileSync(join(clone, 'overlay/localtime'), 'UTC0');
    expect((await readBack(await read(join(clone, 'overlay')))).text('localtime')).toBe('UTC0');
  });

  test.each([
    [{ 'bin/sh': 'busybox', 'bin/busybox': '' }],
    [{ 'lib/libz.so': 'libz.so.1' }],
    [{ 'wants/agent.service': '/lib/systemd/system/agent.service' }],
    [{ bin: 'usr/bin', 'usr/bin/a': '' }],
  ])('are refused where there is no repository to ask: %j', async (files) => {
    await expect(read(folderWith(files))).rejects.toThrow(
      `${Object.keys(files)[0]} is a file that holds only the path`,
    );
  });
});
