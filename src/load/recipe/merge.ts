import { partFields, type RecipePart, steps, wordLists } from './recipe.js';
import { mergeServices } from './services.js';
import type { Entry } from '../../base/yaml/shape.js';

const lists = [
  'patches',
  'fixed-cves',
  'files',
  'build-folders',
  'tools',
  'languages',
  ...wordLists,
  'fragments',
  'rootfs',
  // A dependency may be named twice, each time with the options that it needs.
  'depends',
  'build-depends',
  'host-depends',
] as const;

const maps = ['extra-sources', 'env', 'secrets', 'config', 'git-answers'] as const;

/** A name may have several entries. Those above take the place of all those below. */
function mergeEntries<T>(below: Entry<T>[] = [], above: Entry<T>[] = []): Entry<T>[] {
  const named = (entries: Entry<T>[], name: string): Entry<T>[] => entries.filter((entry) => entry.name === name);
  const names = new Set([...below, ...above].map(({ name }) => name));
  return [...names].flatMap((name) => named(named(above, name).length > 0 ? above : below, name));
}

function mergeSteps(below: RecipePart['steps'] = {}, above: RecipePart['steps'] = {}): RecipePart['steps'] {
  const merged = { ...below, ...above };
  for (const key of steps.flatMap((step) => [`before-${step}`, `after-${step}`] as const)) {
    if (below[key] && above[key]) merged[key] = [...below[key], ...above[key]];
  }
  return merged;
}

/** Lays one part of a recipe over another: lists append, maps merge, and any other value is replaced. */
export function mergeParts(below: RecipePart, above: RecipePart): RecipePart {
  const merged: Record<string, unknown> = { ...below };
  for (const [key, value] of Object.entries(above)) {
    if (Object.hasOwn(partFields, key) && value !== undefined) merged[key] = value;
  }
  for (const key of lists) if (below[key] && above[key]) merged[key] = [...below[key], ...above[key]];
  for (const key of maps) if (below[key] && above[key]) merged[key] = mergeEntries<unknown>(below[key], above[key]);
  if (below.services && above.services) merged.services = mergeServices(below.services, above.services);
  if (below.steps && above.steps) merged.steps = mergeSteps(below.steps, above.steps);
  if (below.python && above.python) {
    merged.python = {
      interpreter: above.python.interpreter ?? below.python.interpreter,
      ignore: [...(below.python.ignore ?? []), ...(above.python.ignore ?? [])],
      templates: [...(below.python.templates ?? []), ...(above.python.templates ?? [])],
    };
  }
  if (below.exports && above.exports) {
    merged.exports = {
      tools: [...(below.exports.tools ?? []), ...(above.exports.tools ?? [])],
      env: mergeEntries(below.exports.env, above.exports.env),
    };
  }
  return merged;
}
