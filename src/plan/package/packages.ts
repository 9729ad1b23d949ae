import type { Package, Project } from '../../load/project/project.js';
import { recipeStage } from './recipe-stage.js';
import { formatStageName } from '../rootfs/images.js';
import { makeStage, type Plan, shippedScript, type Stage } from '../stage.js';

function withResult(stage: Stage, path: string, of: string): Stage {
  return { ...stage, inputs: { ...stage.inputs, [path]: { kind: 'result', stage: of } } };
}

function packageStage(project: Project, item: Package): Stage {
  const stage = recipeStage(project, item);
  const format = item.recipe['root-image']?.value;
  return format ? withResult(stage, 'root-image.tar', formatStageName(format)) : stage;
}

/** The kernel's stage, after those that find what its configuration lacks before the long compile. */
function kernelStages(project: Project, item: Package): Stage[] {
  const stage = recipeStage(project, item);
  const needs = project.kernel?.needs ?? [];
  if (needs.length === 0) return [stage];

  const early = Object.entries(item.recipe.steps ?? {}).filter(([key]) => /(prepare|configure)$/.test(key));
  const install = [{ kind: 'text' as const, text: 'cp .config "$DESTDIR/config"\n' }];
  const recipe = { ...item.recipe, steps: { ...Object.fromEntries(early), install }, cost: 30 };
  const config = recipeStage(project, { ...item, name: `${item.name}-config`, recipe });
  const lines = needs.map(({ symbol, builtIn, reason }) => `${symbol} ${builtIn ? 'y' : 'ym'} ${reason}\n`);
  const check = makeStage({
    name: `${item.name}-needs`,
    inputs: { 'config.tar': { kind: 'result', stage: config.name }, needs: { kind: 'text', text: lines.join('') } },
    build: [['compare', shippedScript('images/scripts/kernel/needs.sh')]],
  });
  return [config, check, withResult(stage, 'needs.tar', check.name)];
}

/** The stages of every package, and the boot files that they make. */
export function planPackages(project: Project): Plan {
  const built = [...project.packages.values()].filter((item) => item.hasStage);
  return {
    stages: built.flatMap((item) =>
      item.name === project.kernel?.package ? kernelStages(project, item) : packageStage(project, item),
    ),
    outputs: project.bootFiles.map(({ name, stage, member }) => ({
      name,
      group: 'kernel',
      parts: [{ stage, member }],
    })),
  };
}
