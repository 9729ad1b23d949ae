import type { Place } from '../../base/errors.js';
import { chunksOfFile } from '../../base/system/digest.js';
import { boolean, integer, kindOf, localPath, matching, text } from '../../base/yaml/scalars.js';
import { list, optional, record, refine, refuse, type Shape, under } from '../../base/yaml/shape.js';
import type { Located, Node, ScalarNode } from '../../base/yaml/document.js';
import { isOneItem, itemsOf, piecesOf } from '../../base/yaml/one-line-lists.js';
import { readPin } from './download.js';
import { fileName, type Pin, pinFields } from './pin.js';
import { patternWarning } from './word-lists.js';

export type { Pin };

/** A Git or Subversion tree. The lock file ties it to one commit or revision. */
export interface Checkout {
  system: 'git' | 'svn';
  url: string;
  /** A Git branch, tag or commit, or a Subversion branch. */
  ref?: string;
  revision?: number;
  at: Place;
}

/** What a local source leaves out: patterns in the form of .gitignore, and whether its own .gitignore files apply. */
export interface Exclusions {
  patterns: string[];
  gitignore: boolean;
}

export type Source =
  | { kind: 'download'; pin: Pin; inner?: string; extract: string[]; as?: string }
  | { kind: 'folder'; folder: string; omit?: Exclusions }
  | { kind: 'archive'; file: string }
  | { kind: 'checkout'; checkout: Checkout };

/** A recipe's own source, and then its extra ones. */
export function sourcesOf(recipe: { source?: Source; 'extra-sources'?: { value: Source }[] }): Source[] {
  return [recipe.source ?? [], (recipe['extra-sources'] ?? []).map(({ value }) => value)].flat();
}

interface PinnedPatch {
  pin: Pin;
  apply: string[];
  /** The download is a diff that creates the patches named in `apply`, as in Debian's old source format. */
  inDiff?: boolean;
}

export type Patch = { strip: number; inexact?: boolean } & ({ file: string; binary?: boolean } | PinnedPatch);

const repository = matching(/^[^-\s].*$/, 'the URL or path of a repository');

/** As in .gitignore, but with "./" for the top folder, and with a backslash before a name as Windows means it. */
const exclusion = refine(text, (typed) => typed.replace(/\\(?=[\w.]|$)/g, '/').replace(/^\.\//, '/'));

/** A pattern that matches nothing fails silently, so a line that looks like several patterns is refused. */
const exclusions: Shape<string[]> = {
  schema: list(text).schema,
  read(node, problems) {
    const between = /\s*(?:[,;]\s|\n)\s*|[,;]/;
    const lines = itemsOf(node).flatMap((item) =>
      item.kind === 'scalar' && !isOneItem(item, node) ? piecesOf(item, between) : [],
    );
    for (const { text: line, at } of lines) {
      const warning = patternWarning(line);
      if (warning) refuse(problems, at, `"exclude" ${warning}`);
    }
    return list(exclusion, between).read(node, problems);
  },
};

const archiveName = /\.(tar(\.(gz|xz|bz2|zst|lz))?|tgz|txz|tbz2?|zip|whl|deb)$/i;

/** A path is an archive by its name, unless a folder has that name. */
const folderOrArchive: Shape<Located<string>> = {
  schema: localPath('folder').schema,
  read(node, problems) {
    const isArchive = node.kind === 'scalar' && archiveName.test(node.text) && !localPath('folder').read(node, []);
    return localPath(isArchive ? 'file' : 'folder').read(node, problems);
  },
};

const sourceFields = {
  path: optional(folderOrArchive, 'A local folder or archive that holds the source.'),
  exclude: optional(exclusions, 'What to leave out of that folder, as patterns in the form of .gitignore.'),
  gitignore: optional(boolean, 'Also leaves out what the .gitignore files in that folder name.'),
  ...pinFields,
  inner: optional(text, 'An archive inside the download that holds the source.'),
  extract: optional(list(text), "The only parts to unpack, as patterns under a tar archive's top folder."),
  as: optional(fileName, 'For a download that is not an archive: its name in the source folder.'),
  git: optional(repository, 'A Git repository.'),
  ref: optional(matching(/^[^-\s]\S*$/, 'a branch, tag or commit'), 'The Git branch, tag or commit.'),
  svn: optional(repository, 'A Subversion repository.'),
  branch: optional(text, 'The Subversion branch, as a path under the repository.'),
  revision: optional(integer(0, 2 ** 31), 'The Subversion revision.'),
};

const keysOfKind = {
  path: ['path', 'exclude', 'gitignore'],
  git: ['git', 'ref'],
  svn: ['svn', 'branch', 'revision'],
  url: [...Object.keys(pinFields), 'inner', 'extract', 'as'],
};

const sourceKeys = record(sourceFields);

const validSource: Shape<Source> = {
  schema: sourceKeys.schema,
  read(node, problems) {
    const before = problems.length;
    const keys = sourceKeys.read(node, problems);
    if (!keys || problems.length > before) return undefined;
    const { at } = node;
    if (!['path', 'git', 'svn', ...keysOfKind.url].some((key) => key in keys))
      return refuse(problems, at, 'a source needs "path", "url", "debian", "git" or "svn".');
    const kind = keys.path ? 'path' : keys.git ? 'git' : keys.svn ? 'svn' : 'url';
    const stray = Object.keys(keys).find((key) => !keysOfKind[kind].includes(key));
    if (stray) return refuse(problems, at, `"${stray}" does not belong in a "${kind}" source. Remove one of the two.`);
    if (keys.path && kindOf(keys.path.value) === 'file') {
      const filter = Object.keys(keys).find((key) => key !== 'path');
      if (filter) return refuse(problems, at, `"${filter}" is for a folder, and this is an archive. Remove the key.`);
      return { kind: 'archive', file: keys.path.value };
    }
    if (keys.path) {
      const { exclude: patterns = [], gitignore = false } = keys;
      const omit = patterns.length > 0 || gitignore ? { omit: { patterns, gitignore } } : {};
      return { kind: 'folder', folder: keys.path.value, ...omit };
    }
    if (keys.git) return { kind: 'checkout', checkout: { system: 'git', url: keys.git, ref: keys.ref, at } };
    if (keys.svn) {
      const checkout: Checkout = { system: 'svn', url: keys.svn, ref: keys.branch, revision: keys.revision, at };
      return { kind: 'checkout', checkout };
    }
    const pin = readPin(keys, 'source', at, problems);
    return pin && { kind: 'download', pin, inner: keys.inner, extract: keys.extract ?? [], as: keys.as };
  },
};

const gitAddress =
  /^(git|ssh):\/\/|^[\w.-]+@[\w.-]+:|^\w+:\/\/.*\.git\/?$|^https:\/\/(github\.com|gitlab\.com|codeberg\.org)(\/[\w.-]+){2}\/?$/;

/** `debian:zlib` is short for `{ debian: zlib }`. */
function longDebian(node: ScalarNode): Node | undefined {
  const [, key, name = ''] = /^(debian|debian-binary):\s*(.*)/.exec(node.text) ?? [];
  return key ? under(key, { ...node, text: name }) : undefined;
}

/** Expands a one-line source to its long form: a Debian package, a repository, a download or a folder. */
export function longSource(node: Node): Node {
  if (node.kind !== 'scalar') return node;
  const key = gitAddress.test(node.text) ? 'git' : /^svn(\+ssh)?:/.test(node.text) ? 'svn' : undefined;
  return longDebian(node) ?? under(key ?? (node.text.includes('://') ? 'url' : 'path'), node);
}

/** A wrong source is replaced by a dummy, so that the mistake is not followed by "has no source". */
export const sourceShape: Shape<Source> = {
  schema: { anyOf: [validSource.schema, { type: 'string' }] },
  read: (node, problems) => validSource.read(longSource(node), problems) ?? { kind: 'folder', folder: '' },
};

/** Expands a one-line patch that is a download to its long form. The path of a file is left as it is. */
function longPatch(node: Node): Node {
  if (node.kind !== 'scalar') return node;
  return longDebian(node) ?? (/^https?:\/\//.test(node.text) ? under('url', node) : node);
}

function hasBinaryPart(file: string): boolean {
  const sign = '\nGIT binary patch';
  let text = '';
  try {
    for (const chunk of chunksOfFile(file)) {
      text = text.slice(-sign.length) + chunk.toString('latin1');
      if (text.includes(sign)) return true;
    }
  } catch {
    // An unreadable file is reported by the build.
  }
  return false;
}

function localPatch(file: string, strip: number): Patch {
  return { file, strip, ...(hasBinaryPart(file) && { binary: true }) };
}

const patchFile = refine(localPath('file'), ({ value }) => localPatch(value, 1));

const patchKeys = record({
  path: optional(localPath('file'), 'A local patch file.'),
  ...pinFields,
  apply: optional(list(text), 'For an archive: the patches in it, as paths or patterns. A "series" file is followed.'),
  strip: optional(integer(0, 9), 'How many leading folders to drop from the names in the patch. The default is 1.'),
  inexact: optional(boolean, 'Lets it apply with fuzz, a second time, or without the binary files that it names.'),
});

/** Which patches of a download apply. For Debian's archive of changes, the default is its whole series. */
export function patchesIn(pin: Pin, keys: { debian?: string; apply?: string[] }): PinnedPatch {
  const apply = keys.apply ?? (keys.debian && pin.file.includes('.debian.tar.') ? ['debian/patches/series'] : []);
  return { pin, apply, ...(apply.length > 0 && pin.file.endsWith('.diff.gz') && { inDiff: true }) };
}

export const patchShape: Shape<Patch> = {
  schema: { anyOf: [patchFile.schema, patchKeys.schema] },
  read(node, problems) {
    const long = longPatch(node);
    if (long.kind !== 'map') return patchFile.read(long, problems);
    const before = problems.length;
    const keys = patchKeys.read(long, problems);
    if (!keys) return undefined;
    const strip = keys.strip ?? 1;
    const inexact = keys.inexact ? { inexact: true } : {};
    if (keys.path) return { ...localPatch(keys.path.value, strip), ...inexact };
    const pin = problems.length === before ? readPin(keys, 'patches', long.at, problems) : undefined;
    return pin && { ...patchesIn(pin, keys), strip, ...inexact };
  },
};
