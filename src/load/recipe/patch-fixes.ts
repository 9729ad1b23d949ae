import { basename } from 'node:path';
import { claimsOf, titleOf } from '../../formats/patches/cve-claims.js';
import { type PatchText, readPatch, readPatchesOf } from '../../formats/patches/patch-set.js';
import type { Patch } from './source.js';

/** A vulnerability, and the patch that fixes it if that is known. */
export interface Fix {
  id: string;
  patch?: string;
}

/** One item of a recipe's `patches`: those that are applied, in order, and those of its archive that are not. */
export interface PatchTexts {
  applied: PatchText[];
  leftOut: PatchText[];
}

export const nameOfPatch = (patch: Patch): string => ('pin' in patch ? patch.pin.file : basename(patch.file));

/** `file` holds the patch, or the archive of them. */
export async function textsOf(patch: Patch, file: string): Promise<PatchTexts> {
  if ('apply' in patch && patch.apply.length > 0) return readPatchesOf(file, patch.apply, patch.inDiff);
  return { applied: [await readPatch(file, nameOfPatch(patch))], leftOut: [] };
}

/** One file from "git format-patch" may hold several. */
const commitsOf = ({ name, text }: PatchText): PatchText[] =>
  text.split(/^(?=From [\da-f]{40} )/m).map((each) => ({ name, text: each }));

/** The vulnerabilities that are fixed once all of these patches are applied. A later patch may undo or finish a fix. */
export function fixedBy(items: PatchTexts[]): Fix[] {
  const fixes = new Map<string, { patch: string; title: string }>();
  const open = new Set<string>();
  for (const { applied, leftOut } of items) {
    const unfinished = leftOut.flatMap(claimsOf).flatMap(({ id, says }) => (says === 'open' ? [] : [id]));
    for (const commit of applied.flatMap(commitsOf)) {
      const title = titleOf(commit.text);
      for (const [id, fix] of fixes) if (title === `Revert "${fix.title}"`) fixes.delete(id);
      for (const { id, says } of claimsOf(commit)) {
        if (says === 'open') {
          open.add(id);
          fixes.delete(id);
        } else if (
          !fixes.has(id) &&
          !unfinished.includes(id) &&
          (says === 'fixed' || (says === 'named' && !open.has(id)))
        ) {
          fixes.set(id, { patch: commit.name, title });
        }
      }
    }
  }
  return [...fixes].map(([id, { patch }]) => ({ id, patch }));
}
