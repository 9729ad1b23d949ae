import { chooseOwners } from '../deploy/choice.js';
import { type Deployment, deployTree } from '../deploy/deploy.js';
import { LostConnection, type RemoteShell } from '../deploy/remote-shell.js';
import { checkBoard } from '../deploy/survey.js';
import { UnavailableFailure } from '../errors.js';
import { planProject, stagesFor } from '../plan/plan.js';
import { treeStageName } from '../plan/rootfs-tree.js';
import { rootfsOf } from '../plan/run.js';
import type { Project } from '../project/project.js';
import { withWorkshop, type WorkshopOptions } from '../runner/workshop.js';
import { runPlan } from './build.js';

async function explaining<T>(work: Promise<T>, message: (said: string) => string): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof LostConnection ? new UnavailableFailure(message(error.message)) : error;
  }
}

/** Finds what would stop a deploy, before anything is built. `open` gives the board's shell. */
export async function checkDeploy(project: Project, names: string[], open: () => RemoteShell): Promise<void> {
  rootfsOf(project);
  chooseOwners(project, names);
  const shell = open();
  const { to } = shell.destination;
  await explaining(checkBoard(shell, project.target), (said) => `cannot reach ${to}: ${said}. "ssh ${to}" must work.`);
}

/** Builds the root tree, and no image, and copies what differs to a board. */
export function deployProject(
  project: Project,
  names: string[],
  shell: RemoteShell,
  options: WorkshopOptions,
): Promise<Deployment> {
  return withWorkshop(project, options, async (workshop) => {
    const results = await runPlan({ stages: stagesFor(planProject(project), [treeStageName]) }, workshop);
    return explaining(
      deployTree(project, (stage) => results.file(stage), chooseOwners(project, names), shell),
      (said) => `the connection to ${shell.destination.to} was lost: ${said}. It has the old files, or all the new.`,
    );
  });
}
