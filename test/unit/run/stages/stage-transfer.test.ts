import fc from 'fast-check';
import { wholeResult } from '../../../../src/run/stages/stage-transfer.js';

const results = fc.uint8Array({ minLength: 1, maxLength: 200 }).map((bytes) => Buffer.from(bytes));
const printedFor = (result) => Buffer.concat([result, Buffer.from(String(result.length).padStart(16, '0'))]);

test('a piped result that arrives whole is taken', () => {
  fc.assert(fc.property(results, (result) => void expect(wholeResult(printedFor(result))).toEqual(result)));
});

test('a piped result that lost any run of bytes is not', () => {
  fc.assert(
    fc.property(results, fc.nat(), fc.nat(), (result, from, count) => {
      const printed = printedFor(result);
      const start = from % printed.length;
      const rest = Buffer.concat([printed.subarray(0, start), printed.subarray(start + 1 + (count % 300))]);
      expect(wholeResult(rest)).toBeUndefined();
    }),
  );
});
