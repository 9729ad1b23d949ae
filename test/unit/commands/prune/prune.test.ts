import { spawnSync } from 'node:child_process';
import { readdirSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { chooseItems } from '../../../../src/commands/prune/prune.js';
import { isAbandoned, processMark } from '../../../../src/base/system/process-mark.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';

const day = 24 * 60 * 60 * 1000;
const hash = (digit) => digit.repeat(64);
const entry = (digit) => JSON.stringify({ format: 1, entry: { name: 'stage', digest: hash(digit) } });
const deadMark = () => processMark(spawnSync(process.execPath, ['--version']).pid);

/** A cache of these files, each with its content and its age in days. There is no engine. */
function cacheWith(files) {
  const folder = folderWith(Object.fromEntries(Object.entries(files).map(([name, [content]]) => [name, content])));
  for (const [name, [, days]] of Object.entries(files)) {
    const time = new Date(Date.now() - days * day);
    utimesSync(join(folder, name), time, time);
  }
  const env = { EMBTK_CACHE_DIR: folder, EMBTK_DOWNLOAD_DIR: '', DOCKER_HOST: `unix://${folder}/none.sock` };
  const left = () =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((item) => item.isFile())
      .map(({ name }) => basename(name).replace(/^(\w)\1{63}/, '$1'))
      .sort();
  return { left, prune: (...args) => cli(['prune', ...args], { env }) };
}

const usual = {
  [`v1/keys/${hash('1')}.json`]: [entry('a'), 40],
  [`v1/archives/${hash('a')}.tar`]: ['x'.repeat(4096), 40],
  [`v1/keys/${hash('2')}.json`]: [entry('b'), 50],
  [`v1/keys/${hash('3')}.json`]: [entry('b'), 1],
  [`v1/archives/${hash('b')}.tar`]: ['x'.repeat(4096), 50],
  [`downloads/sha256/${hash('c')}`]: ['x'.repeat(4096), 10],
  'downloads/sha256/mine.tar.gz': ['not from this tool', 100],
};

test('prune shows what it would free, and frees nothing without a yes', async () => {
  const { left, prune } = cacheWith(usual);
  const { status, stdout, stderr } = await prune();
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^This would free 4\.1 KiB of 12\.3 KiB:\n.* 1 stage\n/)]);
  expect(stderr).toContain('warning: images and containers are left out');
  await prune('--all', '--yes', '--dry-run');
  expect(left()).toHaveLength(Object.keys(usual).length);
});

test.each([
  [[], ['2.json', '3.json', 'b.tar', 'c', 'mine.tar.gz']],
  [
    ['--older-than', '1w'],
    ['2.json', '3.json', 'b.tar', 'mine.tar.gz'],
  ],
  [
    ['--keep', '5KiB'],
    ['2.json', '3.json', 'b.tar', 'mine.tar.gz'],
  ],
  [['--all'], ['mine.tar.gz']],
])('prune %j keeps an archive that any key has used lately, and files that are not its own', async (args, kept) => {
  const { left, prune } = cacheWith(usual);
  await prune(...args, '--yes');
  expect(left()).toEqual(kept);
});

test("prune frees a killed build's temporary file, and leaves that of a running build", async () => {
  const live = `.result.${processMark()}.partial`;
  const { left, prune } = cacheWith({
    [`v1/archives/${live}`]: ['', 0],
    [`v1/archives/.result.${deadMark()}.partial`]: ['', 0],
  });
  await prune('--keep', '1GiB', '--yes');
  expect(left()).toEqual([live]);
});

test.each([[['--keep', '10']], [['--older-than', '30']], [['--all', '--keep', '1G']]])(
  'prune %j is refused',
  async (args) => {
    const { left, prune } = cacheWith(usual);
    expect((await prune(...args, '--yes')).status).toBe(2);
    expect(left()).toHaveLength(Object.keys(usual).length);
  },
);

test('a size limit frees the least recently used, and no more than it must', () => {
  const items = fc.array(fc.record({ bytes: fc.nat(100), lastUse: fc.integer({ min: 1, max: 50 }) }));
  const sum = (some) => some.reduce((total, { bytes }) => total + bytes, 0);
  fc.assert(
    fc.property(items, fc.nat(500), (all, keepBytes) => {
      const chosen = chooseItems(all, { keepBytes });
      const kept = all.filter((item) => !chosen.includes(item));
      expect(sum(kept)).toBeLessThanOrEqual(keepBytes);
      if (chosen.length === 0) return;
      expect(sum(kept) + chosen.at(-1).bytes).toBeGreaterThan(keepBytes);
      expect(kept.filter(({ lastUse }) => lastUse < chosen.at(-1).lastUse)).toEqual([]);
    }),
  );
});

test("another machine's process cannot be tested, so its things are abandoned only after a day", () => {
  const elsewhere = `embtk-0123456789.${deadMark().split('.')[1]}`;
  expect([isAbandoned(elsewhere, day - 1), isAbandoned(elsewhere, day + 1)]).toEqual([false, true]);
  expect(isAbandoned('embtk-mine', 100 * day)).toBe(false);
});
