import { join } from 'node:path';
import type { Problem } from '../../base/errors.js';
import { applyLocks, downloadsIn } from '../recipe/apply-locks.js';
import { type Recipe, recipeShape } from '../recipe/recipe.js';
import { kindOf } from '../../base/yaml/scalars.js';
import { readAs } from '../../base/yaml/yaml-file.js';
import { recipeFileShape } from '../recipe/recipe-file.js';
import { type CpuTable, readCpuTable } from './cpu-table.js';
import { type Filesystem, filesystemShape } from './filesystem.js';
import { type Format, formatShape } from './format.js';
import { boardFiles, type Candidates, filesByName, foldersByName, type RecipeFile, searchPath } from './look-up.js';
import { cached } from '../../base/cached.js';

/**
 * All the data that a manifest can name, from the user's folders and then from this tool's. Files are read on demand,
 * so a mistake in one that the project does not use is never reported.
 */
export class Catalogue {
  readonly folders: string[];
  readonly recipes: Map<string, RecipeFile>;
  readonly buildSystems: Map<string, RecipeFile>;
  readonly formats: Map<string, Candidates>;
  readonly filesystems: Map<string, Candidates>;
  /** Each is a fragment of a manifest. */
  readonly boards: Map<string, Candidates>;
  /** The files of the user's own tool groups. The built-in ones are those of the host image's lock. */
  readonly toolLists: Map<string, string>;
  private readonly readRecipes = new Map<string, Recipe>();
  private readonly readFormats = new Map<string, Format | undefined>();
  private table?: CpuTable;

  constructor(
    ownFolders: readonly string[],
    private readonly problems: Problem[],
  ) {
    this.folders = searchPath(ownFolders);
    this.recipes = foldersByName(
      this.folders.flatMap((folder) => [folder, join(folder, 'packages')]),
      'recipe.yaml',
    );
    this.buildSystems = foldersByName(this.inEachFolder('build-systems'), 'system.yaml');
    this.formats = filesByName(this.inEachFolder('formats'), '.yaml');
    this.filesystems = filesByName(this.inEachFolder('filesystems'), '.yaml');
    const lists = filesByName(this.inEachFolder('tools'), '.list');
    this.toolLists = new Map([...lists].map(([name, [file]]) => [name, file]));
    this.boards = boardFiles(this.folders);
  }

  recipe(name: string): Recipe | undefined {
    return this.open(this.recipes.get(name), recipeFileShape);
  }

  buildSystem(name: string): Recipe | undefined {
    return this.open(this.buildSystems.get(name));
  }

  /** Undefined if there is none of this name, or if its file is wrong. */
  format(name: string): Format | undefined {
    const [file] = this.formats.get(name) ?? [];
    if (file && !this.readFormats.has(name)) this.readFormats.set(name, readAs(formatShape, file, this.problems));
    return this.readFormats.get(name);
  }

  filesystem(name: string): Filesystem | undefined {
    const [file] = this.filesystems.get(name) ?? [];
    return file === undefined ? undefined : readAs(filesystemShape, file, this.problems);
  }

  /**
   * The formats of a manifest that names none. A format that overrides another inherits its `default`, unless it states
   * one.
   */
  defaultFormats(): string[] {
    const isDefault = (files: string[]): boolean =>
      files.map((file) => readAs(formatShape, file, [])?.default).find((stated) => stated !== undefined) ?? false;
    return [...this.formats].flatMap(([name, files]) => (isDefault(files) ? [name] : []));
  }

  get cpuTable(): CpuTable {
    const exists = (file: string): boolean => kindOf(file) === 'file';
    return (this.table ??= readCpuTable(this.inEachFolder('cpus.yaml').filter(exists), this.problems));
  }

  /** The recipes in the folders named device-managers. */
  deviceManagers(): string[] {
    return this.inCategory('device-managers');
  }

  /** The recipes in the folders named init-systems, by the names that manifests use: `init-NAME` is `NAME`. */
  initSystems(): Map<string, string> {
    return new Map(this.inCategory('init-systems').map((recipe) => [recipe.replace(/^init-/, ''), recipe]));
  }

  /** The names that a manifest may list. */
  publicNames(): string[] {
    return [...this.recipes.values()]
      .filter(({ file }) => !readAs(recipeShape, file, [])?.internal)
      .map(({ name }) => name);
  }

  private inCategory(wanted: string): string[] {
    return [...this.recipes.values()].flatMap(({ name, category }) => (category === wanted ? name : []));
  }

  private inEachFolder(name: string): string[] {
    return this.folders.map((folder) => join(folder, name));
  }

  private open(found: RecipeFile | undefined, shape = recipeShape): Recipe | undefined {
    if (!found) return undefined;
    return cached(this.readRecipes, found.file, () => {
      const recipe = readAs(shape, found.file, this.problems) ?? {};
      applyLocks(downloadsIn(recipe), this.problems);
      return recipe;
    });
  }
}
