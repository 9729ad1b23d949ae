// Which packages stay out of a source bundle, since it is meant to be published.
import parseSpdx from 'spdx-expression-parse';
import { attempt, InputFailure, type Problem } from '../../base/errors.js';
import { indexTar, withReader } from '../../formats/tar/tar-index.js';
import type { Package, Project } from '../../load/project/project.js';
import { shippedBy } from '../../load/project/shipped.js';
import type { BuildContext } from '../../run/build-context.js';
import type { Results } from '../../run/results.js';
import { leakOf } from './closed-files.js';
import type { LicenceText } from './notice.js';

/** Licences that ask for the source, in any spelling. */
const copyleft = /GPL|General Public Licen|\b(MPL|EPL|CDDL|EUPL)/i;

/** A package of the user's is closed unless its `license` is made of SPDX's own names. */
export function isClosed({ builtIn, inToolchain, recipe: { closed, license = '' } }: Package): boolean {
  if (closed !== undefined) return closed;
  if (builtIn || inToolchain) return /proprietary|closed|commercial|confidential/i.test(license);
  return license.includes('LicenseRef-') || !attempt(() => parseSpdx(license));
}

const closedIn = ({ packages }: Project): Package[] =>
  [...packages.values()].filter((item) => item.hasStage && isClosed(item));

const question = ({ name, at }: Package, sign: string): Problem => ({
  at,
  message:
    `${name} would be left out of the sources as closed, but ${sign}. ` +
    'If it is free software, give it an SPDX name, such as "license: GPL-2.0-only". Otherwise write "closed: true".',
});

/** Refuses, before anything is built, a licence that says both things, and an open source that holds a closed one. */
export async function checkClosed(context: BuildContext): Promise<void> {
  const { project } = context;
  const closed = closedIn(project);
  const problems = closed
    .filter(({ recipe }) => recipe.closed === undefined && copyleft.test(recipe.license ?? ''))
    .map((item) => question(item, `its "license" is ${item.recipe.license}`));
  for (const item of [...project.packages.values()].filter((each) => each.hasStage && !isClosed(each))) {
    const remedy = `Leave those files out of ${item.name} with "exclude", give it a source of its own, or write "closed" on the one that is not as you mean it.`;
    for (const other of closed) {
      const leak = await leakOf(item, other, context);
      const message = `publishing ${item.name} would publish ${leak}, which is closed. ${remedy}`;
      if (leak) problems.push({ at: item.at, message });
    }
  }
  if (problems.length > 0) throw new InputFailure(problems);
}

async function gplModuleIn(archive: string): Promise<string | undefined> {
  const modules = [...(await indexTar(archive))].filter(([path]) => path.endsWith('.ko'));
  return withReader(
    archive,
    (read) => modules.find(([, entry]) => read(entry)(0, entry.size).includes('license=GPL'))?.[0],
  );
}

/** Whether each of its terms is the GPL with no exception, so that a program which links it comes under the GPL too. */
const bindsItsUsers = ({ recipe: { license } }: Package): boolean =>
  license?.split(/ (?:AND|OR) /).every((term) => /^\(*A?GPL-\S+$/.test(term)) ?? false;

/** Once the packages are built: refuses to leave out what shows that it is under the GPL, and warns of what may be. */
export async function reviewClosed(
  texts: Map<string, LicenceText[]>,
  results: Results,
  { project, warn }: BuildContext,
): Promise<void> {
  const shipped = shippedBy(project);
  const problems: Problem[] = [];
  const closed = closedIn(project);
  const isUnstated = ({ recipe }: Package): boolean => recipe.closed === undefined && recipe.license === undefined;
  for (const item of closed.filter(({ name }) => shipped.has(name))) {
    const { name, recipe, depends, buildDepends } = item;
    if (isUnstated(item)) {
      const file = texts.get(name)?.find(({ text }) => /^\s*GNU (\w+ )?GENERAL PUBLIC LICENSE/m.test(text));
      const module = await gplModuleIn(await results.file(name));
      if (file ?? module)
        problems.push(
          question(
            item,
            file ? `its ${file.path} is a licence of GNU's` : `its ${module} says that it is under the GPL`,
          ),
        );
    }
    if (copyleft.test(recipe.license ?? ''))
      warn(`${name} is left out as closed, though ${recipe.license} asks for its source unless all of it is yours.`);
    const used = item.compiled ? [...depends, ...buildDepends].flatMap((each) => project.packages.get(each) ?? []) : [];
    for (const library of used.filter((each) => each.hasStage && bindsItsUsers(each))) {
      const paths = [...(await indexTar(await results.file(library.name))).keys()];
      if (paths.some((path) => /^(\/usr)?\/lib\/lib[^/]+\.(so|a)$/.test(path)))
        warn(
          `${name} is left out as closed, and is built with ${library.name}. If it links that, ${library.recipe.license} asks for its source too.`,
        );
    }
  }
  if (problems.length > 0) throw new InputFailure(problems);
  const unstated = closed.filter(
    ({ recipe }) => recipe.closed === undefined && !/proprietary|closed|LicenseRef-/i.test(recipe.license ?? ''),
  );
  if (unstated.length === 0) return;
  const names = unstated.map(({ name }) => name).join(', ');
  warn(
    `the sources leave out ${names}, for want of an SPDX name in "license". Give each one, or write "closed: true".`,
  );
}
