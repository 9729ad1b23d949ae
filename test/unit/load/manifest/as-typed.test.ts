import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { parse } from 'yaml';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import { applyEdits } from '../../../../src/load/manifest/yaml-edit.js';
import { planProject } from '../../../../src/plan/plan.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { ambiguitiesIn, patternNotes } from '../../../../src/load/recipe/warnings.js';
import { nearest } from '../../../../src/base/text/nearest.js';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';
import { ownSchema } from '../../../support/schemas.js';

const files = {
  'app/Makefile': '',
  'a/x': '',
  'sub/b/x': '',
  'my overlay/x': '',
  'odd\\name/x': '',
  '1.patch': '',
  '2.patch': '',
  'sub/post.sh': 'true',
  'sub/board.dts': '/dts-v1/;',
  'sub/other.dts': '/dts-v1/;',
};
const whole = (text) => (text.includes('target:') ? text : target + text);
const app = (keys) => `packages:\n  app:\n    source: ./app\n    build: make\n    ${keys}`;
const folder = folderWith(files);
const load = (text) => loadProject(join(folder, 'manifest.yaml'), whole(text));
const withoutPlaces = (value) => JSON.stringify(value, (key, each) => (key === 'at' ? undefined : each));
const meaning = (text) => {
  const project = load(text);
  return withoutPlaces([project.notes, project.chosen, planProject(project).stages]);
};
const schemaMistakes = ownSchema('manifest');

test.each([
  ['target: { cpu: x86_64 }', 'target: { cpu: x86-64 }'],
  ['target: { cpu: amd64, optimize: -O2 }', 'target: { cpu: x86-64, optimize: speed }'],
  [
    'target: { cpu: mips32, optimize: -Os, endian: le, debug: y }',
    'target: { cpu: mips32, endian: little, debug: true }',
  ],
  ['target:\n  cpu: mips32\n  cflags: -DA=1, -DB', 'target: { cpu: mips32, cflags: [-DA=1, -DB] }'],
  ['toolchain: { languages: [cpp], compiler: llvm }', ''],
  [
    'toolchain:\n  languages: c, cxx\n  debug-tools: strace gdbserver',
    'toolchain: { debug-tools: [strace, gdbserver] }',
  ],
  ['x-common: &c { cflags: -g }\npackages: { zlib: { <<: *c, x-why: [a] } }', 'packages: { zlib: { cflags: -g } }'],
  ['packages: busybox, lua', 'packages: [busybox, lua]'],
  ['packages:\n  busybox\n  lua', 'packages: [busybox, lua]'],
  ['packages: { busybox: y, zlib: n, lua: 5.3 }', 'packages: { busybox: {}, lua: { version: 5.3 } }'],
  ['packages: { lua: { options: { luac: y } } }', 'packages: { lua: { options: { luac: true } } }'],
  ['packages: { app: { source: ./app, build: make } }', 'packages: { app: { source: { path: app }, build: make } }'],
  ...['git@example.org:a/b', 'https://example.org/b.git'].map((url) => [
    `packages: { app: { source: '${url}', build: make } }`,
    `packages: { app: { source: { git: '${url}' }, build: make } }`,
  ]),
  [app('depends: zlib popt'), app('depends: [zlib, popt]')],
  [app('tools: cmake,python'), app('tools: [cmake, python]')],
  [app('patches: 1.patch 2.patch'), app('patches: [1.patch, 2.patch]')],
  [app('source-dir: src\\lib'), app('source-dir: src/lib')],
  ['rootfs:\n  formats: squashfs, cpio', 'rootfs: { formats: [squashfs, cpio] }'],
  ['rootfs:\n  overlays: ./my overlay, .\\sub\\b a', 'rootfs: { overlays: [my overlay, sub/b, a] }'],
  [`rootfs: { overlays: '~/${relative(homedir(), folder)}/a' }`, 'rootfs: { overlays: a }'],
  ['rootfs: { post-build: .\\sub\\post.sh }', 'rootfs: { post-build: sub/post.sh }'],
  ['rootfs:\n  remove: /a b /c, /d', "rootfs: { remove: ['/a b', /c, /d] }"],
  [
    'rootfs:\n  groups: a b\n  users:\n    u:\n      groups: a, b',
    'rootfs: { groups: [a, b], users: { u: { groups: [a, b] } } }',
  ],
  [
    'kernel:\n  defconfig: a\n  dtbs: sub\\board.dts sub/other.dts',
    'kernel: { defconfig: a, dtbs: [sub/board.dts, sub/other.dts] }',
  ],
])('%j means %j, and fits the schema', (typed, clean) => {
  expect(meaning(typed)).toBe(meaning(clean));
  expect(schemaMistakes(parse(whole(typed), { merge: true }))).toEqual([]);
});

test('a folder whose name really holds a backslash is that folder', () => {
  expect(basename(load('rootfs: { overlays: odd\\name }').rootfs.overlays[0])).toBe('odd\\name');
});

test('an option whose default is "n" stays text', () => {
  expect(load(app('options: { parity: { default: n } }')).packages.get('app').options).toEqual({ parity: 'n' });
});

test('a version alone keeps the settings that the entry inherits', () => {
  const base = `${target}packages: { lua: { options: { luac: true } } }`;
  const { packages } = projectOf('extends: base.yaml\npackages: { lua: 5.3 }', { 'base.yaml': base });
  expect(packages.get('lua')).toMatchObject({ version: expect.stringMatching(/^5\.3/), options: { luac: 'true' } });
});

test('the menus can edit the short forms', () => {
  const edited = (text, path, value) => parse(applyEdits(text, [{ path, value }]));
  expect(edited('packages: busybox, lua\n', ['packages', 'lua'])).toEqual({ packages: ['busybox'] });
  expect(edited('packages:\n  lua: 5.3\n', ['packages', 'lua', 'scan'], true).packages.lua).toEqual({
    version: '5.3',
    scan: true,
  });
});

test.each([
  ...['aarch64', 'ARM64', 'armv8-a', 'cortex-a57', 'cortex-a73'].map((cpu) => [
    `target: { cpu: ${cpu} }`,
    '"cpu: cortex-a53"',
  ]),
  ['target: { cpu: armv7l }', '"cpu: cortex-a7"'],
  ['target: { cpu: mipsel }', '"cpu: mips32r2" and "endian: little"'],
  ['target: { cpu: cortex-m4 }', 'Microcontrollers'],
  ['target: { cpu: i686 }', 'only 64-bit'],
  ['target: { cpu: cortex-a9, optimize: -O3 }', '"cflags: [-O3]"'],
  ['target: cortex-a9', 'Write { cpu: cortex-a9 }.'],
  ['toolchain: gcc', 'Write { compiler: gcc }.'],
  ['rootfs: squashfs', 'Write { formats: squashfs }.'],
  ['packages: { app: ./app }', 'Write { source: ./app }.'],
  ['overlays: a', 'It belongs under "kernel" or "rootfs".'],
  ['.shared: {}', 'write "x-shared"'],
  ['packages: [sshd]', '"dropbear"'],
  ['packages: busybox, luaa', 'unknown package "luaa". Did you mean "lua"?'],
  ['toolchain:\n  languages: c, rust', 'unknown language "rust". The choices are c, c++'],
  [app('env: [A=1]'), 'Write "A: …"'],
  [app('deps: zlib'), 'Did you mean "depends"?'],
  ['rootfs: { overlays: C:\\work\\a }', 'a path of Windows'],
  ['rootfs: { overlays: $HOME/a }', 'Variables are not expanded'],
  ['rootfs: { overlays: ~/no-such-overlay }', join(homedir(), 'no-such-overlay')],
  ['rootfs:\n  overlays: ./a ./gone', 'no folder "./gone"'],
])('%j gets one message, with %j', (typed, words) => {
  expect(mistakesOf(whole(typed), files)).toEqual([expect.stringContaining(words)]);
});

test.each(['', '# to do\n', '---\n', '{}', 'description: Soon'])('a recipe file of %j is refused', (recipe) => {
  expect(mistakesOf(`${target}recipes: r\npackages: app`, { 'r/app/recipe.yaml': recipe })).toEqual([
    expect.stringMatching(/^r\/app\/recipe.yaml:.*nothing about what to build/),
  ]);
});

test('every swap of two letters in a name finds it, and other projects find nothing', () => {
  const names = ['busybox', 'dropbear', 'libevent', 'libffi', 'libnl', 'libpng', 'lua', 'openssl', 'zlib', 'jq'];
  for (const name of names.slice(0, -1)) {
    for (let at = name.startsWith('lib') ? 3 : 0; at < name.length - 1; at++) {
      const slip = name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2);
      if (slip.replace(/^lib/, '').length > 2) expect([slip, nearest(slip, names)]).toEqual([slip, name]);
    }
  }
  const others = ['curl', 'libuv', 'libusb', 'python', 'openvpn', 'go', 'nginx', 'glib2', ''];
  expect(others.filter((other) => nearest(other, names))).toEqual([]);
});

describe('several items where one is read', () => {
  test.each([
    ['configure-args: -DFIRST=1 -DSECOND=2', '[-DFIRST=1, -DSECOND=2]'],
    ['configure-args: "--enable-a --disable-b"', '[--enable-a, --disable-b]'],
    ['configure-args: [-DA=1 -DB=2]', '[-DA=1, -DB=2]'],
    ['configure-args: -DA=1,-DB=2', '[-DA=1, -DB=2]'],
    ['configure-args: |\n      --a \\\n      --b', '[--a, --b]'],
    ['configure-args: [--with=a,b]', "'--with=a,b'"],
    ['make-args: CFLAGS="-O2 -g" V=1', "['CFLAGS=-O2 -g', V=1]"],
    ['make-args: CFLAGS="-O2 -g"', "['CFLAGS=-O2 -g']"],
    ['install-args: PREFIX=/usr install-lib', '[PREFIX=/usr, install-lib]'],
    ['make-dirs: lib, src', '[lib, src]'],
    ['cflags: -DA=1, -DB', '[-DA=1, -DB]'],
    ['ldflags: [-Wl,-z,now]', "'-Wl,-z,now'"],
  ])('%j is a mistake that shows %s', (line, form) => {
    const mistakes = mistakesOf(whole(app(line)), files);
    expect(mistakes).toEqual([expect.stringMatching(`^manifest.yaml:6:\\d+: "${line.split(':')[0]}" `)]);
    expect(mistakes[0]).toContain(form);
  });

  test("so is a flag of the target's that YAML has cut", () => {
    expect(mistakesOf('target: { cpu: cortex-a9, cflags: [-Wp,-DA=1] }')).toEqual([
      expect.stringContaining("write '-Wp,-DA=1'"),
    ]);
  });

  test('so is the value of a condition', () => {
    const mistakes = mistakesOf(whole(app('when:\n      - if:\n          libc: musl, glibc')), files);
    expect(mistakes).toEqual([expect.stringContaining('[musl, glibc]')]);
  });

  test.each([
    ['make-args: CFLAGS=-O2 -g', ['CFLAGS=-O2 -g']],
    ["make-args: ['A=1 B=2']", ['A=1 B=2']],
    ['make-args: [CC=ccache gcc, A=1,B=2]', ['CC=ccache gcc', 'A=1', 'B=2']],
    ['make-args: CPU=${{ cpu }}', ['CPU=cortex-a9']],
    ['cflags: -O2 -g', ['-O2 -g']],
  ])('%j is %j, with no note', (line, values) => {
    const { notes, packages } = load(app(line));
    expect(notes).toEqual([]);
    expect(packages.get('app').recipe[line.split(':')[0]].map(({ value }) => value)).toEqual(values);
  });

  test('no built-in recipe or example has one', () => {
    const catalogue = new Catalogue([], []);
    const recipes = [
      ...[...catalogue.recipes.keys()].map((name) => [name, catalogue.recipe(name)]),
      ...[...catalogue.buildSystems.keys()].map((name) => [name, catalogue.buildSystem(name)]),
    ];
    expect(recipes.length).toBeGreaterThan(30);
    for (const [name, recipe] of recipes) {
      const parts = [recipe, ...(recipe.when ?? []), ...(recipe.versions ?? []).map(({ value }) => value)];
      expect(parts.flatMap((part) => [...ambiguitiesIn(name, part, [recipe]), ...patternNotes(name, part)])).toEqual(
        [],
      );
    }
    const examples = readdirSync(`${checkout}examples`).filter((name) => !name.includes('.'));
    expect(examples.flatMap((name) => loadProject(`${checkout}examples/${name}/manifest.yaml`).notes)).toEqual([]);
  });
});
