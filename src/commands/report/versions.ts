import { InputFailure } from '../../base/errors.js';
import type { Project } from '../../load/project/project.js';

/** Scanners go by the version, so a source that replaces a recipe's must not be listed under the recipe's. */
export function checkVersions({ packages }: Project): void {
  const problems = [...packages.values()]
    .filter(({ releaseAssumed, recipe }) => releaseAssumed && recipe.cpe?.length)
    .map(({ name, at, release }) => ({
      at,
      message:
        `${name} has another source and no "version", so scanners would judge it by its recipe's. ` +
        `Beside that "source", write "version: '${release ?? '1.0'}'", or the version that it is.`,
    }));
  if (problems.length > 0) throw new InputFailure(problems);
}
