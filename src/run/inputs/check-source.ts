import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { failureOf, fetcherOf, lockFormats } from '../../fetch/languages/dependencies.js';
import { LockFault, type Obtain } from '../../fetch/languages/lock-format.js';
import * as python from '../../fetch/languages/python-project.js';
import { checkCompiler, checkOverride, checkPaths } from '../../fetch/languages/source-checks.js';
import { InputFailure, UnavailableFailure } from '../../base/errors.js';
import { dependenciesOf } from '../../plan/package/recipe-stage.js';
import type { Stage } from '../../plan/stage.js';
import type { Package } from '../../load/project/project.js';
import type { Source } from '../../load/recipe/source.js';
import type { BuildContext } from '../build-context.js';

/** Whether patches or steps may change files of this kind. If so, the check is left to the stage's own tools. */
function mayChange({ recipe: { patches = [], steps = {} } }: Package, files: RegExp): boolean {
  const touches = (file: string): boolean =>
    [...readFileSync(file, 'latin1').matchAll(/^(?:\+\+\+|---) (\S+)/gm)].some(([, path = '']) => files.test(path));
  const early = Object.entries(steps).filter(([key]) => !/install|after-build/.test(key));
  return (
    patches.some((patch) => !('file' in patch) || touches(patch.file)) ||
    early.some(([key, scripts]) => scripts?.some(({ kind }) => kind === 'text' || key.includes('-')))
  );
}

async function checkLock(item: Package, context: BuildContext): Promise<void> {
  const input = dependenciesOf(item);
  if (!input) return;
  const [format, lock] = [lockFormats[input.lockFile], await context.inputs.lockOf(input)];
  if (mayChange(item, format.reads)) return;
  checkPaths(lock, item);
  checkOverride(lock, item);
  const fetch = fetcherOf(input, lock, await context.downloads());
  // The stage that needs a missing file reports it.
  const obtain: Obtain = (file) =>
    fetch(file).catch((error: unknown) => {
      if (error instanceof UnavailableFailure) return undefined;
      throw error;
    });
  await checkCompiler({ lock, format, obtain }, context.project, item);
}

async function checkPython(item: Package, source: Source, stage: Stage, context: BuildContext): Promise<void> {
  const { packages, target, hostImage, toolLists } = context.project;
  const { python: keys, 'source-dir': folder = '' } = item.recipe;
  if (!keys?.interpreter || mayChange(item, python.pythonFiles)) return;
  const tree = await context.inputs.treeOf(source, python.pythonFiles).catch((error: unknown) => {
    if (error instanceof InputFailure || error instanceof UnavailableFailure) throw error;
    return new Map<string, string>();
  });
  const wheel = python.wheelFileIn(tree, folder);
  if (wheel) {
    const [version, libcVersion] = [keys.interpreter, target.libc].map((name) => packages.get(name)?.release);
    const runtime = { python: version, libc: target.libc, libcVersion, machines: python.machinesOf(target) };
    return python.checkTags(tree.get(wheel) ?? '', wheel, runtime);
  }
  // What the user adds to the stage may hold a module under any name.
  const seesHostPackage = item.hostDepends.length > 0 || item.recipe.env?.some(({ name }) => name === 'PYTHONPATH');
  if (seesHostPackage || stage.tools.some((name) => toolLists.has(name))) return;
  const pins = stage.tools.flatMap((name) => hostImage.groups.get(name)?.packages ?? []);
  const path = posix.join(folder, 'pyproject.toml');
  const ignored = (keys.ignore ?? []).map(({ value }) => python.plainName(value));
  python.checkBuildRequirements(
    tree.get(path) ?? '',
    path,
    pins.flatMap(({ apt }) => apt?.name ?? []),
    ignored,
  );
}

/** Throws an InputFailure with the first mistake, or an UnavailableFailure if the source is not to be had. */
export async function checkSource(item: Package, source: Source, stage: Stage, context: BuildContext): Promise<void> {
  try {
    await checkLock(item, context);
    await checkPython(item, source, stage, context);
  } catch (error) {
    throw error instanceof LockFault ? failureOf(error, { owner: item.name, at: item.at, source }) : error;
  }
}
