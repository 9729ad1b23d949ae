import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { planProject } from '../../../../src/plan/plan.js';
import { quote } from '../../../../src/formats/shell-words.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const recipes = {
  'recipes/codec/recipe.yaml': `
version: '2'
versions:
  '1': { cflags: -DOLD }
  '2': { cflags: -DNEW }
options:
  tls: { default: false, help: Encrypts. }
  level: { default: 3 }
  backend: { default: soft, choices: [soft, hard] }
  banner: { default: hello }
when:
  - if: { tls: true }
    depends: zlib
  - if: { backend: hard, arch: arm }
    refuse: there is no hardware codec on \${{ cpu }}. Choose soft.
script: echo \${{ banner }}
cflags: ['-DLEVEL=\${{ level }}']
`,
  'recipes/media/player/recipe.yaml': 'script: "true"\ndepends: { codec: { options: { tls: true } } }',
  'recipes/media/recorder/recipe.yaml': 'script: "true"\ndepends: { codec: { options: { tls: false } } }',
  'recipes/generator/recipe.yaml': 'kind: host\nscript: "true"',
};
const manifest = (packages) => `${target}recipes: ./recipes\npackages: ${packages}`;
const load = (packages) => projectOf(manifest(packages), recipes);
const mistakes = (packages) => mistakesOf(manifest(packages), recipes);
const flags = (item) => item.recipe.cflags.map(({ value }) => value);
const stage = (project, name) => planProject(project).stages.find((each) => each.name === name);

test('a version brings its own keys, and the manifest’s flags come last', () => {
  expect(flags(load('[codec]').packages.get('codec'))).toEqual(['-DLEVEL=3', '-DNEW']);
  const item = load('{ codec: { version: 1, options: { level: 9 }, cflags: -g } }').packages.get('codec');
  expect(flags(item)).toEqual(['-DLEVEL=9', '-DOLD', '-g']);
});

test('a dependency follows an option', () => {
  expect(load('[codec]').packages.has('zlib')).toBe(false);
  expect(load('{ codec: { options: { tls: Yes } } }').packages.get('codec').depends).toEqual(['zlib']);
});

test('a package turns on an option of one that was met before it', () => {
  const { options, depends } = load('[codec, player]').packages.get('codec');
  expect([options.tls, depends]).toEqual(['true', ['zlib']]);
});

test.each([
  ['two packages', '[player, recorder]', /player → codec needs "true", but recorder → codec needs "false"/],
  [
    'the manifest and a package',
    '{ player: , codec: { options: { tls: no } } }',
    /manifest.yaml:3 sets "false", but player → codec needs "true"/,
  ],
])('a conflict between %s names both sides', (_, packages, message) => {
  expect(mistakes(packages)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['{ codec: { options: { tsl: true } } }', /Did you mean "tls"/],
  ['{ codec: { options: { tls: perhaps } } }', /takes true or false/],
  ['{ codec: { options: { level: high } } }', /takes a whole number/],
  ['{ codec: { options: { backend: sof } } }', /Did you mean "soft"/],
  ['{ codec: { options: { backend: HARD } } }', /manifest.yaml:3:13: codec: there is no hardware codec on cortex-a9/],
  ['{ codec: { cflags: "${{ levle }}" } }', /Did you mean "level"/],
  ['{ zlib: { version: 0.9 } }', /give its "source" too/],
  ['{ a: { script: x, depends: b }, b: { script: x, depends: c }, c: { script: x, depends: a } }', /a → b → c → a/],
  ['{ a: { script: x, depends: generator } }', /List it under "host-depends"/],
])('%s is a mistake', (packages, message) => {
  expect(mistakes(packages)).toEqual([expect.stringMatching(message)]);
});

test('an option’s value stays text in a script', () => {
  const banner = `it's $(exit 1); "so"`;
  const { script } = load(`{ codec: { options: { banner: ${JSON.stringify(banner)} } } }`).packages.get('codec').recipe;
  expect(execFileSync('sh', ['-ec', script.text], { encoding: 'utf8' })).toBe(`${banner}\n`);
});

test('a shell reads any quoted text back as one word', () => {
  const words = fc.sample(fc.string({ unit: 'binary-ascii' }), 300).map((word) => word.replaceAll('\0', ''));
  const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${words.map(quote).join(' ')}`], { encoding: 'utf8' });
  expect(printed.split('\0').slice(0, -1)).toEqual(words);
});

test('a user’s recipe comes before the built-in one of its name', () => {
  const project = projectOf(manifest('[zlib]'), { 'recipes/zlib/recipe.yaml': 'script: echo mine' });
  expect(project.packages.get('zlib').recipe.script.text).toBe('echo mine');
});

test('a manifest’s patches come after the recipe’s', () => {
  const own = projectOf(`${target}packages: [musl]`).packages.get('musl').recipe.patches;
  const { patches } = projectOf(`${target}packages: { musl: { patches: a.patch } }`, { 'a.patch': '' }).packages.get(
    'musl',
  ).recipe;
  expect(patches).toEqual([...own, { file: expect.stringMatching(/a\.patch$/), strip: 1 }]);
});

test('another source drops the recipe’s patches, and says so', () => {
  const project = projectOf(`${target}packages: { musl: { source: { path: . } } }`);
  expect(project.packages.get('musl').recipe.patches).toEqual([]);
  expect(project.notes).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/patches are not applied/) }),
  ]);
});

test('a host build of a package is the same for every target, whatever flags the target’s has', () => {
  const packages = (extra) => `packages: { zlib: ${extra}, app: { script: x, host-depends: zlib } }`;
  const arm = projectOf(`${target}${packages('{ cflags: -mthumb }')}`);
  const mips = projectOf(`target: { cpu: mips32r2 }\n${packages('{}')}`);
  expect(stage(arm, 'host-zlib')).toEqual(stage(mips, 'host-zlib'));
  expect(stage(arm, 'zlib').inputs['env.sh'].text).toContain('-mthumb');
});

test('a stage sees what its dependencies need to run, but not what they needed to build', () => {
  const project = load(
    '{ a: { script: x, depends: b }, b: { script: x, depends: zlib, build-depends: lua, host-depends: generator } }',
  );
  const seen = Object.values(stage(project, 'a').inputs).flatMap((input) => input.stage ?? []);
  expect(seen.sort()).toEqual(['b', 'zlib']);
});
