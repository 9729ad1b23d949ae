import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { InputFailure } from '../../../../src/base/errors.js';
import { readSettings } from '../../../../src/base/system/settings.js';
import { ingredientsOf } from '../../../../src/commands/report/ingredients.js';
import { recordNumbers } from '../../../../src/fetch/locks/record-ids.js';
import { loadProject, loadWithGdbserver } from '../../../../src/load/project/load.js';
import { lockFileOf } from '../../../../src/load/project/project.js';
import { withBuildContext } from '../../../../src/run/build-context.js';
import { folderWith } from '../../../support/folders.js';
import { target } from '../../../support/projects.js';
import { gitRepository } from '../../../support/repositories.js';

function load(manifest, set, files = {}) {
  return loadProject(join(folderWith({ ...files, 'manifest.yaml': manifest }), 'manifest.yaml'), { set });
}

const overlays = { 'a/etc/a': '', 'b/etc/b': '', 'c/etc/c': '' };
const overlayNames = ({ rootfs }) => rootfs.overlays.map((folder) => folder.at(-1)).join('');
const app = 'packages: { app: { source: { git: ./repository, ref: v1 }, build: make } }\n';

describe('--set', () => {
  test('refuses to take out a package that is not there, if one of a like name is', () => {
    const base = { 'base.yaml': `${target}packages: [lua, strace]` };
    const without = (name) => load('extends: base.yaml', ['packages.ltrace=true', `packages.${name}=false`], base);
    expect(() => without('stracee')).toThrow(/has no "stracee" to take out. Did you mean "strace"/);
    for (const name of ['strace', 'ltrace', 'nginx']) expect(without(name).packages.has(name)).toBe(false);
  });

  test('keeps a value as it is typed, and the last one wins', () => {
    const project = load(`${target}version: 1.0`, ['version=2', 'version=1.10', 'description=a: b # c=d']);
    expect(project.version).toBe('1.10');
    expect(readFileSync(project.file, 'utf8')).toBe(`${target}version: 1.0`);
    expect(loadProject(project.file).version).toBe('1.0');
  });

  test('sets one key, and leaves those beside it', () => {
    const project = load(`${target}rootfs: { users: { app: { uid: 1200 } } }\npackages: [zlib, lua, dropbear]`, [
      'rootfs.hostname=lab',
      'target.debug=true',
      'packages.lua.version=5.3',
      'packages.dropbear=false',
      'packages.busybox=true',
    ]);
    expect(project).toMatchObject({ chosen: ['busybox', 'lua', 'zlib'], rootfs: { hostname: 'lab' } });
    expect(project.target).toMatchObject({ id: 'cortex-a9-musl', debug: true });
    expect(project.packages.get('lua').version).toBe('5.3');
    expect(project.rootfs.accounts.users.at(-1)).toMatchObject({ name: 'app', uid: 1200 });
  });

  test.each([
    ['its own', target + app],
    ['an inherited', 'extends: base.yaml'],
  ])('changes one key of %s source', (_, manifest) => {
    const project = load(manifest, ['packages.app.source.ref=v2'], { 'base.yaml': target + app, 'repository/x': '' });
    expect(project.packages.get('app').recipe.source.checkout).toMatchObject({ url: './repository', ref: 'v2' });
  });

  test.each(['rootfs.formats."tar.bz2"=true', 'rootfs.formats.tar\\.bz2=true', 'rootfs.formats=[tar.bz2]'])(
    '%s names a key with a dot',
    (override) => {
      expect(load(`${target}rootfs:`, [override]).rootfs.formats.map(({ name }) => name)).toEqual(['tar.bz2']);
    },
  );

  test.each([
    ['[./a]', ['rootfs.overlays=./b'], 'b'],
    ['[./a]', ['rootfs.overlays=[]'], ''],
    ['./a', ['rootfs.overlays.add=./b', 'rootfs.overlays.add=[./c]'], 'abc'],
    ['{ add: [./a] }', ['rootfs.overlays.add=./b'], 'ab'],
    ['{ add: [./a] }', ['rootfs.overlays.replace=./b'], 'b'],
  ])('the list %s with %j is "%s"', (list, set, names) => {
    expect(overlayNames(load(`${target}rootfs: { overlays: ${list} }`, set, overlays))).toBe(names);
  });

  test("does not drop an extended file's overlays unasked", () => {
    const files = { ...overlays, 'base.yaml': `${target}rootfs: { overlays: [./a] }` };
    expect(overlayNames(load('extends: base.yaml', ['rootfs.overlays.add=./b'], files))).toBe('ab');
    expect(() => load('extends: base.yaml', ['rootfs.overlays=./b'], files)).toThrow(
      /^--set rootfs.overlays: base.yaml:2 has "overlays" too/,
    );
  });

  test('chooses the board, and the files to extend', () => {
    expect(load('board: qemu-aarch64', ['board=qemu-riscv64']).target.id).toMatch(/riscv64|rv64/);
    expect(load(target, ['extends=./more.yaml'], { 'more.yaml': 'packages: [zlib]' }).chosen).toEqual(['zlib']);
  });

  test('finds a path from the working folder, and refuses one that means two things', () => {
    expect(load(`${target}rootfs:`, ['rootfs.overlays=./schemas']).rootfs.overlays).toEqual([
      join(process.cwd(), 'schemas'),
    ]);
    expect(() => load(`${target}rootfs:`, ['rootfs.overlays=./schemas'], { 'schemas/x': '' })).toThrow(
      /^--set rootfs.overlays: ".\/schemas" may be .* or .*\. Write the one that you mean in full/,
    );
  });

  test.each([
    ['version', /^--set: expected KEY=VALUE, .* but found "version"/],
    ['rootfs..hostname=secret', /^--set: expected KEY=VALUE, .* but found "rootfs..hostname=…"/],
    ['version=', /^--set version: nothing follows "="/],
    ['version=release/2', /^--set version: expected a version of up to 64/],
    ['verison=2', /^--set verison: .*Did you mean "version"/],
    ['target.optimise=size', /^--set target.optimise: .*Did you mean "optimize"/],
    ['packages=[zlib, nothing-such]', /^--set packages: .*"nothing-such"/],
    ['packages=[zlib', /^--set packages: the value is read as YAML: /],
    ['target.cpu.name=x', /^--set target.cpu.name: .*base.yaml:1 gives "target.cpu" as one value/],
    ['description.text=x', /^--set description.text: .*manifest.yaml:2 gives "description" as one value/],
    ['x-flags=-O2', /^--set x-flags: an anchor is copied/],
  ])('%s is refused by the name of the flag', (override, mistake) => {
    expect(() => load('extends: base.yaml\ndescription: x', [override], { 'base.yaml': target })).toThrow(mistake);
  });

  test('any text is taken or refused, and is never a crash', () => {
    const file = join(folderWith({ 'manifest.yaml': `${target}packages: [zlib]\nrootfs:` }), 'manifest.yaml');
    const words = ['packages', 'zlib', 'rootfs', 'overlays', 'add', 'source', 'extends', '__proto__', '"', '\\', '0'];
    const values = ['', 'true', '[]', '{}', '{ add: }', '[[', '"', '*a', 'x', '{ ? }'];
    const override = fc
      .tuple(fc.array(fc.constantFrom(...words), { maxLength: 4 }), fc.constantFrom(...values))
      .map(([steps, value]) => `${steps.join('.')}=${value}`);
    const outcome = (set) => {
      try {
        return loadProject(file, { set }).overrides === set;
      } catch (error) {
        return error instanceof InputFailure;
      }
    };
    fc.assert(fc.property(fc.array(override, { maxLength: 2 }), outcome), { seed: 32, numRuns: 80 });
  });

  test('holds when a command loads the project again', () => {
    expect(loadWithGdbserver(load(`${target}rootfs:`, ['rootfs.hostname=lab'])).rootfs.hostname).toBe('lab');
  });

  test('uses a branch that has no pin, says at which commit, and leaves the lock as it was', async () => {
    const repository = gitRepository({ file: '1' });
    repository.git('switch', '--create', 'next');
    const next = repository.commit({ file: '2' });
    const manifest = `${target}packages: { app: { source: { git: ${repository.folder}, ref: main }, build: make } }`;
    const file = join(folderWith({ 'manifest.yaml': manifest }), 'manifest.yaml');
    const warnings = [];
    const options = {
      settings: readSettings({ EMBTK_CACHE_DIR: folderWith() }),
      report: ({ message }) => warnings.push(message),
    };
    const pinnedWith = (set) =>
      withBuildContext(loadProject(file, { set }), options, async (context) => {
        const item = context.project.packages.get('app');
        await (await context.checkouts()).resolve(item.recipe.source.checkout);
        return (await ingredientsOf(item, context))[0].pinned;
      });
    expect(await pinnedWith([])).toBe(repository.first);
    const lock = readFileSync(lockFileOf({ file }), 'utf8');
    expect(await pinnedWith(['packages.app.source.ref=next'])).toBe(next);
    expect(readFileSync(lockFileOf({ file }), 'utf8')).toBe(lock);
    expect(warnings).toEqual([
      expect.stringMatching(`^--set writes no lock, so next of .* is ${next} only in this run`),
    ]);
  });

  test("records no user's number, and says so, unless it only gives the version", async () => {
    const manifest = `${target}rootfs: { users: { app: {} } }`;
    const warnings = [];
    const changed = load(manifest, ['rootfs.users.app.uid=1500']);
    expect(await recordNumbers(changed, (message) => warnings.push(message))).toEqual([]);
    expect(existsSync(lockFileOf(changed))).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/^--set writes no lock, so only in this build user app is 1500/)]);

    const release = load(manifest, ['version=2']);
    expect(await recordNumbers(release, (message) => warnings.push(message))).toEqual([lockFileOf(release)]);
    expect(warnings).toHaveLength(1);
  });
});
