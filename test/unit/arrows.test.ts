import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { arrows, groups } from '../../scripts/lint-arrows.js';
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
  ['base/a.ts', "import '../cli/progress.js';", 'base may not import cli'],
  ['base/a.ts', "await import('../cli/progress.js');", 'base may not import cli'],
  ['formats/a.ts', "type A = import('../plan/stage.js').Stage;", 'formats may not import plan'],
  ['base/a.ts', 'await import(name);', 'plain quotes'],
  ['load/project/a.ts', "export * from '../../plan/stage.js';", 'load may not import plan'],
  ['run/a.ts', "import '../commands/plan/plan.js';", 'run may not import commands'],
  ['run/cache/a.ts', "import 'dockerode';", 'Only run/engine/'],
  ['plan/a.ts', "import { a } from '../load/project/load.js';", 'only types'],
  ['plan/a.ts', "await import('node:fs/promises');", 'pure'],
  ['load/project/project.ts', "import type { A } from './load.js';", 'circle'],
  ['load/recipe/word-lists.ts', "import '../project/load.js';", 'circle'],
  ['new/a.ts', "import '../base/text/units.js';", 'none of the groups'],
])('%s may not say %s', (file, text, words) => {
  expect(faults(file, text)).toEqual([expect.stringContaining(words)]);
});

test('the planner may take a type from the loader', () => {
  expect(faults('plan/a.ts', "import type { Project } from '../load/project/project.js';")).toEqual([]);
});

test("the linter's table is that of the manual, and has every folder", () => {
  const page = readFileSync(join(checkout, 'docs/architecture.md'), 'utf8');
  const table = page.slice(page.indexOf('| Folder of `src/`')).split('\n\n')[0].split('\n').slice(2);
  expect(table.map((row) => row.split('|')[1].match(/\w+/)[0])).toEqual(groups);
  const folders = readdirSync(join(checkout, 'src')).filter((name) => !name.endsWith('.ts'));
  expect(folders.sort()).toEqual(groups.toSorted());
});
