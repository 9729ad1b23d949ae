import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import type { Plan, Stage } from '../../plan/stage.js';
import { realPath } from '../../base/system/real-path.js';
import { chunksOfFile } from '../../base/system/digest.js';
import { isThere } from '../../base/system/files.js';
import { kindOf } from '../../base/yaml/scalars.js';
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

/**
 * The output folder is left out of every input. That must not take the user's files out of a package's `files`. In a
 * folder of one of the `packing` stages it may not lie at all, since a build into another folder would ship it.
 */
export function checkOutputPlace(folder: string, { stages }: Pick<Plan, 'stages'>, packing: Stage[]): void {
  const real = realPath(resolve(folder));
  const hasOwnFiles = kindOf(real) === 'folder' && !existsSync(join(real, recordName)) && readdirSync(real).length > 0;
  for (const [stage, input] of stages.flatMap((each) => Object.values(each.inputs).map((it) => [each, it] as const))) {
    if (input.kind !== 'folder' || input.role !== 'data') continue;
    const top = realpathSync(input.folder);
    if (real !== top && !((hasOwnFiles || packing.includes(stage)) && real.startsWith(top + sep))) continue;
    throw new InputFailure(
      `--output: ${folder} is part of ${input.folder}, whose files go into the build. Choose another folder.`,
    );
  }
}
