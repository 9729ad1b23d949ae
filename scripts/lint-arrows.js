// The ESLint rule behind the table in docs/architecture.md. It goes by where an import leads, however it is written.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** The groups of src/. Each may import those before it. */
export const groups = ['base', 'formats', 'load', 'plan', 'fetch', 'run', 'cli', 'commands'];

const order = [...groups, 'index.ts', 'main.ts'];
const partsOf = (file) => relative(source, file).split(sep);

function targetOf(file, name) {
  const target = resolve(dirname(file), name.replace(/\.js$/, '.ts'));
  return existsSync(`${target}x`) ? `${target}x` : target;
}

const parsed = new Map();

function importsOf(file) {
  if (!/\.tsx?$/.test(file) || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (parsed.get(file)?.mtimeMs !== mtimeMs) {
    const names = typescript.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    const imports = names.filter((name) => name.startsWith('.')).map((name) => targetOf(file, name));
    parsed.set(file, { mtimeMs, imports });
  }
  return parsed.get(file).imports;
}

/** Whether `start` imports `file`, directly or through others. */
function leadsTo(start, file) {
  const reached = new Set([start]);
  for (const each of reached) for (const next of importsOf(each)) reached.add(next);
  return reached.has(file);
}

/** What is wrong with an import of `name` in `file`, if anything. */
export function faultOf(file, name, typesOnly) {
  const [from, folder] = partsOf(file);
  if (/^dockerode(\/|$)/.test(name) && `${from}/${folder}` !== 'run/engine')
    return 'Only run/engine/ talks to the engine.';
  if (/^(node:)?(fs|child_process)(\/|$)/.test(name) && from === 'plan') return 'The planner is pure.';
  if (!name.startsWith('.')) return undefined;
  const target = targetOf(file, name);
  const [to] = partsOf(target);
  const unplaced = [from, to].find((group) => !order.includes(group));
  if (unplaced) return `${unplaced} is none of the groups of docs/architecture.md.`;
  if (order.indexOf(to) > order.indexOf(from)) return `${from} may not import ${to}.`;
  if (from === 'plan' && to === 'load' && !typesOnly) {
    return 'The planner takes only types from the loader. Settle this in loadProject.';
  }
  return from === to && leadsTo(target, file) ? 'This import closes a circle.' : undefined;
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
