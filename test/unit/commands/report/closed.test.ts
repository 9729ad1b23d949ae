import { readdirSync } from 'node:fs';
import { digestOf } from '../../../../src/base/system/digest.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { checkClosed, isClosed, reviewClosed } from '../../../../src/commands/report/closed.js';
import { textsAmong, textsOfLibraries } from '../../../../src/commands/report/licence-texts.js';
import { noticeText } from '../../../../src/commands/report/notice.js';
import { archiveMembers } from '../../../../src/formats/archive.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { tool } from '../../../support/images.js';
import { crate, crateFiles, rustProject, tarballOf, under } from '../../../support/language-registries.js';
import { projectOf, target } from '../../../support/projects.js';
import { archive } from '../../../support/root-trees.js';
import { key } from '../../../support/signing.js';

const withPackages = (packages, files = {}) =>
  projectOf(`${target}rootfs:\npackages: ${JSON.stringify(packages)}`, files);
const own = (keys) => ({ script: 'true', ...keys });
const closedOf = ({ packages }) =>
  [...packages.values()].filter((item) => item.hasStage && isClosed(item)).map(({ name }) => name);

test.each([
  [{}, true],
  [{ license: 'Proprietary' }, true],
  [{ license: 'UNLICENSED' }, true],
  [{ license: 'All rights reserved' }, true],
  [{ license: 'MIT AND LicenseRef-Acme' }, true],
  [{ license: 'MIT', closed: true }, true],
  [{ license: 'MIT' }, false],
  [{ license: 'GPL-2.0+ OR BSD-3-Clause' }, false],
  [{ license: 'LicenseRef-Acme', closed: false }, false],
])("a package of the user's with %j is closed: %s", (keys, closed) => {
  expect(closedOf(withPackages({ app: own(keys), busybox: null }))).toEqual(closed ? ['app'] : []);
});

test('a built-in package is closed only if the manifest says so', () => {
  expect(closedOf(withPackages({ zlib: { license: 'Proprietary' }, lua: { closed: true } }))).toEqual(['lua', 'zlib']);
  const boards = readdirSync(`${checkout}recipes/boards`).filter((name) => name.endsWith('.yaml'));
  expect(boards.flatMap((name) => closedOf(projectOf(`board: ${name.replace('.yaml', '')}`)))).toEqual([]);
});

describe('before the build', () => {
  const files = {
    'src/app/main.c': '',
    'src/lib/lib.c': '',
    'src/fix.patch': '--- a/a\n+++ b/a\n@@ -1 +1 @@\n-a\n+b\n',
    'other/a': '',
  };
  const check = (packages) => withBuildContext(withPackages(packages, files), { offline: true }, checkClosed);
  const open = (source) => own({ license: 'MIT', source });
  const git = (ref) => ({ git: 'ssh://127.0.0.1/all.git', ref });

  test.each(['GPLv2', 'GPL-2.0-only AND LicenseRef-Acme', 'LGPL'])('"license: %s" must be settled', async (license) => {
    await expect(check({ app: own({ license }) })).rejects.toThrow(/app would be left out .* "closed: true"/);
    await expect(check({ app: own({ license, closed: true }) })).resolves.toBeUndefined();
  });

  test.each([
    ['a folder around it', './src/app', open('./src')],
    ['the same folder', './src', open('./src')],
    ['it among its files', './src/app', own({ license: 'MIT', files: ['./src'] })],
    ['a part of it among its files', './src', own({ license: 'MIT', source: './src/lib', files: ['./src/app'] })],
    ['a part of it as a further source', './src', own({ license: 'MIT', 'extra-sources': { app: './src/app' } })],
    ['the same repository', git('app'), open(git('lib'))],
  ])('an open package with %s would publish a closed source', async (_, source, lib) => {
    await expect(check({ app: own({ source }), lib })).rejects.toThrow(
      /publishing lib would publish the source of app/,
    );
  });

  test.each([
    [{ files: ['./src/app'] }, './src', /src\/app, a part of app/],
    [{ source: './other', patches: ['./src/fix.patch'] }, './src', /fix.patch, a part of app/],
    [{}, '.', /manifest.yaml, a part of app/],
  ])('of a closed package with %j, the source %s would publish a part', async (keys, source, message) => {
    await expect(check({ app: own(keys), lib: open(source) })).rejects.toThrow(message);
  });

  test('a closed package may take an open one among its files', () =>
    expect(check({ app: own({ files: ['./src/lib'] }), lib: open('./src/lib') })).resolves.toBeUndefined());

  test("a repository would publish a closed package's edited working copy, and no other folder", async () => {
    const repository = folderWith({ 'lib/a': 'open', 'app/a': 'one', 'app/b': 'two', 'app/c': 'three' });
    const commit = 'git init -qb main && git add . && git -c user.name=a -c user.email=a@example.org commit -qm a';
    tool('sh', ['-c', commit], { cwd: repository });
    const checkWith = (content) =>
      withBuildContext(
        withPackages({ app: own({ source: folderWith(content) }), lib: open({ git: repository, ref: 'main' }) }),
        { settings: readSettings({ EMBTK_CACHE_DIR: folderWith() }) },
        checkClosed,
      );
    await expect(checkWith({ a: 'one', b: 'two', c: 'edited' })).rejects.toThrow(/would publish the source of app/);
    await expect(checkWith({ a: 'open', b: 'mine', c: 'mine too' })).resolves.toBeUndefined();
  });

  test.each([
    ['a folder beside it', './src/app', open('./src/lib')],
    ['files of a project that is the closed source', '.', own({ license: 'MIT', files: ['./src/lib'] })],
    ['a patch that lies in it', './src', own({ license: 'MIT', source: './other', patches: ['./src/fix.patch'] })],
    ['a folder within it', './src', open('./src/lib')],
    ['that folder excluded', './src/app', open({ path: './src', exclude: ['/app'] })],
  ])('one with %s would not', (_, source, lib) =>
    expect(check({ app: own({ source }), lib })).resolves.toBeUndefined(),
  );
});

describe('after the build', () => {
  async function review(app, { texts = [], files = { '/usr/bin/app': '' } }) {
    const warnings = [];
    const project = withPackages({ app: own(app) });
    const results = { file: (name) => archive(name === 'readline' ? { '/usr/lib/libreadline.so': '' } : files) };
    await reviewClosed(new Map([['app', texts]]), results, { project, warn: (each) => warnings.push(each) });
    return warnings;
  }
  const gpl = { texts: [{ path: 'COPYING', text: '   GNU LESSER GENERAL PUBLIC LICENSE\n' }] };
  const module = { files: { '/lib/modules/app.ko': '\0license=GPL v2\0' } };

  test('a package with no "license" is not left out if it shows the GPL', async () => {
    await expect(review({}, gpl)).rejects.toThrow(/its COPYING is a licence of GNU's/);
    await expect(review({}, module)).rejects.toThrow(/app.ko says that it is under the GPL/);
    expect(await review({ closed: true }, { ...gpl, ...module })).toEqual([]);
  });

  test('one that is closed only by default is named', async () => {
    expect(await review({}, {})).toEqual([expect.stringMatching(/^the sources leave out app, /)]);
  });

  test('one that is built with a library under the GPL is warned of, but not one that only runs such a program', async () => {
    expect(await review({ closed: true, depends: ['readline', 'busybox'] }, {})).toEqual([
      expect.stringMatching(/built with readline\. If it links that, GPL-3.0-or-later asks/),
    ]);
  });
});

describe('NOTICE', () => {
  const licences = [
    'LICENSE',
    'COPYING.LIB',
    'COPYING3',
    'LICENSE-APACHE',
    'NOTICE.md',
    'x/license.txt',
    'LICENSES/MIT.txt',
    'MIT-LICENSE.txt',
  ];
  const code = ['license.py', 'LICENSE.key', 'src/licence.cpp', 'notice.go', 'LICENSE_CHECK.java'];
  const prose = ['README.md', 'license_keys.txt'];
  const textsOf = async (files, isOpen) => textsAmong(archiveMembers(await archive(files)), isOpen);

  test('takes no code, and from a closed source no README', async () => {
    const files = Object.fromEntries([...licences, ...code, ...prose].map((path) => [`/${path}`, 'text']));
    Object.assign(files, { '/a/LICENSE': key, '/b/license': '\x7fELF\0', '/c/license': '#!/bin/sh\n' });
    expect((await textsOf(files, false)).map(({ path }) => path)).toEqual(licences);
    expect((await textsOf(files, true)).map(({ path }) => path)).toEqual([...licences, ...prose]);
  });

  test("has the terms of the crates in a closed package's lock", async () => {
    const licensed = tarballOf('words-1.2.0', { ...crateFiles, 'LICENSE-MIT': 'Terms of words\n' });
    const lock = rustProject['Cargo.lock'].replace(digestOf(crate), digestOf(licensed));
    const project = withPackages(
      { meter: { source: './meter', build: 'cargo' } },
      under('meter', { ...rustProject, 'Cargo.lock': lock }),
    );
    const downloads = folderWith({ [`sha256/${digestOf(licensed)}`]: licensed });
    const settings = readSettings({ EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: downloads });
    const texts = await withBuildContext(project, { settings, offline: true }, (context) =>
      textsOfLibraries(project.packages.get('meter'), context),
    );
    expect(texts).toEqual([{ path: 'words-1.2.0/LICENSE-MIT', text: 'Terms of words\n', library: 'words 1.2.0' }]);
  });

  test('is UTF-8 with one kind of line end', async () => {
    const [{ text }] = await textsOf({ '/COPYING': Buffer.from('\xa9 J\xf6rg\r\n', 'latin1') }, true);
    expect(text).toBe('© Jörg\n');
  });

  test('lists each package, and gives a shared text once', () => {
    const texts = [{ path: 'COPYING', text: 'Shared terms\n' }];
    const text = noticeText('box 1.0', [
      { name: 'a', version: '1', license: 'MIT', texts },
      { name: 'b', texts: [{ ...texts[0], library: 'serde 1.0' }] },
    ]);
    expect(text).toMatch(/^box 1.0\n\n.*\n\n {2}a 1 \(MIT\)\n {2}b\n/);
    expect(text.match(/Shared terms/g)).toHaveLength(1);
    expect(text).toContain('--- COPYING, of serde 1.0\n\nThe same text as above, under a 1: COPYING.\n');
  });
});
