import { InputFailure } from '../../base/errors.js';
import type { Package, Project } from '../../load/project/project.js';
import type { Script } from '../../load/recipe/recipe.js';
import { shipped } from '../../base/installation.js';
import { unknownWord } from '../../base/text/nearest.js';
import { recipeStage } from '../../plan/package/recipe-stage.js';
import { inputsBeforeInstall, type Stage } from '../../plan/stage.js';

const isEdited = ({ kind, compiled, recipe }: Package): boolean =>
  kind === 'target' && compiled && recipe.source?.kind === 'folder';

/** The named packages, or all that are compiled from a folder of the user's. */
export function editedPackages(project: Project, names: string[]): Package[] {
  const all = [...project.packages.values()].filter(isEdited);
  const remedy = 'An editor works on a package that is compiled for the target, and whose "source" is a folder.';
  if (all.length === 0) throw new InputFailure(`${project.file} has no such package. ${remedy}`);
  const known = all.map(({ name }) => name);
  const wrong = names.find((name) => !known.includes(name));
  if (wrong === undefined) return all.filter(({ name }) => names.length === 0 || names.includes(name));
  throw new InputFailure(
    project.packages.has(wrong) ? `${wrong} is no such package. ${remedy}` : unknownWord('package', wrong, known),
  );
}

/** The package's own stage with a recorder behind its compiler. images/scripts/editor/gather.sh describes the result. */
export function commandsStage(project: Project, item: Package): Stage {
  const script = (name: string): Script => ({ kind: 'script', file: shipped('images/scripts/editor', name) });
  const { steps: own = {}, script: whole } = item.recipe;
  // Install steps may strip or run a file that is only a stand-in here, so their failure is ignored.
  const install = [...(own['before-install'] ?? []), ...(whole ? [whole] : []), ...(own.install ?? [])];
  const steps = {
    ...Object.fromEntries(Object.entries(own).filter(([key]) => !key.endsWith('install'))),
    'after-prepare': [...(own['after-prepare'] ?? []), script('record.sh')],
    'after-configure': [...(own['after-configure'] ?? []), script('start.sh')],
  };
  const stage = recipeStage(project, { ...item, recipe: { ...item.recipe, script: undefined, steps } });
  const inputs = inputsBeforeInstall(stage);
  // A package with only a "script" compiles as it installs.
  const late = (own.build ?? []).length === 0 || whole ? install : [];
  late.forEach((step, index) => (inputs[`late/${index}.sh`] = step));
  const tries = late.map((_, index) => `(sh -e /stage/late/${index}.sh) || true\n`).join('');
  inputs['install/0001-install.sh'] = {
    kind: 'text',
    text: `mkdir /build/unused\nexport DESTDIR=/build/unused\n${tries}`,
  };
  inputs['install/0002-gather.sh'] = script('gather.sh');
  return { ...stage, name: `${item.name} commands`, inputs, checks: [], compilerCache: undefined };
}
