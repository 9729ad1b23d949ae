import { Catalogue } from '../dist/load/catalogue/catalogue.js';
import { loadListing } from '../dist/load/project/listing.js';
import type { Recipe } from '../dist/load/recipe/recipe.js';
import { byCodeUnit } from '../dist/base/system/digest.js';
import { shipped } from '../dist/base/installation.js';
import { betweenMarkers, markdownTable } from './markdown.js';

export const cataloguePage = shipped('docs/catalogue.md');

const markers = ['<!-- "npm run docs" writes this table from the recipes. -->', '<!-- End of the table. -->'] as const;

/** The revisions of Debian's packages that a recipe takes patches from. */
function patchedFrom(recipe: Recipe = {}): string {
  const parts = [recipe, ...(recipe.versions ?? []).map(({ value }) => value)];
  const patches = parts.flatMap((part) => part.patches ?? []);
  const versions = patches.flatMap((patch) => ('pin' in patch ? (patch.pin.locked?.version ?? []) : []));
  return [...new Set(versions.map((version) => `\`${version.replace(/.*-/, '-')}\``))].join(', ');
}

/** The page with its list of packages as the recipes are now. */
export function withPackageTable(page: string): string {
  const catalogue = new Catalogue([], []);
  const rows = loadListing([])
    .packages.toSorted((a, b) => byCodeUnit(a.category, b.category) || byCodeUnit(a.name, b.name))
    .map(({ category, name, releases, description = '' }) => [
      ...[category, name, releases.join(', ')],
      patchedFrom(catalogue.recipe(name)),
      description,
    ]);
  const heading = ['Category', 'Package', 'Version', "Debian's patches", 'What it is'];
  return betweenMarkers(page, markers, markdownTable([heading, ...rows]));
}
