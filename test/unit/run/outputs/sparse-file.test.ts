import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { writeSparse } from '../../../../src/run/outputs/sparse-file.js';
import { folderWith } from '../../../support/folders.js';

const file = join(folderWith(), 'image');
const { signal } = new AbortController();

test('data lands in its extents however it is cut, and the hash is that of the whole file', async () => {
  const holes = fc.oneof(fc.nat(9), fc.nat(3 << 20));
  const pieces = fc.array(fc.record({ hole: holes, data: fc.uint8Array({ minLength: 1 }) }), { maxLength: 4 });
  const property = fc.asyncProperty(pieces, holes, fc.integer({ min: 1, max: 30 }), async (all, tail, cut) => {
    let offset = 0;
    const extents = all.map(({ hole, data: { length } }) => ({ offset: (offset += hole + length) - length, length }));
    const whole = Buffer.concat([...all.flatMap(({ hole, data }) => [Buffer.alloc(hole), data]), Buffer.alloc(tail)]);
    const data = Buffer.concat(all.map((piece) => piece.data));
    const chunks = Array.from({ length: Math.ceil(data.length / cut) }, (_, n) =>
      data.subarray(n * cut, n * cut + cut),
    );
    const sha256 = await writeSparse(file, { size: whole.length, extents }, Readable.from(chunks), signal);
    expect(readFileSync(file).equals(whole)).toBe(true);
    expect(sha256).toBe(createHash('sha256').update(whole).digest('hex'));
  });
  await fc.assert(property, { numRuns: 30 });
});

test.each([
  ['abc', /shorter/],
  ['abcde', /longer/],
])('data such as %s, which does not fill its extents exactly, is refused', async (text, message) => {
  const list = { size: 9, extents: [{ offset: 1, length: 4 }] };
  await expect(writeSparse(file, list, Readable.from([Buffer.from(text)]), signal)).rejects.toThrow(message);
});
