import { InputFailure } from '../errors.js';
import type { DependenciesInput } from '../plan/stage.js';
import type { Project } from '../project/project.js';
import { withWorkshop } from '../runner/workshop.js';

/** Throws an InputFailure with the first mistake of each of these locks, such as a go.sum that is stale. */
export function checkDependencyLocks(
  project: Project,
  inputs: DependenciesInput[],
  signal?: AbortSignal,
): Promise<void> {
  return withWorkshop(project, { signal }, async (workshop) => {
    const outcomes = await Promise.allSettled(inputs.map((input) => workshop.inputs.lockOf(input)));
    const problems = outcomes.flatMap((outcome) => {
      if (outcome.status === 'fulfilled') return [];
      if (outcome.reason instanceof InputFailure) return outcome.reason.problems;
      throw outcome.reason;
    });
    if (problems.length > 0) throw new InputFailure(problems);
  });
}
