import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readJson } from '../../base/system/files.js';

/** One file that a build has put in the output folder. */
export interface Written {
  /** A digest of the results that it was made from. */
  origin: string;
  /** A sparse file with large holes has none. */
  sha256?: string;
  bytes: number;
  /** Its inode and times. Any write changes the change time, which no program can set. */
  stamp?: string;
}

/** Tells this tool's files from the user's, and marks the folder as one that no local source includes. */
export const recordName = '.embtk-outputs.json';

const format = 1;

const isDigest = (text = ''): boolean => /^[\da-f]{64}$/.test(text);

/** A path down from the output folder. No part of it leads up, or to a hidden file such as the record. */
const isOutputName = (name: string): boolean =>
  name.split('/').every((part) => /^[^.]/.test(part) && basename(part) === part);

export function stampOf(file: string): string | undefined {
  const stats = existsSync(file) ? statSync(file, { bigint: true }) : undefined;
  return stats?.isFile() ? [stats.size, stats.ino, stats.mtimeNs, stats.ctimeNs].join() : undefined;
}

interface Stored {
  format: number;
  /** The name of the manifest's file. An early record has none. */
  manifest?: unknown;
  outputs?: Record<string, Written | null>;
}

/** A missing or damaged record counts as empty, so that all files are written again and none is removed. */
function readStored(folder: string): Stored | undefined {
  const stored = readJson<Stored>(join(folder, recordName));
  return stored?.format === format ? stored : undefined;
}

export function readRecord(folder: string): Map<string, Written> {
  const sound = (entry: [string, Written | null]): entry is [string, Written] =>
    isOutputName(entry[0]) && isDigest(entry[1]?.sha256 ?? entry[1]?.origin);
  return new Map(Object.entries(readStored(folder)?.outputs ?? {}).filter(sound));
}

export function readOwner(folder: string): string | undefined {
  const manifest = readStored(folder)?.manifest;
  return typeof manifest === 'string' ? manifest : undefined;
}

export function recordText(written: Map<string, Written>, manifest?: string): string {
  return `${JSON.stringify({ format, manifest, outputs: Object.fromEntries(written) }, null, 2)}\n`;
}
