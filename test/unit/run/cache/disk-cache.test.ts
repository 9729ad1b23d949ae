import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { DiskCache } from '../../../../src/run/cache/disk-cache.js';
import { digestOf } from '../../../../src/base/system/digest.js';
import { folderWith } from '../../../support/folders.js';

const key = digestOf('key');
const entry = { name: 'zlib', digest: digestOf('archive'), size: 7, seconds: 1.5, checked: digestOf('[]') };

test('an entry of format 1 opens', () => {
  const seal = digestOf(`["${key}","zlib","${entry.digest}",7,1.5,"${entry.checked}"]`);
  const folder = folderWith({ [`v1/keys/${key}.json`]: JSON.stringify({ format: 1, entry, seal }) });
  expect(new DiskCache(folder).find(key)).toEqual(entry);
});

test.each([
  ['cut short', (text) => text.slice(0, 40)],
  ['null', () => 'null'],
  ['pointed at another archive', (text) => text.replace(entry.digest, digestOf('other'))],
])('an entry that is %s is not found', async (_, damage) => {
  const cache = new DiskCache(folderWith());
  await cache.remember(key, entry);
  expect(cache.find(key)).toEqual(entry);
  writeFileSync(cache.entryFile(key), damage(readFileSync(cache.entryFile(key), 'utf8')));
  expect(cache.find(key)).toBeUndefined();
});

test('a damaged archive is noticed and removed', async () => {
  const cache = new DiskCache(folderWith({ [`v1/archives/${entry.digest}.tar`]: 'archive' }));
  expect(await cache.inspect(entry.digest)).toBe('whole');
  writeFileSync(cache.archiveFile(entry.digest), 'archivf');
  expect(await cache.inspect(entry.digest)).toBe('damaged');
  expect(existsSync(cache.archiveFile(entry.digest))).toBe(false);
});

test('two builds take turns at one key', async () => {
  const folder = folderWith();
  const steps = [];
  const waited = () => steps.push('wait');
  const work = async () => {
    steps.push('start');
    while (!steps.includes('wait')) await setImmediate();
    steps.push('end');
  };
  await Promise.all([1, 2].map(() => new DiskCache(folder).withLock(key, new AbortController().signal, waited, work)));
  expect(steps.filter((step) => step !== 'wait')).toEqual(['start', 'end', 'start', 'end']);
});
