import type { Engine } from '../engine/engine.js';
import type { Project } from '../../load/project/project.js';
import { stagesFor } from '../../plan/plan.js';
import { needsOf, type Plan, secretsOf, type Stage } from '../../plan/stage.js';
import { runPlan } from '../build.js';
import { type ContainerInputs, containerInputsOf, type Needs } from './stage-runner.js';
import { type BuildContext, type ContextOptions, withBuildContext } from '../build-context.js';
import { requireSecrets } from '../inputs/secrets.js';

/** Its image may also hold the tool groups in `beside`, if that spares the engine a second copy of a layer. */
export async function containerInputsWithTools(
  stage: Stage,
  beside: string[],
  needs: Needs,
  context: BuildContext,
): Promise<ContainerInputs> {
  const tools = beside.length > 0 ? await (await context.images()).sharing(stage.tools, beside) : stage.tools;
  return containerInputsOf({ ...stage, tools }, needs, context);
}

/** Builds what a stage needs, and gives its image and files without running it. The stage need not be in the plan. */
export async function openStage(
  project: Project,
  plan: Plan,
  stage: Stage,
  options: ContextOptions = {},
  beside: string[] = [],
): Promise<ContainerInputs & { engine: Engine }> {
  requireSecrets(secretsOf(stage));
  return withBuildContext(project, options, async (context) => {
    const results = await runPlan({ stages: stagesFor(plan, needsOf(stage)) }, context);
    const containerInputs = await containerInputsWithTools(stage, beside, results, context);
    return { ...containerInputs, engine: await context.engine() };
  });
}
