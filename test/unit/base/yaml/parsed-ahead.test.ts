import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parsedAhead } from '../../../../src/base/yaml/parsed-ahead.js';
import { readText } from '../../../../src/base/yaml/text-file.js';
import { parseYaml } from '../../../../src/base/yaml/yaml-file.js';
import { checkout } from '../../../support/cli.js';

const recipes = join(checkout, 'recipes');

test('every built-in file is parsed ahead, to the document that the parser gives', () => {
  const names = readdirSync(recipes, { recursive: true }).filter((name) => name.endsWith('.yaml'));
  expect(names).toContain('cpus.yaml');
  for (const name of names) {
    const text = readText(join(recipes, name), []);
    expect(parsedAhead(text, name)).toEqual(parseYaml(text, name, []));
  }
});

test('an edited file is not', () => {
  expect(parsedAhead(`${readText(join(recipes, 'cpus.yaml'), [])}# mine\n`, 'cpus.yaml')).toBeUndefined();
});
