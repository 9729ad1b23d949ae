import { basename } from 'node:path';
import type { BuildContext } from '../../run/build-context.js';
import type { Package, Project } from '../../load/project/project.js';
import { type Pin, type Source, sourcesOf } from '../../load/recipe/source.js';
import { withoutLogin } from '../../base/text/redact.js';

/** A source or a patch of a package. It holds no login, and no path of this machine. */
export interface Ingredient {
  role: 'source' | 'patch';
  kind: 'download' | 'file' | 'folder' | 'git' | 'svn';
  name: string;
  /** Of the file. For a folder it covers names, modes and contents, and for a checkout it is the lock file's. */
  sha256: string;
  url?: string;
  /** The commit or revision of a checkout. */
  pinned?: string;
}

function download(role: Ingredient['role'], { file, sha256, urls: [url] }: Pin): Ingredient {
  return { role, kind: 'download', name: file, sha256, url: url && withoutLogin(url) };
}

async function localFile(role: Ingredient['role'], file: string, context: BuildContext): Promise<Ingredient> {
  const { digest } = await context.inputs.read({ kind: 'file', file });
  return { role, kind: 'file', name: basename(file), sha256: digest };
}

async function describeSource(source: Source, context: BuildContext): Promise<Ingredient> {
  if (source.kind === 'download') return download('source', source.pin);
  if (source.kind === 'folder') {
    const { digest } = await context.inputs.read({ ...source, role: 'source' });
    return { role: 'source', kind: 'folder', name: 'local folder', sha256: digest };
  }
  if (source.kind === 'archive') return localFile('source', source.file, context);
  const checkouts = await context.checkouts();
  const named = checkouts.nameOf(source.checkout);
  const { pinned, sha256 = '' } = checkouts.pinsOf(source.checkout)[0]?.entry ?? {};
  const url = /^(?!file:)[^/]+:/.test(named.url) ? named.url : undefined;
  return { role: 'source', kind: named.system, name: `${basename(named.url)} ${named.ref}`, sha256, url, pinned };
}

/**
 * The packages whose source this one is compiled from. The runtime libraries of GCC and LLVM have none of their own:
 * a package that compiles nothing unpacks it once for all of them.
 */
export function sourceHolders(project: Project, item: Package): Package[] {
  if (item.recipe.source) return [item];
  const lenders = item.hostDepends.flatMap((name) => project.packages.get(name) ?? []);
  return [item, ...lenders.filter(({ recipe }) => recipe.source && recipe.compiler?.value === 'none')];
}

export function ingredientsOf(item: Package, context: BuildContext): Promise<Ingredient[]> {
  return Promise.all(
    sourceHolders(context.project, item).flatMap(({ recipe }) => [
      ...sourcesOf(recipe).map((source) => describeSource(source, context)),
      ...(recipe.patches ?? []).map((patch) =>
        'pin' in patch ? Promise.resolve(download('patch', patch.pin)) : localFile('patch', patch.file, context),
      ),
    ]),
  );
}
