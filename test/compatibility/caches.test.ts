import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { contextOptions } from '../../src/cli/build-flags.js';
import { DiskCache } from '../../src/run/cache/disk-cache.js';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { startRegistry } from '../support/registry.js';
import { tinyProject } from '../support/tiny-project.js';
import { byRelease, installRelease } from './released.js';

// A later release may give a stage another key. So the release's entries are asked for by the release's own keys.
const project = tinyProject();
const only = ['--only', 'second'];
const wordIn = (archive) => String(execFileSync('tar', ['-xOf', archive, './usr/share/second']));
const planOfRelease = async () =>
  JSON.parse((await cli(['plan', project.manifest, ...only, '--json'], byRelease(project.options))).stdout).stages;
let registry;
let key;

beforeAll(async () => {
  await installRelease();
  registry = await startRegistry();
  await build(project.manifest, [...only, '--cache-to', registry.repository], byRelease(project.options));
  key = (await planOfRelease()).find(({ name }) => name === 'second').key;
});

test("the release's disk cache gives its results whole", async () => {
  const cache = new DiskCache(project.cache);
  const entry = cache.find(key);
  expect(entry).toMatchObject({ name: 'second' });
  expect(await cache.inspect(entry.digest)).toBe('whole');
  expect(wordIn(cache.archiveFile(entry.digest))).toBe('right\n');
});

test("the release's registry cache gives its results whole", async () => {
  const events = [];
  const flags = { cacheFrom: [registry.repository] };
  const { cacheFrom } = await contextOptions(flags, (event) => events.push(event), new AbortController().signal);
  const archive = join(folderWith(), 'result.tar');
  expect(await cacheFrom[0].pull(key, await cacheFrom[0].find(key), archive)).toBe(true);
  expect([wordIn(archive), events]).toEqual(['right\n', []]);
});

test('a build shares both caches with the release, which still finds all of its own', async () => {
  const flags = ['--cache-from', registry.repository, '--cache-to', registry.repository];
  const { status, stderr } = await project.tryBuild(...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringContaining('warning') });
  expect((await planOfRelease()).map(({ action }) => action)).toEqual(['cached', 'cached']);
});
