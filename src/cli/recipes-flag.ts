import { resolve } from 'node:path';
import { InputFailure } from '../base/errors.js';
import { quoted } from '../base/text/nearest.js';
import { kindOf } from '../base/yaml/scalars.js';

/** `--recipes`, for a command that reads the catalogue and no manifest. */
export const recipesFlag = { type: 'string', array: true, requiresArg: true } as const;

export function recipeFolders(typed: string[] = []): string[] {
  const missing = typed.find((folder) => kindOf(folder) !== 'folder');
  if (missing !== undefined)
    throw new InputFailure(`--recipes: there is no folder ${quoted(missing)}. Check the path.`);
  return typed.map((folder) => resolve(folder));
}
