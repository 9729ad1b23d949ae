import type { Place, Problem } from '../errors.js';
import { integer, localPath, matching, text } from '../yaml/scalars.js';
import {
  list,
  optional,
  record,
  type RecordOf,
  refine,
  refuse,
  type Shape,
  shortOrLong,
  under,
} from '../yaml/shape.js';
import type { Node } from '../yaml/document.js';

/** A file known by its hash, and the places that have it. Only `sha256` goes into a key. */
export interface Pin {
  sha256: string;
  /** The file's name in mirrors and in Debian's archive. */
  file: string;
  urls: string[];
  /** The Debian package that holds the file: a binary package when `file` ends in .deb, else a source package. */
  apt?: { name: string; suite: string; component?: string };
  /** The file's SHA-1, which is its address in Debian's snapshot archive. */
  snapshot?: string;
}

/** A Git or Subversion tree. The lock file ties it to one commit or revision. */
export interface Checkout {
  system: 'git' | 'svn';
  url: string;
  /** A Git branch, tag or commit, or a Subversion branch. */
  ref?: string;
  revision?: number;
  at: Place;
}

export type Source =
  | { kind: 'download'; pin: Pin; inner?: string; extract: string[]; as?: string }
  | { kind: 'folder'; folder: string }
  | { kind: 'checkout'; checkout: Checkout };

export type Patch = { strip: number } & ({ file: string } | { pin: Pin; apply: string[] });

const fileName = matching(/^[^/\\.][^/\\]*$/, 'a file name with no folder');

const pinFields = {
  url: optional(list(matching(/^https?:\/\/\S+$/, 'an http or https URL')), 'Where to download it; tried in order.'),
  sha256: optional(matching(/^[0-9a-fA-F]{64}$/, 'a SHA-256 of 64 hex digits'), 'The hash of the downloaded file.'),
  file: optional(fileName, "The file's name in mirrors and Debian's archive. The default is the end of the URL."),
  apt: optional(
    matching(/^[a-z0-9][a-z0-9+.-]*(\/[a-z][a-z-]*){1,2}$/, 'PACKAGE/SUITE, such as zlib/trixie'),
    'The Debian package that holds the file, as PACKAGE/SUITE or PACKAGE/SUITE/COMPONENT.',
  ),
  snapshot: optional(matching(/^[0-9a-f]{40}$/, 'a SHA-1 of 40 hex digits'), "The file's SHA-1 in Debian's snapshots."),
};

function readPin(keys: RecordOf<typeof pinFields>, at: Place, problems: Problem[]): Pin | undefined {
  const urls = keys.url ?? [];
  if (!keys.sha256) return refuse(problems, at, 'a download needs a valid "sha256". Run sha256sum on the file.');
  const sha256 = keys.sha256.toLowerCase();
  if (keys.apt && !keys.file && urls.length === 0) return refuse(problems, at, '"apt" needs "file". Add its name.');
  const file = keys.file ?? (urls[0]?.replace(/[?#].*/, '').replace(/^https?:\/\/[^/]*(.*\/)?/, '') || sha256);
  const [name, suite, component] = keys.apt?.split('/') ?? [];
  const apt = name && suite ? { name, suite, ...(component && { component }) } : undefined;
  return { sha256, file, urls, apt, snapshot: keys.snapshot };
}

const repository = matching(/^[^-\s].*$/, 'the URL or path of a repository');

const sourceFields = {
  path: optional(localPath('folder'), 'A local folder that holds the source.'),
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
  path: ['path'],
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
    if (Object.keys(keys).length === 0) return refuse(problems, at, 'a source needs "path", "url", "git" or "svn".');
    const kind = keys.path ? 'path' : keys.git ? 'git' : keys.svn ? 'svn' : 'url';
    const stray = Object.keys(keys).find((key) => !keysOfKind[kind].includes(key));
    if (stray) return refuse(problems, at, `"${stray}" does not belong in a "${kind}" source. Remove one of the two.`);
    if (keys.path) return { kind: 'folder', folder: keys.path.value };
    if (keys.git) return { kind: 'checkout', checkout: { system: 'git', url: keys.git, ref: keys.ref, at } };
    if (keys.svn) {
      const checkout: Checkout = { system: 'svn', url: keys.svn, ref: keys.branch, revision: keys.revision, at };
      return { kind: 'checkout', checkout };
    }
    const pin = readPin(keys, at, problems);
    return pin && { kind: 'download', pin, inner: keys.inner, extract: keys.extract ?? [], as: keys.as };
  },
};

const gitAddress =
  /^(git|ssh):\/\/|^[\w.-]+@[\w.-]+:|^\w+:\/\/.*\.git\/?$|^https:\/\/(github\.com|gitlab\.com|codeberg\.org)(\/[\w.-]+){2}\/?$/;

/** A source on one line is a repository, a download or a folder, by its look. */
function longSource(node: Node): Node {
  if (node.kind !== 'scalar') return node;
  const key = gitAddress.test(node.text) ? 'git' : /^svn(\+ssh)?:/.test(node.text) ? 'svn' : undefined;
  return under(key ?? (node.text.includes('://') ? 'url' : 'path'), node);
}

/** A source with a mistake still counts as given, so that the mistake is not followed by "has no source". */
export const sourceShape: Shape<Source> = {
  schema: { anyOf: [validSource.schema, { type: 'string' }] },
  read: (node, problems) => validSource.read(longSource(node), problems) ?? { kind: 'folder', folder: '' },
};

export const patchShape: Shape<Patch> = shortOrLong(
  refine(localPath('file'), ({ value }): Patch => ({ file: value, strip: 1 })),
  refine(
    record({
      path: optional(localPath('file'), 'A local patch file.'),
      ...pinFields,
      apply: optional(
        list(text),
        'For an archive: the patches in it, as paths or patterns. A "series" file is followed.',
      ),
      strip: optional(integer(0, 9), 'How many leading folders to drop from the names in the patch. The default is 1.'),
    }),
    (keys, at, problems): Patch | undefined => {
      const strip = keys.strip ?? 1;
      if (keys.path) return { file: keys.path.value, strip };
      const pin = readPin(keys, at, problems);
      return pin && { pin, apply: keys.apply ?? [], strip };
    },
  ),
);
