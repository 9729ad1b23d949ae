import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { archiveMembers } from '../../../src/formats/archive.js';
import { packTar } from '../../../src/formats/tar/tar.js';
import { folderWith } from '../../support/folders.js';
import { zipOf } from '../../support/language-registries.js';

const files = { 'top/large': 'x'.repeat(3 << 20), 'top/größe': 'wide', 'top/empty': '' };
const memberOf = ([name, text]) => ({ name, size: Buffer.byteLength(text), open: () => Readable.from([text]) });
const saved = (bytes) => join(folderWith({ archive: bytes }), 'archive');
const kinds = {
  tar: () => buffer(packTar(Object.entries(files).map(memberOf))),
  'tar.gz': async () => gzipSync(await kinds.tar()),
  zip: () => zipOf(files),
};

async function smallFilesOf(archive) {
  const found = {};
  for await (const { path, size, read } of archiveMembers(archive)) found[path] = size < 100 && String(await read());
  return found;
}

describe.each(Object.keys(kinds))('a %s archive', (kind) => {
  test('gives the members that follow one which is not read', async () => {
    expect(await smallFilesOf(saved(await kinds[kind]()))).toEqual({ ...files, 'top/large': false });
  });

  test('fails when it is cut short', async () => {
    const archive = saved(await kinds[kind]());
    const bytes = readFileSync(archive);
    writeFileSync(archive, bytes.subarray(0, bytes.length >> 1));
    await expect(smallFilesOf(archive)).rejects.toThrow(/end of/i);
  });
});

test('a file that cannot be read fails the packing with its own error', async () => {
  const stream = new Readable({ read: () => void stream.destroy(new Error('the disk is gone')) });
  await expect(buffer(packTar([{ name: 'a', size: 5, open: () => stream }]))).rejects.toThrow('the disk is gone');
});
