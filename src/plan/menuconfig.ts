import type { Package, Project } from '../manifest/project.js';
import { recipeStage } from './recipe-stage.js';
import { shippedScript, type Stage } from './stage.js';

/** A package's own stage, with what its menuconfig needs besides. It is entered, and never cached. */
export function menuconfigStage(project: Project, item: Package): Stage {
  const stage = recipeStage(project, item);
  return {
    ...stage,
    tools: [...new Set([...stage.tools, 'menuconfig'])].sort(),
    inputs: { ...stage.inputs, 'menuconfig.sh': shippedScript('images/shell/menuconfig.sh') },
  };
}
