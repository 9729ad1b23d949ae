import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import type { Place } from '../errors.js';
import { nearest } from '../text/nearest.js';

/** A path with "~" as the home folder and "\" as "/". */
export function plainPath(typed: string): string {
  return typed.replaceAll('\\', '/').replace(/^~(?=\/|$)/, () => homedir());
}

/** The absolute path that a user means. A file whose name really holds "~" or "\" comes first. */
export function pathFrom(folder: string, typed: string): string {
  const literal = resolve(folder, typed);
  return existsSync(literal) ? literal : resolve(folder, plainPath(typed));
}

/** The same for a path in a file, which is relative to that file. */
export function pathAt(at: Place, typed: string): string {
  return pathFrom(dirname(at.file), typed);
}

function neighbours(path: string): string[] {
  try {
    return readdirSync(dirname(path)).sort();
  } catch {
    return [];
  }
}

/** The likely reason why nothing is at `path`, and the remedy. */
export function whyMissing(typed: string, path: string): string {
  const remedy = 'Write the path from the folder of this file';
  if (/^([A-Za-z]:[\\/]|\\\\)/.test(typed)) return `This is a path of Windows. ${remedy}.`;
  if (/\$[({]?\w|%\w+%/.test(typed)) return `Variables are not expanded in paths. ${remedy}, or from "~/".`;
  if (/^~[^\\/]/.test(typed)) return `Only "~/" stands for a home folder. ${remedy}.`;
  if (/[*?]/.test(typed)) return 'Patterns are not expanded in paths. List each one: [./first, ./second].';
  const near = nearest(basename(path), neighbours(path));
  const guess = near && near !== basename(path) ? ` Did you mean "${near}"?` : '';
  return `Paths are relative to the file that holds them.${guess}`;
}
