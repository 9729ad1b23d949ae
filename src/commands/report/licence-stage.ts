import { shipped } from '../../base/installation.js';
import type { Package, Project } from '../../load/project/project.js';
import type { RecipePart } from '../../load/recipe/recipe.js';
import type { Source } from '../../load/recipe/source.js';
import { recipeStage } from '../../plan/package/recipe-stage.js';
import { folders, shippedScript, type Stage } from '../../plan/stage.js';

const licenceFiles = ['', '*/'].flatMap((folder) =>
  ['LICEN[CS]E*', 'COPYING*', 'COPYRIGHT*'].map((name) => folder + name),
);

/** A recipe that unpacks only part of a large source may skip its licence files, so this unpacks those instead. */
function forLicences(source: Source): Source {
  return source.kind === 'download' && source.extract.length > 0 ? { ...source, extract: licenceFiles } : source;
}

/** A package of the user's may keep all its code in `files`. Those of a built-in one are this tool's glue. */
const ownFilesOf = ({ builtIn, recipe }: Package): RecipePart['files'] =>
  builtIn || recipe.source ? undefined : recipe.files;

/** Whether it has anything in which to look for licence texts. */
export const hasSources = (item: Package): boolean =>
  Boolean(item.recipe.source ?? item.recipe['extra-sources'] ?? ownFilesOf(item));

/** A stage whose result is the licence texts of a package's sources. It needs no other stage. */
export function licenceStage(project: Project, item: Package): Stage {
  const { name, recipe: own } = item;
  const recipe: RecipePart = {
    source: own.source && forLicences(own.source),
    'extra-sources': own['extra-sources']?.map((entry) => ({ ...entry, value: forLicences(entry.value) })),
    files: ownFilesOf(item),
    script: { kind: 'script', file: shipped('images/scripts/report/licences.sh') },
  };
  const alone = {
    ...item,
    prefix: folders.host,
    depends: [],
    buildDepends: [],
    hostDepends: [],
    options: {},
    inToolchain: false,
  };
  const { inputs, ...stage } = recipeStage(project, { ...alone, name: `${name}-licences`, kind: 'host', recipe });
  const { 'layout.sh': layout, ...others } = inputs;
  return {
    ...stage,
    checks: [],
    inputs: {
      ...others,
      ...(layout && { 'sources.sh': layout }),
      'lenient-tar.sh': shippedScript('images/scripts/report/lenient-tar.sh'),
      'layout.sh': { kind: 'text', text: '. /stage/lenient-tar.sh\n. /stage/sources.sh\n' },
    },
  };
}
