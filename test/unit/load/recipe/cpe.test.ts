import { join } from 'node:path';
import fc from 'fast-check';
import { planProject } from '../../../../src/plan/plan.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { cpeName, cpeShape } from '../../../../src/load/recipe/cpe.js';
import { folderWith } from '../../../support/folders.js';

const read = (text) => cpeShape.read({ kind: 'scalar', text, at: { file: 'f', line: 1, column: 1 } }, []);
const rest = ':*:*:*:*:*:*';

test.each([
  ['haxx:curl', '8.14.1', 'a:haxx:curl:8.14.1:*'],
  ['o:linux:linux_kernel', 'v6.13-rc2', 'o:linux:linux_kernel:6.13:rc2'],
  ['GNU:ncurses', '6.5-20250216', 'a:gnu:ncurses:6.5:20250216'],
  ['cpe:/a:tcl:tcl', undefined, 'a:tcl:tcl:*:*'],
  ['cpe:2.3:a:gnome:gtk\\+:*:*:*:*:*:*:*:*', '1.0+git 2', 'a:gnome:gtk\\+:1.0\\+git_2:*'],
  ['openbsd:openssh:10.0:p1', '10.0p1', 'a:openbsd:openssh:10.0:p1'],
])('%s at %s is %s', (typed, release, name) => expect(cpeName(read(typed), release)).toBe(`cpe:2.3:${name}${rest}`));

test.each(['curl', 'haxx:', '*:curl', 'haxx: curl', 'cpe:2.3:x:haxx:curl', 'a:b:c:1:2:pro', 'é:b'])(
  '%s is refused',
  (typed) => expect(read(typed)).toBeUndefined(),
);

test('any text gives a name of the grammar, which reads back as itself', () => {
  const field = String.raw`(\*|([a-z0-9._-]|\\[!-,/:-@\[-^\x60{-~])+)`;
  const grammar = new RegExp(`^cpe:2\\.3:[aoh](:${field}){10}$`);
  const text = fc.string({ minLength: 1, unit: fc.constantFrom(...'aZ1.-_+:*?\\ é~"') });
  fc.assert(
    fc.property(text, text, text, (vendor, product, release) => {
      const name = cpeName({ part: 'a', vendor, product }, release);
      expect(name).toMatch(grammar);
      expect(cpeName(read(name))).toBe(name);
    }),
  );
});

function project(packages) {
  const text = JSON.stringify({ target: { cpu: 'cortex-a9' }, packages, rootfs: {} });
  return loadProject(join(folder, 'manifest.yaml'), text);
}
const folder = folderWith({ 'own/file': '' });

test('neither key changes a stage', () => {
  const labelled = project({ zlib: { cpe: 'our:fork', 'fixed-cves': 'cve-2024-1234' } });
  expect(labelled.packages.get('zlib').recipe).toMatchObject({
    cpe: [{ vendor: 'our' }],
    'fixed-cves': ['CVE-2024-1234'],
  });
  const inputs = (each) => planProject(each).stages.map((stage) => stage.inputs);
  expect(inputs(labelled)).toEqual(inputs(project({ zlib: {} })));
});

test("another source drops a recipe's fixed-cves with its patches", () => {
  const recipe = { source: 'own', script: 'true', 'fixed-cves': 'CVE-2024-1234' };
  const recipes = folderWith({ 'lib/recipe.yaml': JSON.stringify(recipe), 'lib/own/file': '' });
  const fixed = (lib) => {
    const text = JSON.stringify({ target: { cpu: 'cortex-a9' }, recipes, packages: { lib } });
    return loadProject(join(folder, 'manifest.yaml'), text).packages.get('lib').recipe['fixed-cves'];
  };
  expect([fixed({}), fixed({ source: 'own' })]).toEqual([['CVE-2024-1234'], undefined]);
});

test("a recipe's version is only assumed for a source that comes with none", () => {
  const assumed = (zlib) => project({ zlib }).packages.get('zlib').releaseAssumed;
  expect([{}, { source: 'own' }, { source: 'own', version: '1.2' }].map(assumed)).toEqual([false, true, false]);
  const kernel = (keys) => {
    const text = JSON.stringify({ board: 'vexpress-a9', kernel: { source: 'own', ...keys } });
    const { release, releaseAssumed } = loadProject(join(folder, 'manifest.yaml'), text).packages.get('linux');
    return releaseAssumed || release;
  };
  expect([{}, { version: '5.10.1' }].map(kernel)).toEqual([true, '5.10.1']);
});
