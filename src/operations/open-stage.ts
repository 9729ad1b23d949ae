import type { Engine } from '../engine/engine.js';
import type { Project } from '../project/project.js';
import { stagesFor } from '../plan/plan.js';
import { needsOf, type Plan, type Stage } from '../plan/stage.js';
import { runPlan } from './build.js';
import { type Kit, kitOf, type Needs } from '../runner/stage-runner.js';
import { withWorkshop, type Workshop, type WorkshopOptions } from '../runner/workshop.js';
import { secretsOf } from '../plan/stage.js';
import { requireSecrets } from '../runner/secrets.js';

/** Its image may also hold the tool groups in `beside`, if that spares the engine a second copy of a layer. */
export async function kitBeside(stage: Stage, beside: string[], needs: Needs, workshop: Workshop): Promise<Kit> {
  const tools = beside.length > 0 ? await (await workshop.images()).sharing(stage.tools, beside) : stage.tools;
  return kitOf({ ...stage, tools }, needs, workshop);
}

/** Builds what a stage needs, and gives its image and files without running it. The stage need not be in the plan. */
export async function openStage(
  project: Project,
  plan: Plan,
  stage: Stage,
  options: WorkshopOptions = {},
  beside: string[] = [],
): Promise<Kit & { engine: Engine }> {
  requireSecrets(secretsOf(stage));
  return withWorkshop(project, options, async (workshop) => {
    const results = await runPlan({ stages: stagesFor(plan, needsOf(stage)) }, workshop);
    const kit = await kitBeside(stage, beside, results, workshop);
    return { ...kit, engine: await workshop.engine() };
  });
}
