import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { byCodeUnit } from '../system/digest.js';
import type { Problem } from '../errors.js';
import { shipped } from '../system/installation.js';
import { type Recipe, recipeShape } from '../recipe/recipe.js';
import { kindOf } from '../yaml/scalars.js';
import { readYaml } from '../yaml/yaml-file.js';
import { recipeFileShape } from '../recipe/recipe-file.js';

export interface RecipeFile {
  name: string;
  /** The name of the folder above the recipe's own. */
  category: string;
  file: string;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort(byCodeUnit);
  } catch {
    return [];
  }
}

/** Finds `fileName` in a folder, in its folders and in theirs. The first of a name wins. */
function index(roots: string[], fileName: string): Map<string, RecipeFile> {
  const found = new Map<string, RecipeFile>();
  const visit = (folder: string, category: string, depth: number): void => {
    const [name, file] = [basename(folder), join(folder, fileName)];
    if (kindOf(file) === 'file') found.set(name, found.get(name) ?? { name, category, file });
    else if (depth < 2) for (const each of namesIn(folder)) visit(join(folder, each), name, depth + 1);
  };
  for (const root of roots) visit(root, 'recipes', 0);
  return found;
}

/** The recipes and build systems of a user's folders and of this tool. Each file is read once, when it is asked for. */
export class Catalogue {
  readonly recipes: Map<string, RecipeFile>;
  readonly buildSystems: Map<string, RecipeFile>;
  private readonly read = new Map<string, Recipe>();

  constructor(
    ownFolders: string[],
    private readonly problems: Problem[],
  ) {
    const roots = [...ownFolders, shipped('recipes')];
    this.recipes = index(
      roots.flatMap((root) => [root, join(root, 'packages')]),
      'recipe.yaml',
    );
    this.buildSystems = index(
      roots.map((root) => join(root, 'build-systems')),
      'system.yaml',
    );
  }

  recipe(name: string): Recipe | undefined {
    return this.open(this.recipes.get(name), recipeFileShape);
  }

  buildSystem(name: string): Recipe | undefined {
    return this.open(this.buildSystems.get(name));
  }

  /** The names that a manifest may list. */
  publicNames(): string[] {
    const quiet = (file: string): Recipe | undefined => {
      const node = readYaml(file, []);
      return node && recipeShape.read(node, []);
    };
    return [...this.recipes.values()].filter(({ file }) => !quiet(file)?.internal).map(({ name }) => name);
  }

  private open(found: RecipeFile | undefined, shape = recipeShape): Recipe | undefined {
    if (!found) return undefined;
    if (!this.read.has(found.file)) {
      const node = readYaml(found.file, this.problems);
      this.read.set(found.file, (node && shape.read(node, this.problems)) ?? {});
    }
    return this.read.get(found.file);
  }
}
