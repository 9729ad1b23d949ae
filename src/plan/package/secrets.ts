import type { Package, Project } from '../../load/project/project.js';
import type { SecretInput } from '../stage.js';

/** A package's secrets as files of /stage. The salt is the same on every machine, so that a team shares the result. */
export function secretInputs(project: Pick<Project, 'name'>, item: Package): Record<string, SecretInput> {
  return Object.fromEntries(
    (item.recipe.secrets ?? []).map(({ name, value: secret }) => [
      `secrets/${name}`,
      { kind: 'secret', name, secret, salt: `${project.name}/${item.name}/${name}` },
    ]),
  );
}

/** The secrets of every package, whether or not a command builds it. */
export function projectSecrets(project: Project): SecretInput[] {
  return [...project.packages.values()].flatMap((item) => Object.values(secretInputs(project, item)));
}
