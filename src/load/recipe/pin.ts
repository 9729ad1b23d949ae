import type { Place } from '../../base/errors.js';
import { matching } from '../../base/yaml/scalars.js';
import { list, optional, type RecordOf } from '../../base/yaml/shape.js';

/** What a download is for. A Debian source package has a file for each. */
export type Role = 'source' | 'patches';

/** A download that a lock is to pin. `entry` is its name there. */
export type PinRequest = { entry: string } & (
  | { kind: 'url'; urls: string[] }
  | { kind: 'debian'; part: Role | 'binary'; name: string; suite?: string; component?: string }
);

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
  /** For a pin from a lock: the manifest or recipe that names it, its entry, and the version of Debian's package. */
  locked?: { namedIn: string; entry: string; version?: string };
  /** For a download that is parsed, and whose pin is still to come from the lock. A loaded project has none. */
  pending?: { request: PinRequest; keys: DownloadKeys & { apply?: string[] }; at: Place };
}

export const fileName = matching(/^[^/\\.][^/\\]*$/, 'a file name with no folder');

const debianPackage = matching(
  /^[a-z0-9][a-z0-9+.-]*(\/[a-z][a-z-]*){0,2}$/,
  'PACKAGE, PACKAGE/SUITE or PACKAGE/SUITE/COMPONENT, such as zlib/trixie',
);

/** The keys that name a download. */
export const pinFields = {
  url: optional(list(matching(/^https?:\/\/\S+$/, 'an http or https URL')), 'Where to download it; tried in order.'),
  sha256: optional(matching(/^[0-9a-fA-F]{64}$/, 'a SHA-256 of 64 hex digits'), 'The hash of the downloaded file.'),
  file: optional(fileName, "The file's name in mirrors and Debian's archive. The default is the end of the URL."),
  apt: optional(
    matching(/^[a-z0-9][a-z0-9+.-]*(\/[a-z][a-z-]*){1,2}$/, 'PACKAGE/SUITE, such as zlib/trixie'),
    'The Debian package that holds the file, as PACKAGE/SUITE or PACKAGE/SUITE/COMPONENT.',
  ),
  snapshot: optional(matching(/^[0-9a-f]{40}$/, 'a SHA-1 of 40 hex digits'), "The file's SHA-1 in Debian's snapshots."),
  debian: optional(debianPackage, 'A source package of Debian, as PACKAGE or PACKAGE/SUITE. The lock pins its file.'),
  'debian-binary': optional(debianPackage, 'A binary package of Debian. The lock pins its file.'),
};

export type DownloadKeys = RecordOf<typeof pinFields>;
