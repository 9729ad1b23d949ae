import { mistakesOf, projectOf, target } from '../../../support/projects.js';

const host = (name) => `rootfs: { hostname: ${name} }\n`;
const recipe = (description) => `description: ${description}\nscript: 'true'\n`;
const describes = (project, name) => project.packages.get(name).recipe.description;

describe('a list under extends', () => {
  test('later files win, and the manifest wins over all', () => {
    const files = { 'a.yaml': `${target}${host('a')}packages: [zlib]`, 'b.yaml': `${host('b')}packages: [lua]` };
    expect(projectOf('extends: [a.yaml, b.yaml]', files)).toMatchObject({
      chosen: ['lua', 'zlib'],
      rootfs: { hostname: 'b' },
    });
    expect(projectOf('extends: [b.yaml, a.yaml]', files).rootfs.hostname).toBe('a');
    expect(projectOf(`extends: [a.yaml, b.yaml]\n${host('own')}`, files).rootfs.hostname).toBe('own');
  });

  test('a file that two others extend does not undo what the first of them sets', () => {
    const project = projectOf('extends: [small.yaml, debug.yaml]', {
      'common.yaml': `${target}${host('common')}packages: [lua, zlib]`,
      'small.yaml': `extends: common.yaml\n${host('small')}packages: { lua: false }`,
      'debug.yaml': 'extends: common.yaml\ntarget: { debug: true }',
    });
    expect(project).toMatchObject({ chosen: ['zlib'], rootfs: { hostname: 'small' }, target: { debug: true } });
  });

  test('diamonds upon diamonds are read once each', () => {
    const names = (level) => [...'abcdef'].map((letter) => `${letter}${level}.yaml`);
    const files = Array.from({ length: 15 }, (_, level) =>
      names(level).map((name) => [name, level === 14 ? target : `extends: [${names(level + 1)}]`]),
    );
    expect(projectOf(`extends: [${names(0)}]`, Object.fromEntries(files.flat())).target.id).toBe('cortex-a9-musl');
  });

  test.each([
    ['[a.yaml, loop.yaml]', /^loop.yaml:1:19: "extends" goes round: .*manifest.yaml → .*loop.yaml → .*manifest.yaml/],
    ['[a.yaml, ./a.yaml]', /^manifest.yaml:1:19: this file is already in the list/],
    ['[a.yaml, b.yaml]', /^manifest.yaml:1:19: there is no file "b.yaml"/],
  ])('%s is refused at the item', (files, mistake) => {
    const others = { 'a.yaml': target, 'loop.yaml': 'extends: [a.yaml, manifest.yaml]' };
    expect(mistakesOf(`extends: ${files}`, others)).toEqual([expect.stringMatching(mistake)]);
  });
});

describe('the recipes folders of fragments', () => {
  const files = {
    'a/m.yaml': `${target}recipes: r\npackages: [app, only-a, zlib]`,
    'a/r/app/recipe.yaml': recipe('of a'),
    'a/r/only-a/recipe.yaml': recipe('of a'),
    'a/r/zlib/recipe.yaml': recipe('of a'),
    'b/m.yaml': 'recipes: r',
    'b/r/app/recipe.yaml': recipe('of b'),
    'r/other/recipe.yaml': recipe('own'),
  };

  test('are all searched before the built-in one, those of later files first', () => {
    const project = projectOf('extends: [a/m.yaml, b/m.yaml]\nrecipes: r\npackages: [other]', files);
    const found = ['app', 'only-a', 'zlib', 'other'].map((name) => describes(project, name));
    expect(found).toEqual(['of b', 'of a', 'of a', 'own']);
  });

  test('only add names where "extends: FILE" and a list of its own replace them', () => {
    const project = projectOf('extends: a/m.yaml\nrecipes: r', files);
    expect(describes(project, 'only-a')).toBe('of a');
    expect(describes(project, 'zlib')).toBe(describes(projectOf(`${target}packages: [zlib]`), 'zlib'));
    expect(describes(projectOf('extends: a/m.yaml', files), 'zlib')).toBe('of a');
  });
});

describe('board', () => {
  const files = {
    'r/boards/one.yaml': `target: { cpu: cortex-a7 }\nrootfs: { hostname: one, overlays: one }\npackages: [zlib]`,
    'r/boards/one/etc/motd': '',
    'r/boards/two.yaml': 'target: { cpu: cortex-a53 }',
    'r/boards/one-plus.yaml': 'board: one\nrecipes: more\npackages: [app]',
    'r/boards/more/app/recipe.yaml': recipe('of the board'),
    'common.yaml': `board: one\nrecipes: r\n${host('common')}`,
  };

  test('lies under the manifest and what it extends, with paths from its own file', () => {
    const { target, rootfs, chosen } = projectOf('extends: common.yaml\npackages: [lua]', files);
    expect([target.id, rootfs.hostname, chosen]).toEqual(['cortex-a7-musl', 'common', ['lua', 'zlib']]);
    expect(rootfs.overlays).toEqual([expect.stringMatching(/r\/boards\/one$/)]);
  });

  test('replaces an inherited board whole', () => {
    const { target, chosen } = projectOf('extends: common.yaml\nboard: Two', files);
    expect([target.id, chosen]).toEqual(['cortex-a53-musl', []]);
  });

  test('may start from another board, and bring recipes', () => {
    expect(projectOf('recipes: r\nboard: one-plus', files).chosen).toEqual(['app', 'zlib']);
  });

  test('may start from the board that it hides', () => {
    const project = projectOf('recipes: [mine, r]\nboard: one', {
      ...files,
      'mine/boards/one.yaml': `board: one\n${host('mine')}`,
    });
    expect([project.target.id, project.rootfs.hostname]).toEqual(['cortex-a7-musl', 'mine']);
  });

  test('an unknown name, a circle and a mistake in the board each have their place', () => {
    expect(mistakesOf('recipes: r\nboard: one-plsu', files)).toEqual([
      expect.stringMatching(/^manifest.yaml:2:8: unknown board "one-plsu". Did you mean "one-plus"/),
    ]);
    expect(
      mistakesOf('recipes: r\nboard: a', { 'r/boards/a.yaml': 'board: b', 'r/boards/b.yaml': 'board: a' }),
    ).toEqual([expect.stringMatching(/^r\/boards\/b.yaml:1:8: "board" goes round/)]);
    expect(mistakesOf('recipes: r\nboard: a', { 'r/boards/a.yaml': `${target}pakages: []` })).toEqual([
      expect.stringMatching(/^r\/boards\/a.yaml:2:1: unknown key/),
    ]);
  });
});
