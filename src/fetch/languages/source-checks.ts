// Checks what a source requires, such as paths and a compiler's version, against what its stage will have.
import { posix } from 'node:path';
import { folders } from '../../plan/stage.js';
import { withDependencies } from '../../load/project/contents.js';
import type { Package, Project } from '../../load/project/project.js';
import { type Lock, LockFault, type LockFormat, type Obtain } from './lock-format.js';
import { compareVersions } from './semver.js';

const isWithin = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);

export function checkPaths({ paths }: Lock, { recipe }: Package): void {
  const extra = (recipe['extra-sources'] ?? []).map(({ name }) => `/build/${name}`);
  const present = [folders.source, '/build/files', folders.sysroot, folders.host, ...extra];
  const lost = paths.find(
    ({ leadsTo }) => !present.some((folder) => isWithin(posix.resolve(folders.source, leadsTo), folder)),
  );
  if (!lost) return;
  const beside = /^\.\.\/([a-z\d][\w.+-]*)/.exec(lost.leadsTo)?.[1];
  const wider = 'make "source" a folder that holds both, and name this one in "source-dir"';
  const remedy = posix.isAbsolute(lost.written)
    ? 'Move it into the source, and write a relative path.'
    : beside && recipe.source?.kind === 'folder'
      ? `Add "extra-sources: { ${beside}: PATH }" to the package, with the path of that folder. Or ${wider}.`
      : `In the package, ${wider}.`;
  throw new LockFault(
    `${lost.written} is outside the source, so the build would lack it. ${remedy}`,
    lost.path,
    lost.line,
  );
}

/** A published source is built without its workspace, as its users build it. */
export function checkOverride({ override }: Lock, { recipe }: Package): void {
  if (!override || recipe.source?.kind !== 'folder' || recipe.env?.some(({ name }) => name === override.variable))
    return;
  const { message, variable, path, line } = override;
  throw new LockFault(`${message} To build without it, add "env: { ${variable}: off }" to the package.`, path, line);
}

export async function checkCompiler(
  { lock, format, obtain }: { lock: Lock; format: LockFormat; obtain: Obtain },
  { packages }: Project,
  { recipe, buildDepends }: Package,
): Promise<void> {
  const { key, title } = format.compiler;
  const seen = withDependencies(packages, buildDepends).flatMap((name) => packages.get(name) ?? []);
  const { version, versionChoice } = seen.find((each) => each.versionChoice?.key === key) ?? {};
  if (!version || !versionChoice) return;
  const args = (recipe['make-args'] ?? []).map(({ value }) => value);
  const [most] = (await lock.compilerRequirements(obtain, args)).sort((a, b) => compareVersions(b.version, a.version));
  if (!most || compareVersions(most.version, version) <= 0) return;
  const offered = versionChoice.offered.toSorted(compareVersions);
  const enough = offered.find((each) => compareVersions(most.version, each) <= 0);
  const remedy = enough
    ? `Write "${key}: '${enough.replace(/\.\d+$/, '')}'" under "toolchain".`
    : `The newest that there is to choose is ${offered.at(-1)}, so take an older release of ${most.by}.`;
  const message = `${most.by} needs ${title} ${most.version}, and the toolchain has ${version}. ${remedy}`;
  throw new LockFault(message, most.path, most.line);
}
