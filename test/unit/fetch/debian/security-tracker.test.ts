import { jest } from '@jest/globals';
import { parseTracker, readTracker } from '../../../../src/fetch/debian/security-tracker.js';

const data = '{"zlib":{"CVE-2026-1111":{"debianbug":1,"releases":{"sid":{"status":"open","repositories":{}}}}}}';
const copy = 'https://copy.example/json';

test.each([
  [['mirror', 'url'], copy, [copy]],
  [['mirror', 'url'], undefined, ['https://security-tracker.debian.org/tracker/data/json']],
  [['mirror', 'apt', 'snapshot'], undefined, []],
  [['apt'], copy, []],
])('with the places %j and the copy %s, it asks %j', async (places, securityTracker, asked) => {
  const readNow = jest.fn(() => Promise.resolve(data));
  const result = await readTracker({ places, securityTracker }, { readNow });
  expect([readNow.mock.calls.flat(), 'unread' in result]).toEqual([asked, asked.length === 0]);
});

test("Debian's own server may be out of reach, and a copy may not", async () => {
  const downloads = { readNow: () => Promise.reject(new Error('no route')) };
  expect(await readTracker({ places: ['url'] }, downloads)).toEqual({ unread: expect.stringContaining('no route') });
  await expect(readTracker({ places: ['mirror'], securityTracker: copy }, downloads)).rejects.toThrow('no route');
});

test.each([
  '',
  '{}',
  '[]',
  'null',
  '{"error":"busy"}',
  '{"a":{"b":{}}}',
  data.slice(0, -1),
  data.replace('"open"', '1'),
])("%j is not the tracker's data", (text) => expect(() => parseTracker(text)).toThrow());
