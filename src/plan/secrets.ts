import type { Package, Project } from '../project/project.js';
import { byCodeUnit } from '../system/digest.js';
import type { Input, Stage } from './stage.js';

export type SecretInput = Extract<Input, { kind: 'secret' }>;

/** A package's secrets as files of /stage. The salt is the same on every machine, so that a team shares the result. */
export function secretInputs(project: Pick<Project, 'name'>, item: Package): Record<string, SecretInput> {
  return Object.fromEntries(
    (item.recipe.secrets ?? []).map(({ name, value: secret }) => [
      `secrets/${name}`,
      { kind: 'secret', name, secret, salt: `${project.name}/${item.name}/${name}` },
    ]),
  );
}

export function secretsOf({ inputs = {} }: Partial<Pick<Stage, 'inputs'>>): SecretInput[] {
  return Object.values(inputs)
    .filter((input) => input.kind === 'secret')
    .sort((a, b) => byCodeUnit(a.name, b.name));
}

/** The secrets of every package, whether or not a command builds it. */
export function projectSecrets(project: Project): SecretInput[] {
  return [...project.packages.values()].flatMap((item) => Object.values(secretInputs(project, item)));
}

/** The line of env.sh that sets a secret's variable. It holds nothing of the secret. */
export function secretVariable({ name, secret }: SecretInput): string {
  const path = `/stage/secrets/${name}`;
  // The dot keeps the line ends at the end of the value, which the shell would drop.
  return 'file' in secret
    ? `export ${name}=${path}\n`
    : `${name}=$(/usr/bin/cat ${path} && echo .); export ${name}="\${${name}%.}"\n`;
}
