import { InputFailure, type Problem } from '../../base/errors.js';
import { Catalogue } from '../catalogue/catalogue.js';
import { loadHostImage } from '../catalogue/host-image.js';
import { loadBoards } from './boards.js';
import { declaredOptions, typeOf } from '../recipe/options.js';
import type { Recipe } from '../recipe/recipe.js';
import { versionsOf } from './versions.js';

export interface ListedOption {
  name: string;
  type: string;
  default: string;
  choices?: string[];
  help?: string;
}

export interface ListedPackage {
  name: string;
  category: string;
  kind: string;
  /** The default comes first. */
  versions: string[];
  /** The same in full: 5.4.7 for 5.4. A manifest may write either. */
  releases: string[];
  description?: string;
  license?: string;
  build?: string;
  /** What it always needs. An option or a target can add more. */
  depends: string[];
  options: ListedOption[];
  file: string;
}

/** Everything that a manifest can choose from, as plain data. */
export interface Listing {
  packages: ListedPackage[];
  boards: { name: string; description?: string; cpu?: string; emulated: boolean; file: string }[];
  cpus: { name: string; isa: string; endians: string[]; floats: string[]; fpus: string[]; abis: string[] }[];
  formats: { name: string; description: string; options: string[] }[];
  'build-systems': { name: string; description?: string }[];
  tools: string[];
}

function describe(recipe: Recipe): Omit<ListedPackage, 'name' | 'category' | 'file'> {
  const versions = versionsOf(recipe);
  return {
    kind: recipe.kind ?? 'target',
    versions: [...versions.keys()],
    releases: [...versions.values()],
    description: recipe.description,
    license: recipe.license,
    build: recipe.build?.value,
    depends: [...(recipe.depends ?? []), ...(recipe['host-depends'] ?? [])].map(({ name }) => name),
    options: [...declaredOptions([recipe])].map(([name, option]) => ({
      name,
      type: typeOf(option),
      default: option.default.value,
      choices: option.choices,
      help: option.help,
    })),
  };
}

/** Reads the built-in data and that in a user's folders. Throws an InputFailure if one of them is wrong. */
export function loadListing(recipeFolders: string[]): Listing {
  const problems: Problem[] = [];
  const catalogue = new Catalogue(recipeFolders, problems);
  const listing: Listing = {
    packages: [...catalogue.recipes.values()].flatMap((found) => {
      const recipe = catalogue.recipe(found.name);
      return recipe && !recipe.internal ? [{ ...found, ...describe(recipe) }] : [];
    }),
    boards: loadBoards(recipeFolders).map(({ qemu, ...board }) => ({ ...board, emulated: qemu !== undefined })),
    cpus: [...catalogue.cpuTable.cpus.values()].map(({ name, isa, endians, floats, fpus, abis }) => ({
      ...{ name, isa, endians, floats, fpus },
      abis: abis.map((abi) => abi.name),
    })),
    formats: [...catalogue.formats.keys()].flatMap((name) => {
      const format = catalogue.format(name);
      const options = (format?.options ?? []).map((option) => option.name);
      return format ? [{ name, description: format.description, options }] : [];
    }),
    'build-systems': [...catalogue.buildSystems.keys()].map((name) => ({
      name,
      description: catalogue.buildSystem(name)?.description,
    })),
    tools: [...new Set([...loadHostImage().groups.keys(), ...catalogue.toolLists.keys()])],
  };
  if (problems.length > 0) throw new InputFailure(problems);
  return listing;
}

/** What has every word of `search`, in any letter case, in its name or in what describes it. */
export function searchListing(listing: Listing, search: string): Listing {
  const words = search.toLowerCase().split(/\s+/);
  const has = (...texts: (string | undefined)[]): boolean => {
    const text = texts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return {
    packages: listing.packages.filter(({ name, category, description, options }) =>
      has(name, category, description, ...options.flatMap((option) => [option.name, option.help])),
    ),
    boards: listing.boards.filter(({ name, description, cpu }) => has(name, description, cpu)),
    cpus: listing.cpus.filter(({ name, isa }) => has(name, isa)),
    formats: listing.formats.filter(({ name, description }) => has(name, description)),
    'build-systems': listing['build-systems'].filter(({ name, description }) => has(name, description)),
    tools: listing.tools.filter((name) => has(name)),
  };
}
