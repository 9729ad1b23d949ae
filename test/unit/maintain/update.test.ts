import { execFile } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Catalogue } from '../../../src/load/catalogue/catalogue.js';
import { withNextVersion } from '../../../maintain/next-version.js';
import { loadListing } from '../../../src/load/project/listing.js';
import { loadProject } from '../../../src/load/project/load.js';
import { recipeStage } from '../../../src/plan/package/recipe-stage.js';
import { lockBeside } from '../../../src/load/recipe/lock-file.js';
import { Downloads } from '../../../src/fetch/downloads.js';
import { openLock } from '../../../src/fetch/locks/write-lock.js';
import { pinFile } from '../../../src/fetch/locks/pinning.js';
import { readSettings } from '../../../src/base/system/settings.js';
import { checkout } from '../../support/cli.js';
import { debianMirror } from '../../support/debian-archive.js';
import { sourcePackage } from '../../support/debian-packages.js';
import { folderWith, writeFiles } from '../../support/folders.js';
import { manifestWith } from '../../support/recipes.js';

const recipes = {
  lib: 'version: 1.2.0\nsource: { debian: lib, url: https://a.invalid/v1_2_0/lib-1.2.0.tar.gz }\npatches:\n  # Why.\n  - debian:lib\n',
  series: "version: '5.4'\nversions:\n  '5.4': { source: debian:series }\n",
  picky: "version: '3'\nsource: debian:picky\npatches: { debian: picky, apply: debian/patches/build.patch }\n",
  lost: "version: '1'\nsource: debian:lost\n",
  user: 'options: { lib: { default: false } }\nwhen: [{ if: { lib: true }, depends: lib }]\n',
  still: "version: '1'\nsource: debian:still\n",
};

/** A copy of this tool with only these recipes, and an npm that notes what it is asked to run. */
function toolWith(own) {
  const folder = folderWith({ 'path/npm': '#!/bin/sh\necho "$RECIPES_ONLY $*" >asked\n' });
  chmodSync(join(folder, 'path/npm'), 0o755);
  for (const part of ['dist', 'dist-maintain', 'images', 'package.json', 'docs/catalogue.md', 'recipes/cpus.yaml']) {
    cpSync(join(checkout, part), join(folder, part), { recursive: true });
  }
  symlinkSync(join(checkout, 'node_modules'), join(folder, 'node_modules'));
  for (const [name, text] of Object.entries(own))
    writeFiles(folder, { [`recipes/packages/a/${name}/recipe.yaml`]: `${text}script: 'true'\n` });
  const run = (args, env) =>
    new Promise((resolve) => {
      const options = { cwd: folder, env: { ...process.env, ...env, PATH: `${folder}/path:${process.env.PATH}` } };
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { folder, run, read: (path) => readFileSync(join(folder, path), 'utf8') };
}

function downloadsOf(env) {
  const settings = readSettings(env);
  return new Downloads({ ...settings, folder: settings.downloadFolder });
}

const stageOf = (name, version, folder) => {
  const project = loadProject(manifestWith({ [name]: { version } }, {}, { recipes: folder }));
  const { inputs } = recipeStage(project, project.packages.get(name));
  const plain = Object.entries(inputs).map(([path, input]) => [path, input.pin?.sha256 ?? input.text]);
  return { notes: project.notes, inputs: Object.fromEntries(plain) };
};

test('update moves what is outdated, keeps the old version, and tries only what changed', async () => {
  const { folder, run, read } = toolWith(recipes);
  const versions = { lib: '1.2.0-1', series: '5.4.7-1', picky: '3-1', lost: '1-1', still: '1-1' };
  const trixie = Object.entries(versions).map(([name, version]) => sourcePackage(name, version, ['build.patch']));
  const downloads = { EMBTK_DOWNLOAD_DIR: folderWith() };
  const first = { ...(await debianMirror({ trixie })).env, ...downloads };
  for (const name of Object.keys(versions)) {
    const file = join(folder, `recipes/packages/a/${name}/recipe.yaml`);
    await pinFile(file, () => true, { downloads: downloadsOf(first), suite: 'trixie', warn: () => {} });
  }
  expect(await run(['dist-maintain/update.js'], first)).toEqual({ status: 0, stdout: 'No pin moved.\n', stderr: '' });
  expect(existsSync(join(folder, 'asked'))).toBe(false);
  const own = join(folder, 'recipes');
  const released = stageOf('lib', '1.2.0', own).inputs;
  const lost = () => ['recipe.yaml', 'recipe.lock.yaml'].map((name) => read(`recipes/packages/a/lost/${name}`));
  const lostBefore = lost();

  const later = await debianMirror({
    trixie,
    'trixie-security': [
      sourcePackage('lib', '1.10.0-1', ['build.patch']),
      sourcePackage('series', '5.4.8-1'),
      sourcePackage('picky', '3-1+deb13u1', ['build.patch', 'CVE-2026-1234.patch']),
      sourcePackage('lost', '2-1'),
    ],
  });
  rmSync(join(later.folder, 'debian-security/pool/main/l/lost'), { recursive: true });
  const { status, stdout, stderr } = await run(['dist-maintain/update.js'], { ...later.env, ...downloads });
  expect(stdout).toContain('series: debian:series: moved from 5.4.7-1 to 5.4.8-1');
  expect(stderr).toContain('picky: add the patches of 3-1+deb13u1 for CVE-2026-1234');
  expect([status, stderr, lost()]).toEqual([1, expect.stringMatching(/^lost: /m), lostBefore]);
  expect(read('asked')).toMatch(/^lib,picky,series,user run test:recipes /);
  expect(read('docs/catalogue.md')).toMatch(/\| lib +\| 1\.10\.0, 1\.2\.0 /);
  expect(read('recipes/packages/a/lib/recipe.yaml')).toMatch(/v1_10_0\/lib-1\.10\.0\.tar\.gz.*\n.*\n *# Why\./);
  expect(stageOf('lib', '1.2.0', own)).toEqual({
    inputs: released,
    notes: [expect.objectContaining({ stage: 'lib' })],
  });
  expect(stageOf('lib', undefined, own).inputs.source).not.toBe(released.source);
}, 120_000);

test('every package of the catalogue can get a next version, and its present one is built as before', () => {
  const listed = loadListing([]).packages.filter(({ file }) => existsSync(lockBeside(file)));
  const folder = folderWith();
  const subjects = listed.flatMap(({ name, file, versions: [version], releases: [release] }) => {
    // One that has only extra sources, as linux-firmware does, is moved by hand.
    if (!version || !/^ *source:/m.test(readFileSync(file, 'utf8'))) return [];
    const copy = join(folder, 'a', name);
    cpSync(join(file, '..'), copy, { recursive: true });
    const lock = openLock(lockBeside(file)).downloads;
    const text = withNextVersion(readFileSync(file, 'utf8'), {
      stated: [version, '99.10'],
      release: [release, '99.10'],
      lock,
    });
    writeFiles(copy, { 'recipe.yaml': text });
    return [{ name, version }];
  });
  const [now, moved] = [[], [folder]].map((folders) => new Catalogue(folders, []));
  const downloadsIn = ({ source, patches = [] }) =>
    [source, ...patches].map(({ pin, file: local, ...rest }) => {
      const { sha256, file = basename(local), urls, apt, snapshot } = pin ?? {};
      return { sha256, file, urls, apt, snapshot, ...rest };
    });
  const partOf = (recipe, version) => ({ ...recipe, ...recipe.versions?.find(({ name }) => name === version)?.value });
  expect(subjects.length).toBeGreaterThan(30);
  for (const { name, version } of subjects) {
    const recipe = moved.recipe(name);
    const expected = downloadsIn(partOf(now.recipe(name), version));
    expect([name, recipe.version.value, downloadsIn(partOf(recipe, version))]).toEqual([name, '99.10', expected]);
    expect(partOf(recipe, version).source.pin.locked).toBeUndefined();
    expect(partOf(recipe, '99.10').source.pin.locked).toBeDefined();
  }
});
