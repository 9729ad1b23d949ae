import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { fixedBy, textsOf } from '../../../../src/load/recipe/patch-fixes.js';
import { folderWith } from '../../../support/folders.js';

const id = 'CVE-2024-1234';
const diff = (path, ...added) =>
  `--- a/${path}\n+++ b/${path}\n@@ -0,0 +1 @@\n${added.map((line) => `+${line}\n`).join('')}`;
const code = diff('main.c', 'int x;');
const titled = (subject, name = `${id}.patch`, body = '') => ({
  name,
  text: `Subject: ${subject}\n\n${body}\n${code}`,
});
const fixesOfPatch = (...applied) => fixedBy([{ applied, leftOut: [] }]).map((fix) => fix.id);
const fixesIn = async (patch, file) => fixedBy([await textsOf(patch, file)]);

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

const doubtful = [
  'partial fix',
  'Partially fix the overflow',
  'Fix the overflow (partial)',
  'Incomplete fix',
  'This does not fix it',
  "Tidy up, which doesn't fully address the hole",
  'Mitigate the overflow',
  'Add a workaround',
  'Fix the overflow, part 1',
  'Fix the overflow (2/3)',
  'add a reproducer',
  'Add a test case',
  `Test for ${id}`,
  `Document ${id}`,
  'Prepare for the fix',
  'Check the length of the name before it is copied,\n a partial fix',
];

test.each(doubtful)('a patch that is named after a vulnerability, with the subject %j, does not fix it', (subject) => {
  expect(fixesOfPatch(titled(subject))).toEqual([]);
});

test.each([
  ['its name', `${id}-partial.patch`, code],
  ['its name', `${id}_reproducer.patch`, code],
  ['its name', `${id}-pre1.patch`, code],
  ['a sentence', `${id}.patch`, titled('Check', '', 'This is only a\npartial fix.').text],
  ['a sentence', 'a.patch', `CVE: ${id}\n\nIt helps. ${id} is still exploitable.\n${code}`],
  ['a tag', 'a.patch', `CVE: ${id} (partial)\n${code}`],
  ['a description', `${id}.patch`, `Description: Work around the overflow\r\n${code}`],
  ['the news', 'a.patch', code + diff('NEWS', `* ${id} is not`, '  fixed yet')],
  ['changing only tests', `${id}.patch`, diff('tests/overflow.c', 'x') + diff('src/parse_test.go', 'x')],
  ['changing only documents', 'a.patch', diff('NEWS', `* ${id}`) + diff('SECURITY.md', 'x')],
  ['blaming its fix', 'a.patch', `Fixes: 0123456789ab ("Fix ${id}")\n${code}`],
  ['a comparison', 'a.patch', titled(`Fix an overflow similar to ${id}`).text],
])('a patch may show that it is no fix by %s', (_, name, text) => expect(fixesOfPatch({ name, text })).toEqual([]));

test.each([
  'Fix a partial write',
  'Reject an incomplete multibyte sequence',
  'Do not read past the end',
  '[PATCH 1/3] Check the length in test_header()',
  `Fix ${id} and fix regression`,
  'Fix the overflow, part 2 of 2',
])('the subject %j casts no doubt', (subject) => expect(fixesOfPatch(titled(subject))).toEqual([id]));

const gitName = (subject) => `0001-${subject.replace(/\W+/g, '-')}.patch`;

test.each([
  `Disable the ${id} check, it is too slow`,
  `log attempts to exploit ${id}`,
  `Fix the ${id} check on 32-bit machines`,
  `Fix the logging of ${id}`,
  `Speed up the fix for ${id}`,
  `Count packets that look like an attack on ${id}`,
  `Make the ${id} fix optional`,
])('%j has no sign of a fix, as a subject, a name or news', (subject) => {
  expect(fixesOfPatch(titled(subject, gitName(subject)))).toEqual([]);
  expect(fixesOfPatch({ name: gitName(subject), text: code })).toEqual([]);
  expect(fixesOfPatch({ name: 'a.patch', text: code + diff('NEWS', `* ${subject}`) })).toEqual([]);
});

test.each([
  `awk.c: fix ${id} (bug 15874)`,
  `Fix a heap overflow ${id} in the parser`,
  `add upstream patch to fix ${id}`,
  `Apply ${id} PASV fix to ftplib`,
  `${id} s4:dsdb: Check the length`,
  `${id} - heap over-read`,
  `Mask control characters (${id})`,
])('the subject %j is a sign of a fix', (subject) => expect(fixesOfPatch(titled(subject, 'a.patch'))).toEqual([id]));

test.each([`zlib-${id}`, `53_gnutls-3.8.10-${id}-dtls-len`, `awk-fix-use-after-free-${id}`, `fix-${id}-in-awk`])(
  'the name %s.patch is a sign of a fix',
  (stem) => expect(fixesOfPatch({ name: `${stem}.patch`, text: code })).toEqual([id]),
);

test('a patch that turns a fix off takes it back', () => {
  expect(fixesOfPatch(titled('Check the length'), titled(`Disable the ${id} check`, 'b.patch'))).toEqual([]);
});

test('a doubt about one vulnerability leaves the others of its patch fixed', () => {
  const patch = titled('Check', `${id}_1235.patch`, 'This does not fix CVE-2024-1235.');
  expect(fixesOfPatch(patch)).toEqual([id]);
});

test('a later patch may finish a fix, or take it back', () => {
  const [whole, partial] = [titled('Check the length'), titled('Partial fix')];
  expect(fixesOfPatch(partial, titled(`Complete the fix of ${id}`))).toEqual([id]);
  expect(fixesOfPatch(partial, titled('Rename a variable'))).toEqual([]);
  expect(fixesOfPatch(whole, titled('Add a reproducer'))).toEqual([id]);
  expect(fixesOfPatch(whole, titled('Revert "Check the length"', 'b.patch'))).toEqual([]);
  const mailbox = [whole, titled('Revert "Check the length"')].map(({ text }) => `From ${'a'.repeat(40)} Mon\n${text}`);
  expect(fixesOfPatch({ name: whole.name, text: mailbox.join('') })).toEqual([]);
});

test('no number of doubtful patches adds up to a fix, whatever their case and line ends', () => {
  const patch = fc.tuple(fc.constantFrom(...doubtful), fc.boolean(), fc.boolean()).map(([subject, isLoud, hasCr]) => {
    const { name, text } = titled(isLoud ? subject.toUpperCase() : subject, `${id}.patch`, `CVE: ${id}`);
    return { name, text: hasCr ? text.replaceAll('\n', '\r\n') : text };
  });
  fc.assert(fc.property(fc.array(patch), (patches) => void expect(fixesOfPatch(...patches)).toEqual([])));
});

test.each([
  ['tar', 'set.tar', ['-cf']],
  ['python3', 'set.zip', ['-m', 'zipfile', '-c']],
])('a fix in two patches needs both, in an archive from %s', async (program, name, flags) => {
  const cwd = folderWith({ [`set/${id}-a.patch`]: code, [`set/${id}-b.patch`]: code });
  execFileSync(program, [...flags, name, 'set'], { cwd });
  const fixed = (pattern) => fixesIn({ pin: { file: name }, apply: [pattern], strip: 1 }, join(cwd, name));
  expect([await fixed('set/*-a.patch'), await fixed('set/*')]).toMatchObject([[], [{ id }]]);
});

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
