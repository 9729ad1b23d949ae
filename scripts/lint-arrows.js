// The ESLint rule behind the table in docs/architecture.md. It goes by where an import leads, however it is written.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** From the top down. A folder may import those that come after it, in its own row or below. */
export const rows = [
  ['cli', 'maintain'],
  ['web'],
  ['importing', 'drafting', 'editing', 'report'],
  ['operations'],
  ['debug', 'editor'],
  ['deploy', 'emulation'],
  ['outputs', 'runner'],
  ['checks'],
  ['dependencies'],
  ['archives'],
  ['cache'],
  ['sources'],
  ['engine'],
  ['plan'],
  ['project', 'manifest', 'catalogue', 'recipe'],
  ['yaml'],
  ['network'],
  ['system'],
  ['text'],
];

const order = ['index.ts', ...rows.flat(), 'errors.ts'];
const building = [
  'operations',
  'debug',
  'editor',
  'deploy',
  'emulation',
  'runner',
  'outputs',
  'checks',
  'dependencies',
  'archives',
  'cache',
  'sources',
  'engine',
  'plan',
];
const loader = ['project', 'manifest', 'catalogue', 'recipe', 'yaml'];

/** Folders that are below these, and still none of their business. */
const apart = {
  editing: building,
  importing: building,
  cache: ['sources', 'engine'],
  sources: ['engine'],
  engine: ['plan'],
};

const folderOf = (file) => relative(source, file).split(sep)[0];

function targetOf(file, name) {
  const target = resolve(dirname(file), name.replace(/\.js$/, '.ts'));
  return existsSync(`${target}x`) ? `${target}x` : target;
}

function importsOf(file) {
  const found =
    /\.tsx?$/.test(file) && existsSync(file) ? typescript.preProcessFile(readFileSync(file, 'utf8')).importedFiles : [];
  return found.filter(({ fileName }) => fileName.startsWith('.')).map(({ fileName }) => targetOf(file, fileName));
}

/** What is wrong with an import of `name` in `file`, if anything. */
export function faultOf(file, name, typesOnly) {
  const from = folderOf(file);
  if (/^dockerode(\/|$)/.test(name) && from !== 'engine') return 'Only engine/ talks to the engine.';
  if (/^(node:)?(fs|child_process)(\/|$)/.test(name) && from === 'plan') return 'The planner is pure.';
  if (!name.startsWith('.')) return undefined;
  const target = targetOf(file, name);
  const to = folderOf(target);
  const unplaced = [from, to].find((folder) => !order.includes(folder));
  if (unplaced) return `${unplaced} has no place in the table of docs/architecture.md and scripts/lint-arrows.js.`;
  if (order.indexOf(to) < order.indexOf(from) || apart[from]?.includes(to)) return `${from} may not import ${to}.`;
  if (from === 'plan' && loader.includes(to) && !typesOnly) {
    return 'The planner takes only types from the loader. Settle this in loadProject.';
  }
  return importsOf(target).includes(file) ? 'These two files import each other.' : undefined;
}

export const arrows = {
  create(context) {
    const check = (node) => {
      const written = node.source ?? node.argument?.literal;
      if (!written) return;
      const typesOnly = node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type';
      // The fixed start of a template names its folder.
      const name = written.value ?? written.quasis?.[0].value.cooked.match(/^\..*\//)?.[0];
      const message =
        typeof name === 'string'
          ? faultOf(context.filename, name, typesOnly)
          : 'Name what is imported in plain quotes, so that the arrow can be checked.';
      if (message) context.report({ node, message });
    };
    const kinds = [
      'ImportDeclaration',
      'ImportExpression',
      'ExportNamedDeclaration',
      'ExportAllDeclaration',
      'TSImportType',
    ];
    return Object.fromEntries(kinds.map((kind) => [kind, check]));
  },
};
