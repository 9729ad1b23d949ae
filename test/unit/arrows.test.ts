import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { arrows, rows } from '../../scripts/lint-arrows.js';
import { checkout } from '../support/cli.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { layout: { rules: { arrows } } },
  rules: { 'layout/arrows': 'error' },
};
const faults = (file, text) =>
  new Linter({ cwd: checkout }).verify(text, config, join(checkout, 'src', file)).map(({ message }) => message);

test.each([
  ['yaml/a.ts', "import '../cli/main.js';", 'yaml may not import cli'],
  ['yaml/a.ts', "await import('../cli/main.js');", 'yaml may not import cli'],
  ['yaml/a.ts', "type A = import('../plan/stage.js').Stage;", 'yaml may not import plan'],
  ['yaml/a.ts', 'await import(name);', 'plain quotes'],
  ['project/disk/a.ts', "export * from '../../plan/stage.js';", 'project may not import plan'],
  ['recipe/a.ts', "import type { A } from '../project/project.js';", 'recipe may not import project'],
  ['cache/a.ts', "import '../sources/apt.js';", 'cache may not import sources'],
  ['plan/a.ts', "import { a } from '../project/load.js';", 'only types'],
  ['plan/a.ts', "await import('node:fs/promises');", 'pure'],
  ['project/project.ts', "import type { A } from './load.js';", 'import each other'],
  ['new/a.ts', "import '../text/units.js';", 'no place in the table'],
])('%s may not say %s', (file, text, words) => {
  expect(faults(file, text)).toEqual([expect.stringContaining(words)]);
});

test('the planner may take a type from the loader', () => {
  expect(faults('plan/a.ts', "import type { Project } from '../project/project.js';")).toEqual([]);
});

test("the linter's table is that of the manual, and has every folder", () => {
  const page = readFileSync(join(checkout, 'docs/architecture.md'), 'utf8');
  const table = page.slice(page.indexOf('| Folder of `src/`')).split('\n\n')[0].split('\n').slice(2);
  expect(table.map((row) => row.split('|')[1].match(/\w+/g))).toEqual(rows);
  const folders = readdirSync(join(checkout, 'src')).filter((name) => !name.endsWith('.ts'));
  expect(folders.sort()).toEqual(rows.flat().sort());
});
