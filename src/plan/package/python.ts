import type { Package } from '../../load/project/project.js';

/** What the steps of `build: python` read. `seen` are the packages in the stage. */
export function pythonVariables(
  { recipe: { python }, closure, release }: Package,
  seen: Package[],
): Record<string, string> {
  if (!python) return {};
  const lists = {
    EMBTK_PYTHON_IGNORE: (python.ignore ?? []).map(({ value }) => value),
    EMBTK_PYTHON_TEMPLATES: python.templates ?? [],
    EMBTK_PYTHON_VERSION: release ? [release] : [],
    EMBTK_PYTHON_UNSHIPPED: seen
      .filter(({ name, recipe }) => recipe.python && !closure.includes(name))
      .map(({ name }) => name),
  };
  const stated = Object.entries(lists).filter(([, list]) => list.length > 0);
  return Object.fromEntries(stated.map(([name, list]) => [name, list.join('\n')]));
}
