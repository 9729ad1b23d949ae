import { chooseOwners } from './choice.js';
import { type Deployment, deployTree } from './deploy.js';
import { LostConnection, type RemoteShell } from '../../run/remote-shell.js';
import { checkBoard } from './survey.js';
import { UnavailableFailure } from '../../base/errors.js';
import { planProject, stagesFor } from '../../plan/plan.js';
import { treeStageName } from '../../plan/rootfs/tree.js';
import { rootfsOf } from '../../plan/run.js';
import type { Project } from '../../load/project/project.js';
import type { BuildEvent, Report } from '../../run/events.js';
import { withBuildContext, type ContextOptions } from '../../run/build-context.js';
import { runPlan } from '../../run/build.js';

/**
 * Builds the root tree, but no image, and copies what differs to a board. The build starts while ssh logs in, and stops
 * if the board is unsuitable. Progress is held back until then, since ssh may be asking for a password.
 */
export function deployProject(
  project: Project,
  names: string[],
  open: () => RemoteShell,
  options: ContextOptions,
): Promise<Deployment> {
  rootfsOf(project);
  const isChosen = chooseOwners(project, names);
  const shell = open();
  let held: BuildEvent[] | undefined = [];
  const report: Report = (event) => void (held ? held.push(event) : options.report?.(event));
  const check = async (): Promise<void> => {
    await shell.greet();
    await checkBoard(shell, project.target);
    for (const event of held ?? []) options.report?.(event);
    held = undefined;
  };
  return withBuildContext(project, { ...options, report }, async (context) => {
    try {
      const building = runPlan({ stages: stagesFor(planProject(project), [treeStageName]) }, context);
      // A build failure is reported later, after ssh's prompt and with the progress that led to it.
      building.catch((error: unknown) => context.stop(error));
      await check();
      const results = await building;
      return await deployTree(project, (stage) => results.file(stage), isChosen, shell);
    } catch (error) {
      if (!(error instanceof LostConnection)) throw error;
      const lost = `the connection to ${shell.destination.to} was lost: ${error.message}`;
      throw new UnavailableFailure(`${lost}. It has the old files, or all the new.`);
    }
  });
}
