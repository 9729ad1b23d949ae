import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { readTree } from '../../../../src/fetch/local/local-tree.js';
import { folderWith, writeFiles } from '../../../support/folders.js';
import { readBack } from '../../../support/repositories.js';

const read = (folder, role = 'data', exclude = []) => readTree(folder, { role, exclude });
const bytesOf = async (folder) => buffer((await read(folder)).open());

function sample() {
  const folder = folderWith({ 'etc/motd': 'hello\r\n', 'bin/run': '#!/bin/sh\n' });
  fs.chmodSync(join(folder, 'bin/run'), 0o755);
  fs.symlinkSync('/etc/motd', join(folder, 'link'));
  fs.mkdirSync(join(folder, 'empty'));
  return folder;
}

test('a tree is packed sorted, owned by root, with two modes, a fixed time and its bytes untouched', async () => {
  const tar = await readBack(await read(sample()));
  expect(tar.listing.map((line) => line.replace(/ +/g, ' '))).toEqual([
    'drwxr-xr-x 0/0 0 2025-01-01 00:00 bin/',
    '-rwxr-xr-x 0/0 10 2025-01-01 00:00 bin/run',
    'drwxr-xr-x 0/0 0 2025-01-01 00:00 empty/',
    'drwxr-xr-x 0/0 0 2025-01-01 00:00 etc/',
    '-rw-r--r-- 0/0 7 2025-01-01 00:00 etc/motd',
    'lrwxrwxrwx 0/0 0 2025-01-01 00:00 link -> /etc/motd',
  ]);
  expect(tar.text('etc/motd')).toBe('hello\r\n');
});

test("umask, times, hard links, the Finder's files and the folder's own path change nothing", async () => {
  const other = join(folderWith(), 'a path with späces');
  fs.renameSync(sample(), other);
  const modes = { 'etc/motd': 0o600, 'bin/run': 0o4700, etc: 0o700, empty: 0o2775 };
  for (const [name, mode] of Object.entries(modes)) {
    fs.chmodSync(join(other, name), mode);
    fs.utimesSync(join(other, name), 1000, 1000);
  }
  fs.linkSync(join(other, 'etc/motd'), join(other, '../second name'));
  writeFiles(other, { 'etc/.DS_Store': 'x' });
  expect((await read(other)).digest).toBe((await read(sample())).digest);
  expect(await bytesOf(other)).toEqual(await bytesOf(sample()));
});

const edits = {
  'an edit that keeps size and time': (at) => {
    const { atime, mtime } = fs.statSync(at('etc/motd'));
    fs.writeFileSync(at('etc/motd'), 'HELLO\r\n');
    fs.utimesSync(at('etc/motd'), atime, mtime);
  },
  'an execute bit': (at) => fs.chmodSync(at('bin/run'), 0o644),
  "a link's target": (at) => (fs.rmSync(at('link')), fs.symlinkSync('/etc/mot2', at('link'))),
  'a file in place of a link': (at) => (fs.rmSync(at('link')), fs.writeFileSync(at('link'), '/etc/motd')),
  'a file in place of an empty folder': (at) => (fs.rmdirSync(at('empty')), fs.writeFileSync(at('empty'), '')),
  'a removed empty folder': (at) => fs.rmdirSync(at('empty')),
  'a new name': (at) => fs.renameSync(at('etc/motd'), at('etc/issue')),
};

test.each(Object.keys(edits))('%s changes the digest', async (edit) => {
  const folder = sample();
  const before = await read(folder);
  edits[edit]((name) => join(folder, name));
  expect((await read(folder)).digest).not.toBe(before.digest);
});

test('tar reads back any names and sizes, from exactly the stated number of bytes, in any order of making', async () => {
  const part = fc.stringMatching(/^[a-zé日 '-]{1,60}$/);
  const path = fc.array(part, { maxLength: 3 }).chain((folders) => part.map((name) => join(...folders, `${name}.f`)));
  const size = fc.constantFrom(0, 1, 511, 512, 513, (1 << 20) + 1);
  await fc.assert(
    fc.asyncProperty(fc.dictionary(path, size, { minKeys: 1, maxKeys: 4 }), async (sizes) => {
      const entries = Object.entries(sizes).map(([name, bytes]) => [name, Buffer.alloc(bytes, name)]);
      const trees = [entries, entries.toReversed()].map((each) => folderWith(Object.fromEntries(each)));
      trees.forEach((tree) => fs.symlinkSync(`${'far/'.repeat(40)}${entries[0][0]}`, join(tree, 'L'.repeat(101))));
      const content = await read(trees[0]);
      const [{ file }, copy] = [await readBack(content), folderWith()];
      execFileSync('tar', ['-xf', file, '-C', copy]);
      execFileSync('diff', ['-r', '--no-dereference', trees[0], copy]);
      expect(fs.statSync(file).size).toBe(content.size);
      expect((await read(trees[1])).digest).toBe(content.digest);
    }),
    { numRuns: 15 },
  );
});

test('a source leaves out version control, lock files and outputs, and data only version control', async () => {
  const folder = folderWith({ 'main.c': '' });
  const before = await read(folder, 'source');
  writeFiles(folder, {
    '.git/HEAD': '',
    '.svn/wc.db': '',
    'manifest.lock.yaml': '',
    'generated/board/.embtk-outputs.json': '',
    'bake/.embtk-export': '',
  });
  expect((await read(folder, 'source')).digest).toBe(before.digest);
  const { names } = await readBack(await read(folder));
  expect(names.filter((name) => !name.includes('/') || name.startsWith('.'))).toEqual(['main.c', 'manifest.lock.yaml']);
});

test('an excluded folder and the folders made for it do not count, before it exists or after', async () => {
  const folder = folderWith({ 'main.c': '' });
  const alias = join(folderWith(), 'alias');
  fs.symlinkSync(folder, alias);
  const digest = async () => (await read(folder, 'data', [join(alias, 'out/board')])).digest;
  const before = await digest();
  fs.mkdirSync(join(folder, 'out'));
  expect(await digest()).toBe(before);
  writeFiles(folder, { 'out/board/rootfs': '' });
  expect(await digest()).toBe(before);
  writeFiles(folder, { 'out/mine': '' });
  expect(await digest()).not.toBe(before);
});

test.each(['HELLO\r\n', 'longer than before', '', undefined])(
  'a file that becomes %j after it was hashed fails the packing',
  async (text) => {
    const folder = sample();
    const content = await read(folder);
    if (text === undefined) fs.rmSync(join(folder, 'etc/motd'));
    else writeFiles(folder, { 'etc/motd': text });
    await expect(buffer(content.open())).rejects.toThrow(/etc\/motd changed during the build/);
  },
);

test('a pipe, or a file over the limit, is refused by name', async () => {
  const [piped, huge] = [folderWith(), folderWith({ disk: '' })];
  execFileSync('mkfifo', [join(piped, 'fifo')]);
  fs.truncateSync(join(huge, 'disk'), 8 * 2 ** 30);
  await expect(read(piped)).rejects.toThrow(/fifo is a device, pipe or socket/);
  await expect(read(huge)).rejects.toThrow(/disk is over the limit of 8 GiB/);
});
