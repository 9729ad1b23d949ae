import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readLocalFile } from '../../../../src/fetch/local/local-file.js';
import { digestOf } from '../../../../src/base/system/digest.js';
import { folderWith } from '../../../support/folders.js';

const large = Buffer.alloc(3 << 20, 'a');
const fileOf = (bytes) => join(folderWith({ 'data.img': bytes }), 'data.img');

test('a small file is sent as it was hashed, whatever happens to it later', async () => {
  const file = fileOf('first');
  const content = await readLocalFile(file);
  rmSync(file);
  expect([content.digest, String(await buffer(content.open()))]).toEqual([digestOf('first'), 'first']);
});

test('a large file has the digest of its bytes, and is read again when it is sent', async () => {
  const content = await readLocalFile(fileOf(large));
  expect([content.digest, digestOf(await buffer(content.open()))]).toEqual([digestOf(large), digestOf(large)]);
});

test.each([
  ['is edited', (file) => writeFileSync(file, 'b', { flag: 'r+' })],
  ['grows', (file) => truncateSync(file, large.length + 1)],
  ['shrinks', (file) => truncateSync(file, 5)],
  ['is removed', (file) => rmSync(file)],
])('a large file that %s after it was hashed fails the build', async (_, change) => {
  const file = fileOf(large);
  const content = await readLocalFile(file);
  change(file);
  await expect(buffer(content.open())).rejects.toThrow('data.img changed during the build');
});
