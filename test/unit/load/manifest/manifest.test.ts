import { join } from 'node:path';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { InputFailure } from '../../../../src/base/errors.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { planProject } from '../../../../src/plan/plan.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

describe('mistakes', () => {
  test('all come at once, in order, each with its place and the nearest valid word', () => {
    const manifest = `
target:
  cpu: cortex-a99
toolchain:
  libc: mussl
packages:
  busybx:
  lua: { version: 5.5 }
  app:
    source: { path: ./missing }
    build: cmak
    depends: [zlb]
rootfs:
  hostnme: box
  formats: [squashfz]
`;
    expect(mistakesOf(manifest)).toEqual(
      [
        /:3:8: .*"cortex-a99". Did you mean "cortex-a9"/,
        /:5:9: .*"mussl". Did you mean "musl"/,
        /:7:3: .*"busybx". Did you mean "busybox"/,
        /:8:19: .*"5.5". Did you mean "5.[34]"/,
        /:10:21: there is no folder ".\/missing"/,
        /:11:12: .*"cmak". Did you mean "cmake"/,
        /:12:15: .*"zlb". Did you mean "zlib"/,
        /:14:3: .*"hostnme". Did you mean "hostname"/,
        /:15:13: .*"squashfz". Did you mean "squashfs"/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test.each([
    ['an empty file', '', /:1:1: expected a manifest/],
    ['no target', 'name: box\n', /:1:1: "target" is missing/],
    ['a name that leaves the output folder', `${target}name: ../up\n`, /:2:7: expected a name/],
    ['a later format', `${target}format: 2\n`, /:2:9: /],
    [
      'a package with a stage’s name',
      `${target}packages: { rootfs: { script: 'true' } }`,
      /:2:13: "rootfs" is not a name/,
    ],
    [
      'a package with a toolchain stage’s name',
      `${target}packages: { sdk-tools: { script: 'true' } }`,
      /:2:13: "sdk-tools" is not a name/,
    ],
    ['a source with no build system', `${target}packages: { app: { source: { path: . } } }`, /app has no "build"/],
    ['a build system with no source', `${target}packages: { app: { build: cmake } }`, /app has no "source"/],
    ['a script build with no script', `${target}packages: { app: { build: script } }`, /needs a "script"/],
    ['a script that would be ignored', `${target}packages: { zlib: { script: 'true' } }`, /"script" belongs to/],
    ['a compiler that the toolchain lacks', `${target}packages: { zlib: { compiler: gcc } }`, /\[clang, gcc\]/],
    ['an unknown tool group', `${target}packages: { zlib: { tools: pyton } }`, /Did you mean "python"/],
    [
      'the kernel as a package',
      `${target}packages: [linux]\nkernel: { defconfig: vexpress_defconfig }`,
      /Use the "kernel" section/,
    ],
    ['a package listed twice', `${target}packages: [zlib, lua, zlib]`, /:2:23: "zlib" is already listed/],
  ])('%s is refused', (_, manifest, message) => {
    expect(mistakesOf(manifest)).toEqual([expect.stringMatching(message)]);
  });

  test('any values under the known keys give a plan or a list of mistakes, and never a crash', () => {
    const keys = fc.constantFrom(
      ...'cpu source path url build script depends options version versions when if steps install env default choices kind'.split(
        ' ',
      ),
      ...'zlib lua users formats cpio permissions mode compiler languages config __proto__ constructor'.split(' '),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4, depthSize: 'max' },
        fc.oneof(keys, fc.constantFrom(null, '', '.', 'true', '${{ x }}', 'make', 'host', -1)),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
      ),
    }));
    const sections = fc.dictionary(fc.constantFrom('toolchain', 'packages', 'rootfs', 'kernel', 'name'), value);
    fc.assert(
      fc.property(sections, (manifest) => {
        try {
          return planProject(projectOf(stringify({ target: { cpu: 'cortex-a9' }, ...manifest }))).stages.length > 0;
        } catch (error) {
          if (!(error instanceof InputFailure)) throw error;
          return error.problems.every(({ at }) => at !== undefined);
        }
      }),
    );
  });
});

describe('extends', () => {
  const parent = `
target: { cpu: cortex-a7, optimize: speed }
packages: [zlib, lua: { version: '5.3' }, app: { source: { path: ./app }, build: make, cflags: -DA }]
rootfs: { hostname: parent, overlays: ./overlay, formats: [cpio, jffs2] }
`;
  const files = { 'shared/parent.yaml': parent, 'shared/overlay/a': '', 'shared/app/Makefile': '' };
  const child = (text) => projectOf(`extends: shared/parent.yaml\n${text}`, files);

  test('maps merge and the child wins, however each writes its names', () => {
    const project = child('target: { cpu: Cortex-A9 }\npackages:\n  lua:\n  busybox:\nrootfs: { formats: [squashfs] }');
    expect(project.target.id).toBe('cortex-a9-musl');
    expect(project.chosen).toEqual(['app', 'busybox', 'lua', 'zlib']);
    expect(project.packages.get('lua').version).toMatch(/^5\.3/);
    expect(project.rootfs.hostname).toBe('parent');
    expect(project.rootfs.formats.map(({ name }) => name).sort()).toEqual(['cpio', 'jffs2', 'squashfs']);
  });

  test('a path is relative to the file that holds it', () => {
    expect(child('').rootfs.overlays).toEqual([expect.stringMatching(/shared\/overlay$/)]);
  });

  test('false drops an inherited package or format', () => {
    const project = child('packages: { lua: false }\nrootfs: { formats: { jffs2: no } }');
    expect(project.chosen).toEqual(['app', 'zlib']);
    expect(project.rootfs.formats.map(({ name }) => name)).toEqual(['cpio']);
  });

  test('a source is replaced whole', () => {
    const { recipe } = child('packages: { app: { source: { git: ./app.git } } }').packages.get('app');
    expect(recipe.source.kind).toBe('checkout');
    expect(recipe.cflags.map(({ value }) => value)).toEqual(['-DA']);
  });

  test('a mistake in the parent names the parent', () => {
    expect(mistakesOf('extends: p.yaml', { 'p.yaml': `${target}pakages: []` })).toEqual([
      expect.stringMatching(/^p.yaml:2:1: .*"packages"/),
    ]);
  });

  test('a circle is reported with its chain', () => {
    expect(mistakesOf('extends: p.yaml', { 'p.yaml': 'extends: manifest.yaml' })).toEqual([
      expect.stringMatching(/^p.yaml:1:10: .*manifest.yaml → .*p.yaml → .*manifest.yaml/),
    ]);
  });
});

test('the default name comes from the file and never from its folder', () => {
  expect(loadProject(join(folderWith({ 'my board.yml': target }), 'my board.yml')).name).toBe('my-board');
});
