import { dirname, join } from 'node:path';
import type { Problem } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import { integer, kindOf, name, text } from '../../base/yaml/scalars.js';
import { dictionary, list, optional, record, required } from '../../base/yaml/shape.js';
import { readAs } from '../../base/yaml/yaml-file.js';
import type { Catalogue } from './catalogue.js';

export const providedKinds = ['headers', 'pkg-config', 'libraries', 'programs'] as const;
export type ProvidedKind = (typeof providedKinds)[number];

/** What a package installs that other builds may look for. It serves hints and `new`, and affects no stage's key. */
export type Provides = Partial<Record<ProvidedKind, string[]>>;

/** Something that a build asks for. A `project` is a loose name, such as CMake's ZLIB. */
export interface Need {
  kind: ProvidedKind | 'project';
  name: string;
}

const format = integer(1, 1);
const names = list(text, /[\s,]+/);

const providesShape = record({
  format: optional(format, 'The version of this file format.'),
  headers: optional(names, 'As #include names them. One that ends in "/" is a whole folder.'),
  'pkg-config': optional(names, 'The names of its .pc files.'),
  libraries: optional(names, 'As -l names them.'),
  programs: optional(names, 'Its commands.'),
});

const toolProgramsShape = record({
  format: required(format, 'The version of this file format.'),
  groups: required(dictionary(name, names), 'The commands of each tool group, the smallest group first.'),
});

export const providesBeside = (recipeFile: string): string => join(dirname(recipeFile), 'provides.yaml');
export const toolProgramsFile = shipped('recipes/tool-programs.yaml');

export function readProvides(recipeFile: string, problems: Problem[]): Provides | undefined {
  const file = providesBeside(recipeFile);
  return kindOf(file) === 'file' ? readAs(providesShape, file, problems) : undefined;
}

export function readToolPrograms(problems: Problem[]): Map<string, string[]> {
  const groups = readAs(toolProgramsShape, toolProgramsFile, problems)?.groups ?? [];
  return new Map(groups.map((group) => [group.name, group.value]));
}

const loose = (word: string): string => word.toLowerCase().replace(/^lib/, '');

export function provides(provided: Provides, { kind, name }: Need): boolean {
  if (kind !== 'project')
    return (provided[kind] ?? []).some((each) => (each.endsWith('/') ? name.startsWith(each) : each === name));
  return [...(provided['pkg-config'] ?? []), ...(provided.libraries ?? [])].some((each) => loose(each) === loose(name));
}

/** Finds which package or tool group has something. */
export class Providers {
  private readonly packages: [string, Provides | undefined][];
  private readonly groups: Map<string, string[]>;

  constructor(
    private readonly catalogue: Catalogue,
    problems: Problem[],
  ) {
    this.packages = [...catalogue.recipes.values()].map((each) => [each.name, readProvides(each.file, problems)]);
    this.groups = readToolPrograms(problems);
  }

  /** A recipe with no list of what it provides is matched by name alone, and the match is then not `sure`. */
  packageWith(need: Need): { name: string; sure: boolean } | undefined {
    const [listed] = this.packages.find(([, provided]) => provided && provides(provided, need)) ?? [];
    if (listed) return { name: listed, sure: true };
    const stem = loose(need.kind === 'headers' ? need.name.replace(/\/.*|\.h\w*$/, '') : need.name);
    const [named] =
      this.packages.find(
        ([each, provided]) =>
          (!provided || need.kind === 'project') && loose(each) === stem && !this.catalogue.recipe(each)?.internal,
      ) ?? [];
    return named === undefined ? undefined : { name: named, sure: need.kind === 'project' };
  }

  groupsWith(program: string): string[] {
    return [...this.groups].flatMap(([group, programs]) => (programs.includes(program) ? [group] : []));
  }
}
