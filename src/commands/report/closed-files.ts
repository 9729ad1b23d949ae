// Whether the files of an open package hold those of a closed one.
import { realpathSync } from 'node:fs';
import { isAbsolute, posix, relative } from 'node:path';
import { cached } from '../../base/cached.js';
import type { Place } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import { digestOf } from '../../base/system/digest.js';
import { piecesOfTar } from '../../formats/tar/tar-search.js';
import type { Package } from '../../load/project/project.js';
import { recipeStage } from '../../plan/package/recipe-stage.js';
import type { Input } from '../../plan/stage.js';
import type { BuildContext } from '../../run/build-context.js';

type Tree = Extract<Input, { kind: 'folder' | 'checkout' }>;

const pathOf = (input?: Input): string | undefined =>
  input && ('folder' in input ? input.folder : 'file' in input ? input.file : undefined);

/** The way from a folder to a path in it. Undefined if the path is elsewhere. */
function wayTo(folder: string | undefined, path: string | undefined): string | undefined {
  if (folder === undefined || path === undefined) return undefined;
  const way = relative(realpathSync(folder), realpathSync(path));
  return /^\.\.($|[\\/])/.test(way) || isAbsolute(way) ? undefined : way;
}

const isUsers = (input: Input): boolean => !['recipes', 'images'].some((each) => wayTo(shipped(each), pathOf(input)));

/** What tells a source that is no folder from others. One from Debian's archive is public already. */
async function identityOf(input: Input, context: BuildContext): Promise<string | undefined> {
  if (input.kind === 'download') return input.pin.apt ? undefined : input.pin.sha256;
  if (input.kind === 'checkout') return (await context.checkouts()).nameOf(input.checkout).url;
  return input.kind === 'file' ? realpathSync(input.file) : undefined;
}

/** Whether a stage that is given `outer` gets a file of `inner` with it. */
async function encloses(outer: Input, inner: Input, { inputs }: BuildContext): Promise<boolean> {
  const way = wayTo(pathOf(outer), pathOf(inner));
  if (outer.kind !== 'folder' || way === undefined) return false;
  // A folder's paths have one byte in each character.
  const inside = Buffer.from(way).toString('latin1');
  const given = new Set((await inputs.read(outer)).paths);
  if (inner.kind !== 'folder') return given.has(inside);
  const { paths = [] } = await inputs.read(inner);
  const folders = new Set(paths.map((each) => posix.dirname(each)));
  return paths.some((each) => !each.endsWith('/') && !folders.has(each) && given.has(posix.join(inside, each)));
}

/** By the digest of a tree, since each is held against every closed package. */
const known = new Map<string, Promise<Set<string>>>();

async function digestsIn(tree: Tree, { inputs }: BuildContext): Promise<Set<string>> {
  const prepared = await inputs.read(tree);
  return cached(known, prepared.digest, async () => {
    const digests = new Set<string>();
    for await (const { bytes } of piecesOfTar((await prepared.upload('tree')).open()))
      if (bytes.length > 0) digests.add(digestOf(bytes));
    return digests;
  });
}

/** A working copy has no address in common with its repository, and may have been edited. So most files must match. */
async function isCopyIn(open: Input, closed: Input, context: BuildContext): Promise<boolean> {
  if ([open.kind, closed.kind].sort().join() !== 'checkout,folder') return false;
  const [published, own] = [await digestsIn(open as Tree, context), await digestsIn(closed as Tree, context)];
  return 2 * [...own].filter((each) => published.has(each)).length > own.size;
}

/** The manifests and recipes that have a package's scripts and settings. */
function definitionsOf({ at, recipe }: Package): Input[] {
  const files = new Set([at.file]);
  JSON.stringify(recipe, (key, value: Partial<Place> | undefined) => {
    if (key === 'at' && value?.file) files.add(value.file);
    return value;
  });
  return [...files].map((file) => ({ kind: 'file', file }));
}

/** What publishing `open` would publish of `closed`, in words. */
export async function leakOf(open: Package, closed: Package, context: BuildContext): Promise<string | undefined> {
  const inputsOf = (item: Package): Record<string, Input> => recipeStage(context.project, item).inputs;
  const [published, { source, ...rest }] = [inputsOf(open), inputsOf(closed)];
  const parts = [...Object.values(rest), ...definitionsOf(closed)].filter((part) => pathOf(part) && isUsers(part));
  const isWholeProject = wayTo(pathOf(source), context.project.file) !== undefined;
  for (const input of Object.values(published).filter(isUsers)) {
    if (source) {
      const identity = await identityOf(input, context);
      // A folder in a closed source may be the source of an open library. No other may be taken from there.
      const mayBeTaken =
        input.kind !== 'folder' || isWholeProject || wayTo(pathOf(published.source), input.folder) !== undefined;
      if (
        (identity !== undefined && identity === (await identityOf(source, context))) ||
        (await encloses(input, source, context)) ||
        (!mayBeTaken && (await encloses(source, input, context))) ||
        (await isCopyIn(input, source, context))
      )
        return `the source of ${closed.name}`;
    }
    // What both name is as open as the open one says.
    for (const part of parts.filter((each) => wayTo(pathOf(input), pathOf(each))))
      if (await encloses(input, part, context)) return `${pathOf(part)}, a part of ${closed.name}`;
  }
  return undefined;
}
