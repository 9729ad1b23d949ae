import { orFail } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import { integer, text } from '../../base/yaml/scalars.js';
import { dictionary, record, required } from '../../base/yaml/shape.js';
import { readAs } from '../../base/yaml/yaml-file.js';

const table = required(dictionary(text, text), 'What to say, by a regular expression for the whole name.');

const tablesShape = record({
  format: required(integer(1, 1), 'The version of this file format.'),
  cpus: table,
  packages: table,
  formats: table,
  'build-systems': table,
});

/** What recipes/other-names.yaml says of a name that the catalogue does not have. */
export function adviceOn(kind: 'cpus' | 'packages' | 'formats' | 'build-systems', typed: string): string | undefined {
  const tables = orFail((problems) => readAs(tablesShape, shipped('recipes/other-names.yaml'), problems));
  const name = typed.slice(0, 100).replace(/[_ ]/g, '-');
  return tables[kind].find((row) => new RegExp(`^(${row.name})$`, 'i').test(name))?.value;
}
