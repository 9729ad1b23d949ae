import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { InputFailure } from '../../../../src/base/errors.js';
import { planProject } from '../../../../src/plan/plan.js';
import { planRun } from '../../../../src/plan/run.js';
import { planSdkShell } from '../../../../src/commands/shell/stage.js';
import { needsOf } from '../../../../src/plan/stage.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

/** Mostly one of `usual`, and now and then one of `odd`, which may be a mistake. */
const mostly = (usual, odd) =>
  fc.oneof({ weight: 15, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) });
const some = (keys) => fc.record(keys, { requiredKeys: [] });
const few = (key, value) => fc.dictionary(key, value, { maxKeys: 2, noNullPrototype: true });

const owners = { owner: mostly(['root', '7'], ['ann']), group: mostly(['root', '7'], ['lab']) };
const tables = some({
  users: few(
    fc.constantFrom('ann', 'bob', 'cat'),
    some({ uid: mostly([100, 101, 1000, 1001], [0]), groups: mostly(['root'], ['lab']) }),
  ),
  groups: few(fc.constantFrom('lab', 'ann'), some({ gid: mostly([101, 1000, 1001], [0]) })),
  permissions: few(fc.constantFrom('/etc', '/etc/a'), some({ ...owners, mode: fc.constant('0750') })),
  devices: few(
    fc.constantFrom('/dev/a', '/dev/b'),
    some(owners).map((keys) => ({ type: 'char', major: 1, minor: 2, ...keys })),
  ),
});

const names = ['a', 'b', 'c', 'd', 'e'];
const awkward = ['rootfs', 'rootfs-cpio', 'sdk-setup', 'scan-a', 'scan-b', 'host-d', 'host-e', 'kernel'];

/** It needs later letters, so that most graphs have no circle. */
const recipeAt = (index) => {
  const needs = fc.uniqueArray(mostly([...names.slice(index + 1), 'zlib'], [...awkward, 'a', 'gone']), {
    maxLength: 2,
  });
  const keys = some({
    depends: needs,
    'build-depends': needs,
    'host-depends': needs,
    scan: fc.boolean(),
    kind: mostly(['target'], ['host', 'tools']),
    tools: mostly(['python'], ['no-such-group']),
    compiler: mostly(['clang', 'none'], ['gcc']),
    rootfs: tables,
  });
  return fc
    .tuple(keys, mostly([{ script: 'true' }], [{ depends: [] }]))
    .map(([chosen, build]) => ({ ...build, ...chosen }));
};

const projects = fc.record({
  recipes: fc.tuple(...names.map((_, index) => recipeAt(index))),
  manifest: fc
    .tuple(
      fc.uniqueArray(mostly(names, awkward), { minLength: 1, maxLength: 3 }),
      some({ rootfs: tables, kernel: fc.constant({ defconfig: 'vexpress', dtbs: 'arm/vexpress-v2p-ca9' }) }),
    )
    .map(([packages, rest]) => ({ target: { cpu: 'cortex-a9' }, recipes: './recipes', packages, ...rest })),
});

/** Everything that `name` leads to by `depends`, found without the loader's help. */
const reached = (packages, name) => [name, ...packages.get(name).depends.flatMap((each) => reached(packages, each))];

function expectSettled(project) {
  const { packages, rootfs } = project;
  for (const { name, closure } of packages.values()) {
    expect(closure.toSorted()).toEqual([...new Set(reached(packages, name))].sort());
    closure.forEach((each, index) =>
      expect(closure.slice(0, index)).toEqual(expect.arrayContaining(packages.get(each).depends)),
    );
  }
  const uids = rootfs?.accounts.users.map(({ uid }) => uid) ?? [];
  expect(uids.filter(Number.isInteger)).toEqual([...new Set(uids)]);

  const { stages, outputs } = planProject(project);
  const made = new Set();
  for (const stage of stages) {
    expect(made).not.toContain(stage.name);
    expect(needsOf(stage).filter((need) => !made.has(need))).toEqual([]);
    expect(stage.tools.filter((group) => !project.hostImage.groups.has(group))).toEqual([]);
    made.add(stage.name);
  }
  expect(outputs.flatMap(({ parts }) => parts).filter(({ stage }) => !made.has(stage))).toEqual([]);
  expect(new Set(outputs.map(({ name }) => name)).size).toBe(outputs.length);
  const tree = stages.filter(({ name }) => name === 'rootfs');
  expect(JSON.stringify(tree).match(/\b(undefined|NaN)\b/g)).toBeNull();
}

test('a project is refused when it is loaded, with a place for each mistake, or else it plans as a sound graph', () => {
  const seen = { refused: 0, planned: 0 };
  fc.assert(
    fc.property(projects, ({ recipes, manifest }) => {
      const folder = folderWith({
        'manifest.yaml': JSON.stringify(manifest, null, 1),
        ...Object.fromEntries(awkward.map((name) => [`recipes/${name}/recipe.yaml`, 'script: "true"'])),
        ...Object.fromEntries(
          names.map((name, index) => [`recipes/${name}/recipe.yaml`, JSON.stringify(recipes[index], null, 1)]),
        ),
      });
      let project;
      try {
        project = loadProject(join(folder, 'manifest.yaml'));
      } catch (error) {
        if (!(error instanceof InputFailure)) throw error;
        expect(error.problems).not.toEqual([]);
        expect(error.problems.filter(({ at }) => !(at?.file.startsWith(folder) && at.line > 0))).toEqual([]);
        seen.refused++;
        return;
      }
      // The planner has the value alone.
      rmSync(dirname(project.file), { recursive: true });
      expectSettled(project);
      seen.planned++;
    }),
    { numRuns: 200 },
  );
  expect(seen.refused).toBeGreaterThan(40);
  expect(seen.planned).toBeGreaterThan(40);
}, 120_000);

test('a dependency with the name of any other kind of stage is refused where it is named', () => {
  const manifest = (needs) =>
    `${target}recipes: ./recipes\nrootfs: {}\npackages:\n  app: { script: "true", scan: true, depends: [${needs}] }\n`;
  const project = projectOf(manifest(''), { 'recipes/none': '' });
  const stages = [...planProject(project).stages, ...planRun(project, []).stages, planSdkShell(project).setup];
  const others = stages.map(({ name }) => name).filter((name) => !project.packages.has(name));
  expect(others).toEqual(expect.arrayContaining(['rootfs', 'scan-app', 'sdk-setup']));
  for (const name of others) {
    expect(mistakesOf(manifest(name), { [`recipes/${name}/recipe.yaml`]: 'script: "true"' })).toEqual([
      `manifest.yaml:5:48: "${name}" is the name of a built-in stage. Rename that package.`,
    ]);
  }
});

test('a package called host-NAME is never taken for the container build of NAME', () => {
  const packages = 'packages:\n  app: { script: "true", host-depends: zlib }\n  host-zlib: { script: "true" }\n';
  expect(mistakesOf(target + packages)).toEqual([
    'manifest.yaml:4:3: host-zlib is also what zlib is called when built for the container. Rename host-zlib.',
  ]);
});

test('a Kconfig fragment that is not text is refused when the project is loaded', () => {
  expect(
    mistakesOf(`${target}packages:\n  busybox: { fragments: ./a.config }\n`, { 'a.config': 'a long\0line' }),
  ).toEqual([expect.stringMatching(/^a\.config:1:1: this file has zero bytes/)]);
});
