import fc from 'fast-check';
import { readRetryAfter } from '../../../../src/base/http/retryable.js';

const answeredAt = 'Sun, 06 Nov 1994 08:49:37 GMT';

test.each([
  ['120', 120_000],
  [' 0 ', 0],
  ['1.500', 1500],
  ['Sun, 06 Nov 1994 08:49:47 GMT', 10_000],
  ['Sunday, 06-Nov-94 08:49:47 GMT', 10_000],
  ['Sun Nov  6 08:49:47 1994', 10_000],
  ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
  ['-5', undefined],
  ['soon', undefined],
  [undefined, undefined],
])('Retry-After: %s is a wait of %s ms', (value, wait) => expect(readRetryAfter(value, answeredAt)).toBe(wait));

test('no Retry-After gives a wait that is negative or not a number', () => {
  const values = fc.oneof(
    fc.string(),
    fc.date({ noInvalidDate: true }).map((date) => date.toUTCString()),
  );
  fc.assert(
    fc.property(values, values, (value, date) => (readRetryAfter(value, date) ?? 0) >= 0),
    { seed: 1 },
  );
});
