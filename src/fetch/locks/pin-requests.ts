import type { Place, Problem } from '../../base/errors.js';
import { readYaml } from '../../base/yaml/yaml-file.js';
import { downloadsOfManifest } from '../../load/manifest/downloads.js';
import { manifestShape } from '../../load/manifest/manifest.js';
import { mergeDocuments } from '../../load/manifest/merge.js';
import { downloadsIn } from '../../load/recipe/apply-locks.js';
import type { PinRequest } from '../../load/recipe/pin.js';
import { recipeShape } from '../../load/recipe/recipe.js';

/** A request with its place, and with the version stated beside it, which the pinned file must match. */
export type StatedRequest = PinRequest & { at: Place; version?: string };

/** Every download that one manifest or recipe leaves to its lock. Mistakes in its keys are left to the loader. */
export function requestsOfFile(file: string, problems: Problem[]): StatedRequest[] {
  const node = readYaml(file, problems);
  if (node?.kind !== 'map') return [];
  const document = mergeDocuments([node], []);
  // A file does not say which of the two it is, and each shape passes over the other's keys.
  return [
    ...downloadsIn(recipeShape.read(document, []) ?? {}),
    ...downloadsOfManifest(manifestShape.read(document, []) ?? {}),
  ].flatMap(({ item: { pin }, version }) =>
    pin.pending ? { ...pin.pending.request, at: pin.pending.at, version } : [],
  );
}
