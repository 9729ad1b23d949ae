import { existsSync, readFileSync } from 'node:fs';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import { loadHostImage } from '../../../../src/load/catalogue/host-image.js';
import { cataloguePage, withPackageTable } from '../../../../maintain/catalogue-page.js';
import { otherTrial } from '../../../../maintain/trial-toolchains.js';
import { loadListing } from '../../../../src/load/project/listing.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { checkLocks } from '../../../../src/load/project/versions.js';
import { lockBeside } from '../../../../src/load/recipe/lock-file.js';
import { requestsOfFile } from '../../../../src/fetch/locks/pin-requests.js';
import { openLock } from '../../../../src/fetch/locks/write-lock.js';
import { manifestWith } from '../../../support/recipes.js';

const problems = [];
const catalogue = new Catalogue([], problems);
const recipes = [...catalogue.recipes.values()].map(({ name, file }) => ({ file, recipe: catalogue.recipe(name) }));

function pinsOf(part) {
  const inputs = [part.source, ...(part['extra-sources'] ?? []).map(({ value }) => value), ...(part.patches ?? [])];
  const inner = [...(part.versions ?? []).map(({ value }) => value), ...(part.when ?? [])];
  return [...inputs.flatMap((input) => input?.pin ?? []), ...inner.flatMap(pinsOf)];
}

test("every pin of every recipe and of the host image is in apt, in Debian's pool and in a permanent place", () => {
  const { base, groups } = loadHostImage();
  const ofRecipes = recipes.flatMap(({ recipe }) => pinsOf(recipe));
  const pins = [...ofRecipes, ...[base, ...groups.values()].flatMap(({ packages }) => packages)];
  const inPool = ({ urls, file }) =>
    urls.some((url) => /debian\.org\/.*\/pool\//.test(url) && url.endsWith(`/${file}`));
  expect(ofRecipes.length).toBeGreaterThan(60);
  expect(pins.filter((pin) => !pin.apt || !inPool(pin) || !/^[0-9a-f]{40}$/.test(pin.snapshot))).toEqual([]);
});

test('each lock holds what its recipe names, in its version, and no more: "npm run pin" has been run', () => {
  for (const { file, recipe } of recipes) {
    checkLocks([recipe], problems);
    const named = [...new Set(requestsOfFile(file, problems).map(({ entry }) => entry))].sort();
    expect([file, ...openLock(lockBeside(file)).downloads.keys()]).toEqual([file, ...named]);
    expect([file, existsSync(lockBeside(file))]).toEqual([file, named.length > 0]);
  }
  expect(problems).toEqual([]);
});

test('the manual lists the packages as they are: "npm run docs" has been run', () => {
  const page = readFileSync(cataloguePage, 'utf8');
  expect(page).toBe(withPackageTable(page));
  expect(page).toMatch(/^\| languages +\| lua +\| 5\.4\.\d+, 5\.3\.\d+ /m);
});

describe('a version', () => {
  const chosen = (packages, name) => loadProject(manifestWith(packages)).packages.get(name);

  test('is taken as the manual lists it, for every package, and is what reports say', () => {
    const listed = loadListing([]).packages.filter(({ kind, releases }) => kind === 'target' && releases.length > 0);
    for (const end of [0, -1]) {
      const wanted = listed.map(({ name, releases }) => [name, releases.at(end)]);
      const { packages } = loadProject(manifestWith(Object.fromEntries(wanted), {}, otherTrial));
      expect(wanted.map(([name]) => [name, packages.get(name).release])).toEqual(wanted);
    }
  });

  test.each([
    [{}, '5.4', '5.4.7'],
    ['5.4.7', '5.4', '5.4.7'],
    ['5', '5.4', '5.4.7'],
    ['5.3', '5.3', '5.3.6'],
    [{ version: 'v5.3.6' }, '5.3', '5.3.6'],
  ])('of Lua that is written %j is %s to conditions and %s to reports', (lua, version, release) => {
    expect(chosen({ lua }, 'lua')).toMatchObject({ version, release });
  });

  test('may leave out its last parts, but not a part of a number', () => {
    expect(chosen({ busybox: '1.37' }, 'busybox').release).toBe('1.37.0');
    expect(() => chosen({ busybox: '1.3' }, 'busybox')).toThrow(/unknown version of busybox: "1.3".*1\.37\.0/);
    expect(() => chosen({ lua: '5.4.6' }, 'lua')).toThrow(/unknown version of lua: "5.4.6".*5\.4\.7/);
  });
});
