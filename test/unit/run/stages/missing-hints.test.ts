import fc from 'fast-check';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import { loadHostImage } from '../../../../src/load/catalogue/host-image.js';
import { Providers, readToolPrograms } from '../../../../src/load/catalogue/provides.js';
import { planProject } from '../../../../src/plan/plan.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { hintsFor, missingIn } from '../../../../src/run/stages/missing-hints.js';
import { writeFiles } from '../../../support/folders.js';
import { manifestWith } from '../../../support/recipes.js';

const mine = {
  'mine/radio/recipe.yaml': 'script: "true"',
  'mine/radio/provides.yaml': 'headers: [tuner.h, bands/]',
  'mine/libmotor/recipe.yaml': 'script: "true"',
};

function hintsOn(log, keys = {}) {
  const project = loadProject(manifestWith({ app: { script: 'true', ...keys } }, mine, { recipes: './mine' }));
  return hintsFor(project, project.packages.get('app'), log.split('\n'));
}

test.each([
  ["a.c:1:10: fatal error: 'zlib.h' file not found", 'zlib', 'depends'],
  ['a.c:1:10: fatal error: openssl/evp.h: No such file or directory', 'openssl', 'depends'],
  ["Package 'libpcre2-8', required by 'virtual:world', not found", 'pcre2', 'depends'],
  ['meson.build:3:6: ERROR: Dependency "dbus-1" not found, tried pkgconfig', 'dbus', 'depends'],
  ["meson.build:3:6: ERROR: C shared or static library 'z' not found", 'zlib', 'depends'],
  ['  Could NOT find PNG (missing: PNG_LIBRARY PNG_PNG_INCLUDE_DIR)', 'libpng', 'depends'],
  ['  Could NOT find Python3 (missing: Python3_EXECUTABLE Interpreter)', 'python', 'tools'],
  ['ld.lld: error: unable to find library -lonig', 'oniguruma', 'depends'],
  ['checking for zlib.h... no\nchecking for expat.h... no\nconfigure: error: no XML', 'expat', 'depends'],
  ['/bin/sh: 1: python3: not found', 'python', 'tools'],
  ['make[1]: dtc: No such file or directory', 'mkimage', 'tools'],
  ["/usr/bin/env: 'python3': No such file or directory", 'python', 'tools'],
  ['./gen.sh: line 2: jq: command not found', 'jq', 'host-depends'],
  ['/bin/sh: 1: pcre2-config: not found', 'pcre2', 'depends'],
  ["a.c:1:10: fatal error: 'bands/fm.h' file not found", 'radio', 'depends'],
])('%j is answered with %s', (log, name, key) => {
  expect(hintsOn(log)).toEqual([expect.stringContaining(`Add "${name}" to the "${key}" of app.`)]);
});

test('a recipe that lists nothing is offered by its name, as a guess', () => {
  expect(hintsOn("fatal error: 'motor.h' file not found")[0]).toContain('may be in the package libmotor');
});

test('nothing is offered that the package has already, nor for tests that configure passed over', () => {
  expect(hintsOn("fatal error: 'zlib.h' file not found", { depends: 'libpng' })).toEqual([]);
  expect(hintsOn('checking for zlib.h... no\nchecking for ld... ld\nconfigure: error: no')).toEqual([]);
  expect(hintsOn('-- Could NOT find ZLIB (missing: ZLIB_LIBRARY)\nCMake Error: other')).toEqual([]);
});

test('what nothing has is said once, with the command that adds a package', () => {
  const log = "fatal error: 'one.h' file not found\nfatal error: 'two.h' file not found";
  expect(hintsOn(log)).toEqual([expect.stringMatching(/known to have the header two.h.*embtk-docker new/)]);
});

test("an unknown program is not blamed for a compiler's error", () => {
  const lacking = 'make: dpkg-buildflags: No such file or directory';
  expect(hintsOn(lacking)).toEqual([expect.stringContaining('known to have the program dpkg-buildflags')]);
  expect(hintsOn(`${lacking}\n./a.h:30:1: error: unknown type name 'word'`)).toEqual([]);
});

test('any name is found among any other lines', () => {
  const noise = fc.array(fc.string());
  fc.assert(
    fc.property(noise, fc.stringMatching(/^\w[\w/+-]{0,30}\.h$/), noise, (before, name, after) => {
      const lines = [...before, `a.c:1:1: fatal error: '${name}' file not found`, ...after];
      expect(missingIn(lines)).toEqual([{ kind: 'headers', name }]);
    }),
  );
});

test('a list changes no stage, and a project is loaded without reading it', () => {
  const manifest = manifestWith(['radio'], mine, { recipes: './mine' });
  const before = planProject(loadProject(manifest));
  writeFiles(`${manifest}/..`, { 'mine/radio/provides.yaml': '[not YAML' });
  expect(planProject(loadProject(manifest))).toEqual(before);
});

test('the built-in lists are valid, and every tool group has one: "npm run provides" has been run', () => {
  const problems = [];
  new Providers(new Catalogue([], problems), problems);
  expect([...readToolPrograms(problems).keys()].sort()).toEqual([...loadHostImage().groups.keys()].sort());
  expect(problems).toEqual([]);
});
