import { readTree } from '../../../../src/fetch/local/local-tree.js';
import { folderWith } from '../../../support/folders.js';

const kept = { '.gitignore': '*.o\r\nout/\r\n', 'a.c': 'a', 'lib/.gitignore': '!blob.o\n', 'lib/blob.o': 'b' };
const digestOf = async (files, omit) =>
  (await readTree(folderWith(files), { role: 'source', exclude: [], omit })).digest;

test.each([
  [
    { patterns: ['testdata', '/*.log'], gitignore: false },
    { 'lib/testdata/x': '', 'run.log': '' },
  ],
  [
    { patterns: [], gitignore: true },
    { 'a.o': '', 'lib/b.o': '', 'out/app': '' },
  ],
])('%j leaves out %j, and nothing else', async (omit, more) => {
  expect(await digestOf({ ...kept, ...more }, omit)).toBe(await digestOf(kept));
  expect(await digestOf({ ...kept, ...more })).not.toBe(await digestOf(kept));
});
