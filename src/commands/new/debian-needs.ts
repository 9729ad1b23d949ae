import type { Catalogue } from '../../load/catalogue/catalogue.js';
import { readImageLock } from '../../load/catalogue/host-image.js';
import type { Providers } from '../../load/catalogue/provides.js';
import type { CommonRules } from './detection-rules.js';
import type { DebianIndex } from '../../fetch/debian/package-index.js';
import { stemOf } from './build-system.js';
import { type Needs, noNeeds } from './needs.js';

export interface BuildDependency {
  /** Alternatives: any one of these is enough. */
  names: string[];
  /** Whether a build profile does without it, as one does for tests, manuals or bootstrapping. */
  optional: boolean;
}

/** Those of a Build-Depends field that an ordinary build on any Linux has. See Debian's policy, 7.1. */
export function buildDependencies(field: string): BuildDependency[] {
  return field.split(',').flatMap((relation) => {
    const choices = relation.split('|').flatMap((choice) => {
      const name = /^\s*([a-z0-9][a-z0-9+.-]+)/.exec(choice)?.[1];
      const limits = choice.replace(/\([^)]*\)/, '');
      const architectures = /\[([^\]]*)\]/.exec(limits)?.[1]?.trim().split(/\s+/) ?? ['any'];
      const onLinux = architectures[0]?.startsWith('!')
        ? !architectures.includes('!linux-any')
        : architectures.some((each) => ['any', 'linux-any'].includes(each));
      const profiles = [...limits.matchAll(/<([^>]*)>/g)].map(([, terms = '']) => terms.trim().split(/\s+/));
      const usual = profiles.length === 0 || profiles.some((terms) => terms.every((term) => term.startsWith('!')));
      return name && onLinux && usual ? [{ name, optional: profiles.length > 0 }] : [];
    });
    const names = choices.map(({ name }) => name);
    return choices[0] ? [{ names, optional: choices[0].optional }] : [];
  });
}

/** The recipe for each binary package that Debian makes from the source of one. */
export async function recipesByBinary(
  catalogue: Catalogue,
  index: DebianIndex,
  suite: string,
): Promise<Map<string, string>> {
  const bySource = new Map<string, string>();
  for (const name of catalogue.recipes.keys()) {
    const recipe = catalogue.recipe(name);
    if (!recipe || recipe.internal) continue;
    for (const { source } of [recipe, ...(recipe.versions ?? []).map(({ value }) => value)]) {
      const debian = source?.kind === 'download' ? source.pin.apt?.name : undefined;
      if (debian && !bySource.has(debian)) bySource.set(debian, name);
    }
  }
  const listed = await index.versions({ names: [...bySource.keys()], suite, component: 'main' }, () => {});
  return new Map(
    [...bySource].flatMap(([source, name]) =>
      (listed.get(source)?.[0]?.fields.Binary?.split(/[\s,]+/) ?? []).map((binary) => [binary, name] as const),
    ),
  );
}

export interface DebianMaps {
  catalogue: Catalogue;
  providers: Providers;
  common: CommonRules;
  byBinary: Map<string, string>;
  /** The tool groups that the build system brings. */
  tools: string[];
}

/** Debian's build dependencies in the catalogue's names. `own` is the package's name. */
export function needsOfDebian(dependencies: BuildDependency[], maps: DebianMaps, own: string): Needs {
  const { catalogue, providers, common, byBinary, tools } = maps;
  const layers = Object.entries(readImageLock().layers).sort(([, a], [, b]) => a.packages.length - b.packages.length);
  const present = new Set(
    layers.flatMap(([name, layer]) =>
      ['base', ...tools].includes(name) ? layer.packages.map((each) => each.name) : [],
    ),
  );
  const answer = (name: string): [keyof Needs['met'], string] | undefined => {
    if (name.endsWith('-dev')) {
      // A name that another package provides, such as libz-dev, is in no list of binaries.
      const loosely = [name.slice(0, -'-dev'.length), stemOf(name)].map((each) =>
        providers.packageWith({ kind: 'project', name: each }),
      );
      const found = byBinary.get(name) ?? loosely.find(Boolean)?.name;
      return found === undefined
        ? undefined
        : [catalogue.recipe(found)?.kind === 'host' ? 'host-depends' : 'depends', found];
    }
    // A large tool group is suggested only for a program of the group's own name, since it is not worth its size
    // otherwise.
    const [group] =
      layers.find(
        ([each, { wanted }]) =>
          wanted.includes(name) && (wanted.length <= 2 || providers.groupsWith(name).includes(each)),
      ) ?? [];
    const found = byBinary.get(name) ?? name;
    return group ? ['tools', group] : catalogue.recipe(found)?.kind === 'host' ? ['host-depends', found] : undefined;
  };
  const needs = noNeeds();
  for (const { names, optional } of dependencies) {
    const [first = ''] = names;
    if (names.some((name) => common.packaging.test(name) || (present.has(name) && !name.endsWith('-dev')))) continue;
    const [key, found] = names.map(answer).find(Boolean) ?? [];
    if (optional) needs.optional.push(first);
    else if (!key || !found) needs.lacking.push(first);
    else if (found !== own && !needs.met[key].has(found)) needs.met[key].set(found, first);
  }
  return needs;
}
