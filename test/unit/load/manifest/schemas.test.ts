import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import { schemaFiles } from '../../../../maintain/schemas.js';
import { checkout } from '../../../support/cli.js';
import { ownSchema } from '../../../support/schemas.js';

test.each(Object.keys(schemaFiles()))('schemas/%s is current; if not, run "npm run schemas"', (name) => {
  expect(readFileSync(`${checkout}schemas/${name}`, 'utf8')).toBe(schemaFiles()[name]);
});

test('every built-in recipe and build system fits the schema of recipes', () => {
  const [mistakes, { recipes, buildSystems }] = [ownSchema('recipe'), new Catalogue([], [])];
  const files = [...recipes.values(), ...buildSystems.values()].map(({ file }) => file);
  expect(files.length).toBeGreaterThan(20);
  expect(
    files.flatMap((file) => mistakes(parse(readFileSync(file, 'utf8'))).map((each) => `${file}: ${each}`)),
  ).toEqual([]);
});

test('the schema of manifests finds wrong keys and words at any depth', () => {
  const mistakes = ownSchema('manifest');
  expect(mistakes(parse('{ target: { cpu: cortex-a9 }, packages: [zlib, lua: { version: 5.4 }], rootfs: }'))).toEqual(
    [],
  );
  for (const wrong of [
    'target: { cpu: cortex-a9, endian: middle }',
    'tarket:',
    'packages: { a: { source: { paht: x } } }',
    'rootfs: { formats: { jffs2: { flash: x } } }',
  ]) {
    expect([wrong, mistakes(parse(wrong)).length > 0]).toEqual([wrong, true]);
  }
});
