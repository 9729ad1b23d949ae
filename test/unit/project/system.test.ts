import { planProject } from '../../../src/plan/plan.js';
import { loadProject } from '../../../src/project/load.js';
import { firmware } from '../../support/firmware.js';

const load = (rootfs, keys = {}, files = {}) => loadProject(firmware({ rootfs, ...keys }, files));
const names = (items) => items.map(({ name }) => name);

test('a time zone is read in any letter case, and brings no other zone', () => {
  const { packages, contents } = load({ timezone: 'america/new york' });
  expect(packages.get('timezone').options.zone).toBe('America/New_York');
  expect(names(contents.image)).toContain('timezone');
  expect(names([...contents.image, ...contents.sdkPackages])).not.toContain('tzdata');
});

test.each([
  [{ timezone: 'Europe/Pariss' }, 'unknown time zone "Europe/Pariss". Did you mean "Europe/Paris"?'],
  [{ timezone: 'Tokyo' }, 'Did you mean "Asia/Tokyo"?'],
  [{ timezone: '../../etc/shadow' }, 'Write a name of the tz database'],
  [{ 'device-manager': 'lua' }, 'unknown device manager "lua"'],
])('%j is refused at its line', (rootfs, message) => {
  const at = expect.objectContaining({ line: expect.any(Number) });
  const problems = [{ at, message: expect.stringContaining(message) }];
  expect(() => load(rootfs)).toThrow(expect.objectContaining({ problems }));
});

test("a device manager of the user's own goes into the image with what it needs", () => {
  const recipe = { 'own/device-managers/hotplug/recipe.yaml': 'script: "true"\ndepends: [zlib]' };
  const { contents } = load({ 'device-manager': 'hotplug' }, { recipes: './own' }, recipe);
  expect(names(contents.image)).toEqual(expect.arrayContaining(['hotplug', 'zlib']));
});

test('the defaults, when stated, change no stage', () => {
  const plan = (rootfs) => planProject(load(rootfs)).stages;
  expect(plan({ 'device-manager': 'devtmpfs', 'merged-usr': false })).toEqual(plan({}));
});
