// The description of a release, which a build leaves beside its outputs for "diff". In each part, null says that the
// release has no such thing, and a missing key that it is not known.
import { join } from 'node:path';
import { digestOf } from '../../base/system/digest.js';
import { readJson } from '../../base/system/files.js';
import type { PartitionTable, TableEntry } from '../../formats/partition-table.js';
import type { SlotSizes } from '../../load/project/update/update.js';

export const releaseFileName = 'embtk-release.json';

const format = 1;

export interface ShippedPackage {
  version?: string;
  license?: string;
  /** The digest of its stage's result. */
  result?: string;
}

export interface RootFile {
  type: string;
  /** In octal. */
  mode: string;
  /** As UID:GID. */
  owner: string;
  size?: number;
  sha256?: string;
  /** A link's target, or a device's numbers. */
  target?: string;
  /** The attribute security.capability, as a digest. */
  capabilities?: string;
  /** The package, or else such as "the overlay". */
  from?: string;
}

export interface Root {
  /** The digest of the stage's result that this was read from. */
  result?: string;
  users: Record<string, { uid: number; gid: number; home: string; shell: string }>;
  groups: Record<string, { gid: number; members: string }>;
  files: Record<string, RootFile>;
}

export interface CardPartition extends TableEntry {
  filesystem?: string;
  /** What `UUID=` finds it by. */
  volumeId?: string;
  /** The output that it holds, if that is a root image. */
  rootImage?: string;
}

export interface Card extends PartitionTable {
  partitions: CardPartition[];
}

/** Certificates are PEM. */
export interface Signing {
  /** Those that a device with this release trusts. */
  trusted: string[];
  /** The one that this release is signed with, then those that lead from it to a trusted one. */
  signers?: string[];
}

export interface Release {
  name?: string;
  version?: string | null;
  target?: string;
  packages?: Record<string, ShippedPackage>;
  /** Debian's packages in the image, and the digest of the stage's result that they were read from. */
  debian?: { result: string; installed: string[] };
  images: Record<string, { bytes: number; sha256?: string }>;
  /** Whether the release may have more images than these. */
  partial?: true;
  disk?: Card | null;
  /** `room` is what a slot has for each image, and `sizes` what those in the bundle take. */
  update?: (Signing & { compatible: string; room?: SlotSizes; sizes?: SlotSizes }) | null;
  verifiedBoot?: Signing | null;
  kernel?: { result?: string; commandLine: string; config?: Record<string, string> } | null;
  root?: Root | null;
}

/** JSON with a line for each file, package and setting. */
function layOut(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || indent.length > 4)
    return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value).flatMap(([key, each]) =>
    each === undefined ? [] : `\n${inner}${JSON.stringify(key)}: ${layOut(each, inner)}`,
  );
  return `{${lines.join(',')}\n${indent}}`;
}

/** The checksum is of the content, so other line ends or indents do no harm. */
export function releaseText(release: Release): string {
  return `${layOut({ format, checksum: digestOf(JSON.stringify(release)), ...release })}\n`;
}

/** The description in a folder, or why it cannot be used. */
export function readRelease(folder: string): Release | 'unreadable' | 'later' {
  const stored = readJson<Release & { format?: unknown; checksum?: unknown }>(join(folder, releaseFileName));
  const { format: found, checksum, ...release } = stored ?? { images: {} };
  if (typeof found === 'number' && found > format) return 'later';
  return found === format && checksum === digestOf(JSON.stringify(release)) ? release : 'unreadable';
}
