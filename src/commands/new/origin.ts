import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join, relative, resolve, sep } from 'node:path';
import { errorMessage, Failure, InputFailure } from '../../base/errors.js';
import { fileOfUrl } from '../../load/recipe/download.js';
import { lockBeside, type LockedDownload } from '../../load/recipe/lock-file.js';
import { pinFields } from '../../load/recipe/pin.js';
import { longSource } from '../../load/recipe/source.js';
import { Checkouts } from '../../fetch/vcs/checkouts.js';
import { readTree } from '../../fetch/local/local-tree.js';
import { openLock, readLock } from '../../fetch/locks/write-lock.js';
import { pinFile, type Pinning } from '../../fetch/locks/pinning.js';
import { isPath } from '../../fetch/vcs/version-control.js';
import type { FetchPlace } from '../../base/system/settings.js';
import { quoted } from '../../base/text/nearest.js';
import { redact, withoutLogin } from '../../base/text/redact.js';
import { plainPath } from '../../base/yaml/paths.js';
import { kindOf } from '../../base/yaml/scalars.js';
import type { Draft } from './draft.js';
import { type Tree, treeOfArchive, treeOfTar, withoutTop } from '../../formats/text-tree.js';

/** What the code for each kind of source is given. */
export interface SourceContext extends Pinning {
  draft: Draft;
  /** A recipe.yaml in a temporary folder. Pins are made beside it, so that a failure leaves nothing behind. */
  scratch: string;
  /** The folder that the recipe will be in. */
  destination: string;
  downloadFolder: string;
  places: FetchPlace[];
  signal?: AbortSignal;
}

export interface Origin {
  kind: 'debian' | 'url' | 'git' | 'path';
  address: string;
}

const usage = 'Give the URL of an archive, a Git repository, a folder, or debian:PACKAGE.';

/** Classifies a source as a recipe's one-line `source` is. A folder counts as a repository if it is bare, or has a ref. */
export function originOf(typed: string, ref?: string): Origin {
  const at = { file: '', line: 1, column: 1 };
  const long = longSource({ kind: 'scalar', text: typed, at });
  const [[key, entry] = []] = long.kind === 'map' ? long.entries : [];
  const address = entry?.value.kind === 'scalar' ? entry.value.text : '';
  const refuse = (what: string): never => {
    throw new InputFailure(`${quoted(redact(typed))} ${what} ${usage}`);
  };
  if (ref !== undefined && !/^[^-\s]\S*$/.test(ref)) throw new InputFailure('--ref takes a branch, tag or commit.');
  if (key === 'debian' && ref === undefined) {
    const valid = pinFields.debian.shape.read({ kind: 'scalar', text: address, at }, []);
    return valid ? { kind: 'debian', address } : refuse('is not debian:PACKAGE or debian:PACKAGE/SUITE.');
  }
  if (key === 'path') {
    const path = resolve(kindOf(typed) ? typed : plainPath(typed));
    if (!typed || kindOf(path) !== 'folder')
      refuse(typed && kindOf(path) ? 'is a file. Unpack it first.' : 'is not a folder.');
    const bare = ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(path, name)));
    return { kind: bare || ref ? 'git' : 'path', address: path };
  }
  if (key === 'git' || (key === 'url' && (ref || address.startsWith('file:')))) return { kind: 'git', address };
  if (key === 'url' && /^https?:\/\/\S+$/.test(address) && URL.canParse(address)) return { kind: 'url', address };
  return refuse(ref ? 'is not a Git repository, which --ref needs.' : 'is not a kind of source that "new" reads.');
}

/** 1.2.3 in `v1.2.3`, `app-1.2.3.tar.gz` or `app_1_2_3`. */
export function versionIn(name: string): string | undefined {
  const bare = name.replace(/(\.orig)?\.(tar(\.\w+)?|t[gbx]z2?|zip)$/i, '').replace(/[._-](src|source)$/i, '');
  const found = /(?:^|[_-])v?(\d+(?:[._]\d+)+(?:[.-]?[a-z]+\d*)?|\d+)$/i.exec(bare)?.[1];
  return found?.replaceAll('_', '.');
}

/** Pins what these keys name, and drops every other pin. */
export async function pin(context: SourceContext, keys: object): Promise<Map<string, LockedDownload>> {
  await writeFile(context.scratch, JSON.stringify(keys));
  await pinFile(context.scratch, () => false, context);
  return openLock(lockBeside(context.scratch)).downloads;
}

export const fileOf = (context: SourceContext, { sha256 }: LockedDownload): string =>
  context.downloads.pathOf({ sha256 });

/** A download that cannot be unpacked here is still pinned, since a stage can unpack more kinds of archive. */
export async function treeOfDownload(context: SourceContext, download: LockedDownload): Promise<Tree> {
  try {
    return await treeOfArchive(fileOf(context, download), context.signal);
  } catch (error) {
    context.signal?.throwIfAborted();
    if (error instanceof Failure) throw error;
    const kinds = 'a zip archive, or a tar archive that is plain or packed by gzip, xz or bzip2';
    context.draft.open.push(`The download was not looked into (${errorMessage(error)}): "new" reads only ${kinds}.`);
    return new Map();
  }
}

function fromRecipe({ destination }: SourceContext, path: string): string {
  const steps = relative(destination, path).split(sep).join('/') || '.';
  return /^\.\.?(\/|$)/.test(steps) ? steps : `./${steps}`;
}

function noteLogin({ draft }: SourceContext, url: string): void {
  if (!isPath(url) && redact(url) !== url && withoutLogin(url) !== url)
    draft.open.push(
      "The source's address has a login or a query, and the recipe holds it as typed. Check it for secrets.",
    );
}

export async function openUrl(context: SourceContext, url: string): Promise<Tree> {
  const [download] = (await pin(context, { source: { url } })).values();
  context.draft.add('source', url);
  noteLogin(context, url);
  context.draft.guess('version', versionIn(fileOfUrl(url)), "the file's name");
  return withoutTop(await treeOfDownload(context, download!));
}

/** With no ref, the recipe names the commit that the default branch is at. */
export async function openGit(context: SourceContext, url: string, ref?: string): Promise<Tree> {
  const { draft, scratch, downloadFolder: folder, places, signal } = context;
  const lockFile = `${scratch}.checkouts`;
  const checkout = { system: 'git', url, ref, at: { file: scratch, line: 1, column: 1 } } as const;
  const content = await (await new Checkouts({ lockFile, folder, places, signal }).resolve(checkout)).content();
  const [{ pinned = '' } = {}] = readLock(lockFile).values();
  draft.add('source', { git: isPath(url) ? fromRecipe(context, url) : url, ref: ref ?? pinned });
  noteLogin(context, url);
  if (!ref) draft.guessed.push(`ref: ${pinned} (from the default branch; --ref names a tag or another branch)`);
  else if (!pinned.startsWith(ref)) draft.guess('version', versionIn(basename(ref)), 'the ref');
  return treeOfTar(content.open(), signal);
}

export async function openFolder(context: SourceContext, folder: string): Promise<Tree> {
  context.draft.add('source', fromRecipe(context, folder));
  return treeOfTar(
    (await readTree(folder, { role: 'source', exclude: [context.downloadFolder] })).open(),
    context.signal,
  );
}
