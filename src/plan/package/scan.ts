import { InputFailure } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import { unknownWord } from '../../base/text/nearest.js';
import type { Package, Project } from '../../load/project/project.js';
import type { Script } from '../../load/recipe/recipe.js';
import { quoteAll } from '../../formats/shell-words.js';
import { recipeStage } from './recipe-stage.js';
import { type Output, type Plan, shippedScript, type Stage } from '../stage.js';

function packageNamed(project: Project, name: string): Package {
  const item = project.packages.get(name);
  if (item?.compiled && project.packages.get(`scan-${name}`)?.hasStage) {
    throw new InputFailure(`--scan: its stage would have the name of the package scan-${name}. Rename that package.`);
  }
  if (item?.compiled) return item;
  if (item) throw new InputFailure(`--scan: ${name} compiles nothing, so there is nothing to analyse. Leave it out.`);
  const names = [...project.packages.values()].filter((each) => each.compiled).map((each) => each.name);
  throw new InputFailure(`--scan: ${unknownWord('package', name, names)}`);
}

/** The flags that make plain clang read code as the package's own compiler does. */
export function machineFlags({ target: { facts } }: Project, item: Package): string[] {
  if (item.kind !== 'target') return [];
  return [`--target=${String(facts['clang-triple'])}`, ...[facts['abi-flags'] ?? []].flat()];
}

/** The package's own stage, with the analyser wrapped around its compiler. Its result is the report, not the package. */
function scanStage(project: Project, item: Package): Stage {
  const script = (name: string): Script => ({ kind: 'script', file: shipped('images/scripts/scan', name) });
  const { steps: own = {} } = item.recipe;
  const steps = {
    ...own,
    // CMake and Meson remember where they found the compiler, so its stand-in must be there first.
    'before-prepare': [script('stand-in.sh'), ...(own['before-prepare'] ?? [])],
    // The analyser starts after the configure step, whose test programs are of no interest.
    'after-configure': [...(own['after-configure'] ?? []), script('start.sh')],
    'after-install': [...(own['after-install'] ?? []), script('report.sh')],
  };
  const stage = recipeStage(project, { ...item, recipe: { ...item.recipe, steps } });
  return {
    ...stage,
    name: `scan-${item.name}`,
    tools: [...new Set([...stage.tools, 'llvm'])].sort(),
    inputs: {
      ...stage.inputs,
      'scan/compiler.sh': shippedScript('images/scripts/scan/compiler.sh'),
      'scan/flags': { kind: 'text', text: quoteAll(machineFlags(project, item)) },
      'scan/name': { kind: 'text', text: item.name },
    },
    checks: [],
    compilerCache: undefined,
    cost: stage.cost * 5,
  };
}

/** Runs clang's static analyser on the named packages, and on those whose recipe says `scan: true`. */
export function planScans(project: Project, names: string[]): Plan {
  const asked = new Set(names.map((name) => packageNamed(project, name)));
  const items = [...project.packages.values()].filter((item) => asked.has(item) || item.scanned);
  const stages = items.map((item) => scanStage(project, item));
  const outputs = stages.map(({ name }): Output => ({
    name: `${name}.html`,
    group: 'scan',
    parts: [{ stage: name, member: 'report.html' }],
  }));
  return { stages, outputs };
}
