import { posix } from 'node:path';
import { digestOfFile } from '../../base/system/digest.js';
import { compareDebianVersions } from '../../formats/debian-version.js';
import type { PinRequest } from '../../load/recipe/pin.js';
import type { Area } from './apt-index.js';
import type { DebianIndex, UnreadSuite } from './package-index.js';

export type DebianRequest = Extract<PinRequest, { kind: 'debian' }>;

/** A file that an index lists. */
export interface DebianFile extends Area {
  version: string;
  url: string;
  sha256: string;
}

const namesOfPart = {
  // The second alternative matches the tarball of a native package.
  source: /\.orig\.tar\.\w+$|^(?!.*\.(orig-[\w-]+|debian)\.tar).*\.tar\.\w+$/,
  patches: /\.(debian\.tar|diff)\.\w+$/,
  binary: /\.deb$/,
};

/** The newest first. Where several list one file, the release itself leads, since its pool keeps files longest. */
function inOrder(files: DebianFile[], release: string): DebianFile[] {
  const newestFirst = files.toSorted((a, b) => compareDebianVersions(b.version, a.version));
  return [...new Set(newestFirst.map(({ sha256 }) => sha256))].flatMap((hash) =>
    newestFirst
      .filter(({ sha256 }) => sha256 === hash)
      .sort((a, b) => Number(b.suite === release) - Number(a.suite === release)),
  );
}

/**
 * The request's file in each version of its package, the newest first. An index of updates that cannot be read is told
 * to `warn`.
 */
export async function listedFiles(
  index: DebianIndex,
  { name, part, suite, component }: DebianRequest & { suite: string },
  warn: UnreadSuite,
): Promise<DebianFile[]> {
  const query = { names: [name], suite, component, type: part === 'binary' ? 'deb' : 'deb-src' } as const;
  const files = ((await index.versions(query, warn)).get(name) ?? []).flatMap((each) =>
    each.files
      .filter(({ url }) => namesOfPart[part].test(posix.basename(url)))
      .map((file) => ({ suite: each.suite, component: each.component, version: each.version, ...file })),
  );
  return inOrder(files, suite);
}

/** A file's address in the snapshot archive is its SHA-1, which Debian's indexes no longer list. */
export const sha1OfFile = (file: string): Promise<string> => digestOfFile(file, 'sha1');
