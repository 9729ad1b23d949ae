import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputFailure } from '../../dist/base/errors.js';
import { byCodeUnit, digestOf } from '../../dist/base/system/digest.js';
import { writeWhole } from '../../dist/base/system/whole-file.js';
import type { SavedProject } from './saved-project.js';

export const recordFile = 'maintain/release/record.json';
export const tableFile = 'docs/tested.md';

const format = 1;

/** How a part of a test file last ended. A part is the whole file, or a `describe` or a `test` at its top level. */
export interface Result {
  passed: boolean;
  /** The number of tests in it. */
  tests: number;
  /** Ends with "+" if the checkout had changes. */
  commit: string;
  date: string;
  /** The digest of the test file, its imports and its fixtures. */
  code: string;
  /** The digest of all of the tool. */
  tool: string;
  /** For a pass that rests only on stages: the commands that it ran, their projects, and the digest of both. */
  stages?: { commands: string[]; projects: string[]; digest: string };
  /** The boards that its manifests name. */
  boards?: string[];
}

export interface TestRecord {
  /** The names of each file's parts, and the digest of what they were read from. */
  parts: Record<string, { from: string; names: string[] }>;
  /** By `idOf` a part. */
  results: Record<string, Result>;
  /** By digest. */
  projects: Record<string, SavedProject>;
}

/** The name of the part that is a whole file. */
export const wholeFile = '';

export const idOf = (file: string, name: string): string => (name === wholeFile ? file : `${file}: ${name}`);

/** Short enough for a record that people read, and far too long for two states of a checkout to share by chance. */
export const shortDigest = (value: unknown): string => digestOf(JSON.stringify(value)).slice(0, 20);

export function readRecord(root: string): TestRecord {
  const file = join(root, recordFile);
  if (!existsSync(file)) return { parts: {}, results: {}, projects: {} };
  let stored: TestRecord & { format?: unknown };
  try {
    stored = JSON.parse(readFileSync(file, 'utf8')) as typeof stored;
  } catch {
    throw new InputFailure(`${recordFile} is not JSON. After a merge, keep either side. Without it, every test runs.`);
  }
  if (stored?.format !== format) {
    throw new InputFailure(`${recordFile} is not of format ${format}. Use the commit that wrote it, or delete it.`);
  }
  return { parts: stored.parts, results: stored.results, projects: stored.projects };
}

/** Writes one entry to a line, so that a change is small in Git. Projects that no result names are left out. */
export async function writeRecord(root: string, { parts, results, projects }: TestRecord): Promise<void> {
  const used = new Set(Object.values(results).flatMap(({ stages }) => stages?.projects ?? []));
  const section = (name: string, entries: [string, unknown][]): string => {
    const lines = entries
      .sort(([a], [b]) => byCodeUnit(a, b))
      .map(([key, value]) => `\n    ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
    return `  "${name}": {${lines.join(',')}\n  }`;
  };
  const sections = [
    section('parts', Object.entries(parts)),
    section('results', Object.entries(results)),
    section(
      'projects',
      Object.entries(projects).filter(([id]) => used.has(id)),
    ),
  ];
  await writeWhole(join(root, recordFile), `{\n  "format": ${format},\n${sections.join(',\n')}\n}\n`);
}
