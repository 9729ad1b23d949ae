import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fixesIn, fixesOfPatch } from '../../../src/archives/patch-fixes.js';
import { folderWith } from '../../support/folders.js';

const id = 'CVE-2024-1234';
const diff = (path, ...added) =>
  `--- a/${path}\n+++ b/${path}\n@@ -0,0 +1 @@\n${added.map((line) => `+${line}\n`).join('')}`;
const code = diff('main.c', 'int x;');

test.each([
  ['its name', `50-${id}_2.patch`, code],
  ['its folder', `${id.toLowerCase()}/01.patch`, code],
  ['its subject', 'a.patch', `Subject: [PATCH] [${id}] Check the length\n---\n${code}`],
  ["Yocto's tag", 'a.patch', `CVE: ${id}\r\n${code}`],
  ["Debian's tag", 'a.patch', `Bug-Debian-Security: https://security-tracker.debian.org/tracker/${id}\n${code}`],
  ['a sentence', 'a.patch', `Subject: Check\n\nThis addresses ${id}.\n${code}`],
  ['the news', 'a.patch', code + diff('NEWS', `  [1] An overflow (${id})`)],
])('a patch may name what it fixes in %s', (_, name, text) => expect(fixesOfPatch({ name, text })).toEqual([id]));

test.each([
  ['a mention', 'a.patch', `Description: Skip a test\n Images are stricter in light of ${id}.\n${code}`],
  ['a denial', 'a.patch', `Subject: Check\n\nIt is not true that this fixes ${id}.\n${code}`],
  ['a comment in the code', 'a.patch', diff('main.c', `/* Fixes: ${id} */`)],
  ['the mending of a regression', `${id}-regression.patch`, code],
  ['a revert', 'a.patch', `Subject: Revert "Check"\nCVE: ${id}\n${code}`],
  ['a line that leaves the news', 'a.patch', `--- a/NEWS\n+++ b/NEWS\n@@ -1 +0,0 @@\n-${id}\n`],
])('%s is no fix', (_, name, text) => expect(fixesOfPatch({ name, text })).toEqual([]));

test('a name may hold two', () => {
  expect(fixesOfPatch({ name: `${id}_1235.patch`, text: code })).toEqual([id, 'CVE-2024-1235']);
});

test("Debian's changelog counts for this upstream version, and only if the diff itself makes the changes", () => {
  const log = diff('debian/changelog', 'x (2.0-2) s; u', `  * ${id}`, 'x (1.0-1) s; u', '  * CVE-2001-1111');
  expect(fixesOfPatch({ name: 'x.diff.gz', text: log + code })).toEqual([id]);
  expect(fixesOfPatch({ name: 'x.diff.gz', text: log + diff('debian/patches/series', 'a') })).toEqual([]);
});

test.each(['xz', 'gz'])('of a .tar.%s, only the patches that are applied count', async (ending) => {
  const names = ['2021-0001', '2022-0002', '2023-0003'].map((each) => `CVE-${each}`);
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [`debian/patches/${name}.patch`, code])),
    'debian/patches/deep/CVE-2020-0000.patch': code,
    'debian/patches/series': `${names[2]}.patch -p1\n# ${names[1]}.patch\n${names[0]}.patch\n`,
  });
  const file = join(folder, `set.tar.${ending}`);
  execFileSync('tar', ['-caf', file, '-C', folder, './debian']);
  const fixed = async (...apply) => (await fixesIn({ pin: { file }, apply, strip: 1 }, file)).map((fix) => fix.id);
  expect(await fixed('debian/patches/series')).toEqual([names[2], names[0]]);
  expect(await fixed('debian/patches/*CVE*')).toEqual(names);
  expect(await fixed('debian/patches/CVE-202[23]*')).toEqual(names.slice(1));
  expect(await fixed('debian/patches/CVE-202[!23]-000?.patch')).toEqual([names[0]]);
});

test('so it is with the patches that a .diff.gz makes', async () => {
  const made = (name, text) => diff(`debian/patches/${name}`, ...text.trimEnd().split('\n'));
  const text = made('series', 'a.patch') + made('a.patch', `CVE: ${id}\n${code}`) + made('CVE-2020-0000.patch', code);
  const file = join(folderWith({ 'x_1-1.diff.gz': gzipSync(text) }), 'x_1-1.diff.gz');
  const patch = { pin: { file }, apply: ['debian/patches/series'], strip: 1, inDiff: true };
  expect(await fixesIn(patch, file)).toEqual([{ id, patch: expect.stringContaining('a.patch') }]);
});
