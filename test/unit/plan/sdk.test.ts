import { menuconfigStage } from '../../../src/commands/configure/menuconfig-stage.js';
import { loadProject } from '../../../src/load/project/load.js';
import { planProject } from '../../../src/plan/plan.js';
import { needsOf } from '../../../src/plan/stage.js';
import { manifestWith } from '../../support/recipes.js';

const big = { kind: 'tools', script: 'true', 'sdk-part': { libraries: 'big/lib', script: './complete.sh' } };
const files = { 'complete.sh': 'true\n' };

test('a package with "sdk-part" is packed into the SDK by a stage of its own', () => {
  const { stages } = planProject(loadProject(manifestWith({ big }, files)));
  const packing = stages.filter((stage) => stage.name.startsWith('sdk-') && needsOf(stage).includes('big'));
  expect(packing.map(({ name }) => name)).toEqual(['sdk-big']);
  expect(Object.keys(packing[0].inputs)).toContain('install/0002-complete.sh');
});

test("no package may have the name of such a part's stage", () => {
  const manifest = manifestWith({ big, 'sdk-big': { script: 'true' } }, files);
  expect(() => loadProject(manifest)).toThrow('"sdk-big" is the name of a built-in stage');
});

test("BusyBox's menuconfig waits for no toolchain, unless its recipe says that it compiles", () => {
  const needs = (keys) => {
    const project = loadProject(manifestWith({ busybox: keys }));
    return needsOf(menuconfigStage(project, project.packages.get('busybox')));
  };
  expect(needs({})).toEqual([]);
  expect(needs({ 'menuconfig-compiles': true })).not.toEqual([]);
});
