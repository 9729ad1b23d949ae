import { join } from 'node:path';
import type { DiskCache } from './cache/disk-cache.js';
import type { Ingredients } from './cache/keys.js';
import { digestOf } from '../base/system/digest.js';
import { readJson } from '../base/system/files.js';
import type { Project } from '../load/project/project.js';
import { writeWhole } from '../base/system/whole-file.js';
import type { Result } from './results.js';

/** The key and inputs that each stage of a manifest last had on this machine. It explains rebuilds, and affects no result. */
export type History = Record<string, { key: string; ingredients: Ingredients; started?: number; seconds: number }>;

const format = 1;

function historyFile(cache: DiskCache, project: Project): string {
  return join(cache.folders.projects, `${digestOf(project.file)}.json`);
}

export function readHistory(cache: DiskCache, project: Project): History {
  const stored = readJson<{ format: number; stages: History }>(historyFile(cache, project));
  return stored?.format === format ? Object.assign(Object.create(null) as History, stored.stages) : {};
}

export async function recordHistory(cache: DiskCache, project: Project, results: Map<string, Result>): Promise<void> {
  const stages = readHistory(cache, project);
  const changed = [...results].filter(([name, { key, status }]) => status === 'built' || stages[name]?.key !== key);
  if (changed.length === 0) return;
  for (const [name, { key, ingredients, started, entry }] of changed) {
    stages[name] = { key, ingredients, started, seconds: entry.seconds };
  }
  await writeWhole(historyFile(cache, project), JSON.stringify({ format, manifest: project.file, stages }));
}
