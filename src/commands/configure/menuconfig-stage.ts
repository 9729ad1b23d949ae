import type { Package, Project } from '../../load/project/project.js';
import { recipeStage } from '../../plan/package/recipe-stage.js';
import { shippedScript, type Stage } from '../../plan/stage.js';

export function withoutToolchain({ file }: Project, item: Package): Package {
  const compiler = { value: 'none', at: { file, line: 1, column: 1 } } as const;
  return { ...item, recipe: { ...item.recipe, compiler }, depends: [], buildDepends: [] };
}

/** A package's own stage, with what its menuconfig needs besides. It is entered, and never cached. */
export function menuconfigStage(project: Project, item: Package): Stage {
  const stage = recipeStage(
    project,
    item.recipe['menuconfig-compiles'] === false ? withoutToolchain(project, item) : item,
  );
  return {
    ...stage,
    tools: [...new Set([...stage.tools, 'menuconfig'])].sort(),
    inputs: { ...stage.inputs, 'menuconfig.sh': shippedScript('images/scripts/shell/menuconfig.sh') },
  };
}
