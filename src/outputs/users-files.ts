import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { InputFailure } from '../errors.js';
import type { Plan } from '../plan/stage.js';
import { chunksOfFile } from '../system/digest.js';
import { kindOf } from '../yaml/scalars.js';
import { readRecord, recordName } from './record.js';
import { readSums } from './sums.js';

// A folder that the user names may hold files of the user's. Each of these refuses before anything is built.

function notOurs(path: string, flag = '--output'): InputFailure {
  return new InputFailure(
    `${path} was not written by this tool, and would be replaced. Move it, or choose another ${flag}.`,
  );
}

/** Refuses to replace a file that does not have the mark which this tool's file of that name has near its start. */
export function checkReplaceable(file: string, mark: RegExp, flag?: string): void {
  const kind = kindOf(file);
  if (kind === 'folder') throw notOurs(file, flag);
  const [start] = kind === 'file' ? chunksOfFile(file) : [];
  if (start && !mark.test(start.toString())) throw notOurs(file, flag);
}

function isThere(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** Refuses a folder in which an output would replace a file that no build wrote. `kept` names all of the manifest's. */
export function checkOutputNames(folder: string, { outputs }: Pick<Plan, 'outputs'>, kept: string[]): void {
  const listed = readSums(folder).map(({ name }) => name);
  const recorded = [...readRecord(folder).keys()];
  // A record may be damaged, and many ways to copy a folder leave hidden files behind.
  if (recorded.length === 0 && existsSync(join(folder, recordName))) return;
  if (recorded.length === 0 && listed.length > 0 && listed.every((name) => name && kept.includes(name))) return;
  const isOwn = (name: string): boolean => recorded.some((each) => each === name || each.startsWith(`${name}/`));
  const taken = outputs.find(({ name }) => !isOwn(name) && isThere(join(folder, name)));
  if (taken) throw notOurs(join(folder, taken.name));
}

/** The output folder is left out of every input. That must not take the user's files out of an overlay or a partition. */
export function checkOutputPlace(folder: string, { stages }: Pick<Plan, 'stages'>): void {
  if (kindOf(folder) !== 'folder') return;
  const real = realpathSync(folder);
  const hasOwnFiles = !existsSync(join(real, recordName)) && readdirSync(real).length > 0;
  for (const input of stages.flatMap(({ inputs }) => Object.values(inputs))) {
    if (input.kind !== 'folder' || input.role !== 'data') continue;
    const top = realpathSync(input.folder);
    if (real !== top && !(hasOwnFiles && real.startsWith(top + sep))) continue;
    throw new InputFailure(
      `--output: ${folder} is part of ${input.folder}, whose files go into the build. Choose another folder.`,
    );
  }
}
