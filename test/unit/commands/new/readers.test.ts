import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'yaml';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import { readDetectionRules } from '../../../../src/commands/new/detection-rules.js';
import { buildDependencies } from '../../../../src/commands/new/debian-needs.js';
import { seriesOf } from '../../../../src/formats/patches/patch-set.js';
import { changedFiles, createdFiles } from '../../../../src/formats/patches/diffs.js';
import { Draft } from '../../../../src/commands/new/draft.js';
import { licenceOfTree, licencesOfCopyright, spdxOf } from '../../../../src/commands/new/licence.js';
import { absentIn, noNeeds, plainIncludes } from '../../../../src/commands/new/needs.js';
import { versionIn } from '../../../../src/commands/new/origin.js';
import { treeOfArchive, withoutTop } from '../../../../src/formats/text-tree.js';
import { findAll } from '../../../../src/commands/new/findings.js';
import { packed, tarball } from '../../../support/debian-archive.js';
import { folderWith } from '../../../support/folders.js';

const problems = [];
const { common, systems } = readDetectionRules(new Catalogue([], problems), problems);
const word = fc.stringMatching(/^[a-z][a-z0-9]{1,8}$/);

test('the built-in signs are valid', () => expect(problems).toEqual([]));

test('no search of the built-in signs is slow on a long, odd file', () => {
  const searches = [common, ...systems.values()].flatMap((signs) => [
    ...['marks', 'version', 'license', 'description', 'switches', 'makes'].flatMap((key) => signs[key] ?? []),
    ...(signs.asks ?? []).flatMap(({ value }) => value),
    ...(signs.rules ?? []).flatMap((rule) => [rule.if ?? [], rule.unless ?? []].flat()),
  ]);
  const texts = ['\n', ' ', 'a ', 'a\n', "option('a', ", ' -la'].map((piece) => piece.repeat(100_000 / piece.length));
  const slow = searches.filter(({ find }) => {
    const before = process.cpuUsage();
    findAll(new Map(texts.map((text, index) => [`${index}`, text])), [{ in: /./, find }]);
    return process.cpuUsage(before).user > 1e6;
  });
  expect(slow.map(({ find }) => find.source)).toEqual([]);
});

describe('Build-Depends', () => {
  test('keeps each name that a Linux build has, whatever surrounds it', () => {
    const limits = [
      ['', 'needed'],
      [' [linux-any]', 'needed'],
      [' [!hurd-any !kfreebsd-any]', 'needed'],
      [' <!nocheck>', 'optional'],
      [' [linux-any] <!stage1 !nodoc> <cross>', 'optional'],
      [' [hurd-any]', 'absent'],
      [' [!linux-any]', 'absent'],
      [' <cross>', 'absent'],
    ];
    const relation = fc.tuple(word, fc.constantFrom('', ':native', ' (<< 2)', '(>= 1:2~)'), fc.constantFrom(...limits));
    fc.assert(
      fc.property(fc.array(relation), fc.constantFrom(',', ', ', ',\n '), (relations, comma) => {
        const field = relations.map(([name, version, [limit]]) => name + version + limit).join(comma);
        expect(buildDependencies(field)).toEqual(
          relations.flatMap(([name, , [, kind]]) =>
            kind === 'absent' ? [] : [{ names: [name], optional: kind === 'optional' }],
          ),
        );
      }),
    );
  });

  test('has choices', () => {
    expect(buildDependencies('aa [hurd-any] | bb | cc,')).toEqual([{ names: ['bb', 'cc'], optional: false }]);
  });
});

test('the files that diff makes and changes are read back', () => {
  const lines = fc.array(fc.constantFrom('a', '', '+ b', '++ b/x', '-- a/x', '@@ -0,0 +1 @@'), { minLength: 1 });
  const files = fc.dictionary(
    word,
    lines.map((each) => `${each.join('\n')}\n`),
    { minKeys: 1, maxKeys: 4 },
  );
  fc.assert(
    fc.property(files, (made) => {
      const inFolder = Object.entries(made).map(([name, text]) => [`debian/${name}`, text]);
      const cwd = folderWith({
        'a/old.c': '1\n',
        'b/old.c': '2\n',
        ...Object.fromEntries(inFolder.map(([path, text]) => [`b/${path}`, text])),
      });
      const diff = spawnSync('diff', ['-Nru', 'a', 'b'], { cwd }).stdout.toString();
      expect(createdFiles(diff)).toEqual(new Map(inFolder));
      expect(changedFiles(diff).sort()).toEqual([...inFolder.map(([path]) => path), 'old.c'].sort());
    }),
    { numRuns: 20 },
  );
  expect(seriesOf('# first\na.patch -p1\n\n  fixes/b.diff # why\n')).toEqual(['a.patch', 'fixes/b.diff']);
});

test('only the headers outside every condition count, with or without a guard', () => {
  const { block } = fc.letrec((tie) => ({
    block: fc.array(fc.oneof({ maxDepth: 3 }, word, tie('block')), { maxLength: 4 }),
  }));
  const code = (items) =>
    items.map((item) => (Array.isArray(item) ? `# ifdef X\n${code(item)}#endif\n` : `#include <${item}.h>\n`)).join('');
  fc.assert(
    fc.property(block, fc.boolean(), (items, guarded) => {
      const text = `/*\n#include <no.h>\n*/\n${guarded ? `#ifndef G\n#define G\n${code(items)}#endif\n` : code(items)}`;
      expect(plainIncludes(text)).toEqual(items.filter((item) => !Array.isArray(item)).map((item) => `${item}.h`));
    }),
  );
});

test.each([
  ['app-1.2.3.tar.gz', '1.2.3'],
  ['v2.10.zip', '2.10'],
  ['lz4_1.10.0.orig.tar.xz', '1.10.0'],
  ['i2c-tools-4.4-rc1.tgz', '4.4-rc1'],
  ['R_2_6_4', '2.6.4'],
  ['less-668.tar.gz', '668'],
  ['main.tar.gz', undefined],
  ['sqlite3.zip', undefined],
])('the version in %s is %s', (name, version) => expect(versionIn(name)).toBe(version));

describe('a licence', () => {
  test.each([
    ['GPL-2+', 'GPL-2.0-or-later'],
    ['LGPL-2.1', 'LGPL-2.1-only'],
    ['BSD-3-clause or GPL-2', 'BSD-3-Clause OR GPL-2.0-only'],
    ['Expat or ISC, and zlib', '(MIT OR ISC) AND Zlib'],
    ['GPL-2+ with OpenSSL exception', undefined],
    ['permissive', undefined],
  ])('that Debian calls %s is %s', (name, spdx) => expect(spdxOf(name, common)).toBe(spdx));

  test("of debian/copyright is that of all files, and Debian's own do not count", () => {
    const text =
      'Format: x\n\nFiles: *\nLicense: ISC\n text\n .\n more\n\nFiles: debian/*\nLicense: GPL-3\n\nFiles:\n a.c\nLicense: Expat\n';
    expect(licencesOfCopyright(text)).toEqual({ main: 'ISC', others: ['Expat'] });
  });

  const gpl = 'GNU GENERAL PUBLIC LICENSE\n  Version 2, June 1991\n… (at your option) any later version';
  test.each([
    [{ COPYING: gpl, 'a.c': '' }, 'GPL-2.0-only'],
    [{ COPYING: gpl, 'a.c': ' * or (at your option) any\n * later version.' }, 'GPL-2.0-or-later'],
    [{ COPYING: gpl, 'a.c': '/* SPDX-License-Identifier: MIT */', 'tests/b.c': '' }, 'MIT'],
    [{ 'a.c': '/* Redistribution and use in source and\n * binary forms … endorse or promote */' }, 'BSD-3-Clause'],
    [{ 'a.c': '// SPDX-License-Identifier: MIT', 'b.c': '// SPDX-License-Identifier: MIT AND ISC' }, 'MIT AND ISC'],
    [{ LICENSE: 'Ask me.' }, undefined],
  ])('of %j is %s', (files, license) => {
    expect(licenceOfTree(new Map(Object.entries(files)), common)?.license).toBe(license);
  });
});

test('whatever text a source has, it stays one value of the recipe', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (text, other) => {
      const draft = new Draft();
      draft.add('configure-args', [`-D${other}`], `${text}\nscript: x`);
      draft.guess('description', `a${text}\nscript: x`, 'README');
      expect(parse(String(draft))).toEqual({
        description: expect.stringMatching(/^a.*script: x$/),
        'configure-args': [`-D${other}`],
      });
    }),
  );
});

describe('an archive', () => {
  const files = { 'app-1/Makefile': 'all:\r\n', 'app-1/src/a.c': 'int a;\n'.repeat(500), 'app-1/logo': '\0\x01' };
  const expected = new Map([
    ['Makefile', 'all:\n'],
    ['logo', ''],
    ['src/a.c', files['app-1/src/a.c']],
  ]);

  test.each(['gzip', 'xz', 'bzip2'])('that tar and %s made is read', async (program) => {
    const file = join(folderWith(), 'archive');
    writeFileSync(file, tarball(files, program));
    expect(withoutTop(await treeOfArchive(file))).toEqual(expected);
  });

  test("in tar's first format is read", async () => {
    const cwd = folderWith(files);
    execFileSync('tar', ['--format=v7', '-cJf', 'a', 'app-1'], { cwd });
    expect(withoutTop(await treeOfArchive(join(cwd, 'a')))).toEqual(expected);
  });

  test('that holds no tar is an error, and the next is still read', async () => {
    const cwd = folderWith({ bad: packed('xz', randomBytes(600_000), '-0'), good: tarball(files, 'xz') });
    await expect(treeOfArchive(join(cwd, 'bad'))).rejects.toThrow();
    expect(withoutTop(await treeOfArchive(join(cwd, 'good')))).toEqual(expected);
  });

  test("that Python's zipfile made is read", async () => {
    const cwd = folderWith(files);
    execFileSync('python3', ['-m', 'zipfile', '-c', 'a.zip', 'app-1'], { cwd });
    expect(withoutTop(await treeOfArchive(join(cwd, 'a.zip')))).toEqual(expected);
  });
});

test('a library that the recipe depends on is not switched off for lack of its programs', () => {
  const needs = { ...noNeeds(), lacking: ['libselinux1-dev'], optional: ['acl'] };
  needs.met.depends.set('acl', 'libacl1-dev');
  expect(absentIn(needs)).toEqual(['libselinux1-dev']);
});
