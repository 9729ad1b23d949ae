import { chmodSync, readFileSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { BuildContext } from '../../../../src/run/build-context.js';
import { ingredientsOf, keyOf } from '../../../../src/run/cache/keys.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { narrowPlan, planProject } from '../../../../src/plan/plan.js';
import { needsOf } from '../../../../src/plan/stage.js';
import { withoutComments } from '../../../../src/formats/shell-comments.js';
import { folderWith } from '../../../support/folders.js';
import { projectOf, target } from '../../../support/projects.js';

/** Each stage's key, as if every change of a key changed that stage's result. */
async function keysOf(project) {
  const { inputs } = new BuildContext(project);
  const keys = {};
  for (const stage of planProject(project).stages) {
    const digest = async (input) => (input.kind === 'result' ? keys[input.stage] : (await inputs.read(input)).digest);
    keys[stage.name] = keyOf(await ingredientsOf(stage, project.hostImage, digest));
  }
  return keys;
}

const differing = (a, b) =>
  Object.keys(b)
    .filter((name) => a[name] !== b[name])
    .sort();

const manifest = `name: box
${target}packages:
  zlib:
  lib:
    source: { url: 'https://one.invalid/lib-1.tar.gz', sha256: ${'a'.repeat(64)} }
    build: make
  app:
    description: Größe
    source: { path: ./app }
    depends: [zlib, lib]
    script: |
      make
      make install
rootfs:
  hostname: box
  overlays: ./overlay
  formats: { cpio: , jffs2: { erase-block: 64KiB } }
`;
const files = { 'app/main.c': 'one', 'overlay/etc/motd': 'one' };
const images = ['rootfs', 'rootfs-cpio', 'rootfs-jffs2'];

describe('a key', () => {
  let clean;
  beforeAll(async () => (clean = await keysOf(projectOf(manifest, files))));
  const changedBy = async (text) => differing(clean, await keysOf(projectOf(text, files)));

  test.each([
    ['the folder', manifest],
    ['CRLF', manifest.replaceAll('\n', '\r\n')],
    ['a byte-order mark', `\uFEFF${manifest}`],
    ['the project’s name', manifest.replace('name: box', 'name: other')],
    ['a description', manifest.replace('Größe', 'Size')],
    ['a download’s URL', manifest.replace('one.invalid/lib-1', 'two.invalid/v1')],
    ['the order of dependencies', manifest.replace('zlib, lib', 'lib, zlib')],
    ['the letter case of a fixed word', manifest.replace('cortex-a9', 'CORTEX-A9')],
    ['a default that is spelled out', `${manifest}toolchain: { compiler: clang, libc: musl }`],
    ['a size limit', manifest.replace('64KiB', '64KiB, max-size: 4MiB')],
  ])('does not depend on %s', async (_, text) => {
    expect(await changedBy(text)).toEqual([]);
  });

  test.each([
    ['a script', ['make install', 'make all install'], ['app', ...images, 'sdk-packages']],
    ['a hash', ['aaaa', 'bbbb'], ['app', 'lib', ...images, 'sdk-packages']],
    ['a flag', ['zlib:\n', 'zlib: { cflags: -g }\n'], ['app', ...images, 'sdk-packages', 'zlib']],
    ['a tool group', ['build: make', 'build: make\n    tools: python'], ['app', 'lib', ...images, 'sdk-packages']],
    ['the host name', ['hostname: box', 'hostname: other'], images],
    ['a format’s option', ['64KiB', '128KiB'], ['rootfs-jffs2']],
  ])('changes with %s, in the stages that it reaches and no others', async (_, [before, after], stages) => {
    expect(await changedBy(manifest.replace(before, after))).toEqual(stages);
  });

  test.each([
    [
      'an edit that keeps size and time',
      (file) => {
        const { atime, mtime } = statSync(file);
        writeFileSync(file, readFileSync(file).reverse());
        utimesSync(file, atime, mtime);
      },
    ],
    ['an execute bit', (file) => chmodSync(file, 0o755)],
    ['a new link', (file) => symlinkSync('motd', `${file}.link`)],
  ])('notices %s in an overlay, and no package’s does', async (_, edit) => {
    const folder = folderWith({ ...files, 'manifest.yaml': manifest });
    edit(join(folder, 'overlay/etc/motd'));
    expect(differing(clean, await keysOf(loadProject(join(folder, 'manifest.yaml'))))).toEqual(images);
  });

  test('is the same for two sets of ingredients exactly when they are equal', () => {
    const ingredients = fc.dictionary(fc.constantFrom('a', 'b', 'a,b', '"'), fc.constantFrom('', 'a', 'b', '","'));
    const sorted = (each) => JSON.stringify(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)));
    fc.assert(
      fc.property(ingredients, ingredients, (a, b) => (keyOf(a) === keyOf(b)) === (sorted(a) === sorted(b))),
      { numRuns: 2000 },
    );
  });

  test('leaves out a shipped script’s comments, but not the text of its here-documents', () => {
    expect(withoutComments("#!/bin/sh\n# why\ncat <<'END'\n# kept\nEND\n  # why\necho '#' # kept\n")).toBe(
      "#!/bin/sh\ncat <<'END'\n# kept\nEND\necho '#' # kept\n",
    );
  });
});

describe('for any graph of packages, the plan', () => {
  const graphs = fc
    .array(fc.uniqueArray(fc.nat(7), { maxLength: 3 }), { minLength: 1, maxLength: 8 })
    .map((all) =>
      all.map((needs, index) => [
        `p${index}`,
        { script: 'true', depends: needs.filter((need) => need < index).map((need) => `p${need}`) },
      ]),
    );
  const planOf = (entries) =>
    planProject(
      projectOf(target + stringify({ packages: Object.fromEntries(entries), rootfs: { formats: ['cpio'] } })),
    );
  const closure = (entries, name) =>
    entries.find(([each]) => each === name)[1].depends.flatMap((need) => [need, ...closure(entries, need)]);
  const packagesIn = (names) => names.filter((name) => /^p\d/.test(name)).sort();
  const holds = (property) => fc.assert(fc.property(graphs, property), { numRuns: 20 });

  test('has each stage after those that it needs, and gives it its declared dependencies alone', () =>
    holds((entries) => {
      const { stages } = planOf(entries);
      stages.forEach((stage, index) =>
        expect(stages.slice(0, index).map(({ name }) => name)).toEqual(expect.arrayContaining(needsOf(stage))),
      );
      for (const [name] of entries) {
        const stage = stages.find((each) => each.name === name);
        expect(packagesIn(needsOf(stage))).toEqual(packagesIn([...new Set(closure(entries, name))]));
      }
    }));

  test('does not depend on the order of the manifest', () =>
    holds((entries) => void expect(planOf(entries.toReversed())).toEqual(planOf(entries))));

  test('narrows to one package and what that needs', () =>
    holds((entries) => {
      const [name] = entries.at(-1);
      const { stages, outputs } = narrowPlan(planOf(entries), [name]);
      expect(packagesIn(stages.map((stage) => stage.name))).toEqual(
        packagesIn([...new Set([name, ...closure(entries, name)])]),
      );
      expect(outputs).toEqual([]);
    }));
});
