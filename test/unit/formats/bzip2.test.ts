import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decompressed } from '../../../src/formats/decompress.js';
import { digestOf } from '../../../src/base/system/digest.js';
import { folderWith } from '../../support/folders.js';

const plain = Buffer.alloc(3 << 20, 'firmware\n');
const file = join(folderWith(), 'packed');
const stream = execFileSync('bzip2', { input: plain });
writeFileSync(file, Buffer.concat([stream, stream]));

test('bzip2 streams that are joined, as lbzip2 writes them, come back whole', async () => {
  expect(digestOf(await buffer(decompressed(file)))).toBe(digestOf(Buffer.concat([plain, plain])));
});

test('bzip2 data comes a mebibyte at a time, and its reader may stop early', async () => {
  const chunks = decompressed(file);
  expect((await chunks.next()).value).toHaveLength(1 << 20);
  expect(await chunks.return()).toMatchObject({ done: true });
});
