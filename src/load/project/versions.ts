import type { Problem } from '../../base/errors.js';
import type { Target } from '../manifest/target.js';
import { isVersionOf, upstreamVersion } from '../../formats/debian-version.js';
import { downloadsIn, refuseUnpinned } from '../recipe/apply-locks.js';
import type { Recipe, RecipePart } from '../recipe/recipe.js';
import { quoted, unknownWord } from '../../base/text/nearest.js';
import { refuse } from '../../base/yaml/shape.js';
import type { RecipeRequest } from './recipe-request.js';
import type { Package } from './project.js';

/** The version of the file that a lock pins for this part's source. */
function pinnedVersion({ source }: RecipePart): string | undefined {
  const version = source?.kind === 'download' ? source.pin.locked?.version : undefined;
  return version && upstreamVersion(version);
}

/** Completes a version such as 5.4 to 5.4.7 from the pinned source. With none stated, it is the source's version. */
export function fullVersion(stated: string | undefined, part: RecipePart): string | undefined {
  const pinned = pinnedVersion(part);
  if (!stated || !pinned) return stated ?? pinned;
  return pinned.startsWith(stated) ? stated + (/^(\.\d+)*/.exec(pinned.slice(stated.length))?.[0] ?? '') : stated;
}

/** The versions that a recipe can build, the default first: each one's name in the recipe, and its full form. */
export function versionsOf(recipe: Recipe): Map<string, string> {
  const parts = new Map(recipe.versions?.map(({ name, value }) => [name, value]));
  const names = [recipe.version?.value ?? (parts.size > 0 ? undefined : pinnedVersion(recipe)) ?? [], ...parts.keys()];
  return new Map(names.flat().map((name) => [name, fullVersion(name, { ...recipe, ...parts.get(name) }) ?? name]));
}

/** For a recipe with `version-from`: that key of the toolchain, and the versions that it may name. */
export function versionChoiceOf([base]: Recipe[]): Package['versionChoice'] {
  return base?.['version-from'] && { key: base['version-from'], offered: [...versionsOf(base).keys()] };
}

/** The version that the toolchain names for such a recipe, if it names one. */
export function toolchainVersion(
  { layers }: RecipeRequest,
  { versions }: Target,
  problems: Problem[],
): string | undefined {
  const choice = versionChoiceOf(layers);
  const wanted = choice && versions[choice.key];
  if (!wanted) return undefined;
  const mistake = `unknown version of ${choice.key}: ${quoted(wanted.value)}. The choices are ${choice.offered.join(', ')}.`;
  return choice.offered.find((each) => isVersionOf(each, wanted.value)) ?? refuse(problems, wanted.at, mistake);
}

/** A manifest may write a version in full, or only its first parts. */
export function chooseVersion({ name, layers, at }: RecipeRequest, problems: Problem[]): string | undefined {
  const known = [...new Set(layers.flatMap((layer) => layer.versions ?? []).map((entry) => entry.name))];
  const wanted = layers.findLast((layer) => layer.version)?.version;
  const [base = {}, entry] = layers;
  if (!wanted) {
    if (known.length > 1) refuse(problems, at, `${name} has several versions. Choose one with "version".`);
    return known[0];
  }
  if (entry?.source || known.includes(wanted.value)) return wanted.value;
  if (known.length === 0 && (!base.source || base.version?.value === wanted.value)) return wanted.value;
  const offered = new Map([...versionsOf(base), ...versionsOf({ versions: entry?.versions })]);
  const choices = [...offered].filter(([each]) => known.length === 0 || known.includes(each));
  const [meant] = choices.find(([, full]) => isVersionOf(full, wanted.value)) ?? [];
  if (meant) return meant;
  const isLonger = (each: string): boolean => wanted.value.split('.').length > each.split('.').length;
  const written = choices.map(([each, full]) => (isLonger(each) ? full : each));
  const mistake = unknownWord(`version of ${name}:`, wanted.value, written);
  refuse(problems, wanted.at, `${mistake} For another version, give its "source" too.`);
  return base.version?.value ?? known[0];
}

/** Warns of a version that its recipe marks as outdated, unless the manifest gives its own source. */
export function outdatedNotes({ name, layers, at }: RecipeRequest, version: string | undefined): Problem[] {
  const [base, entry] = layers;
  const lack = base?.versions?.find((each) => each.name === version)?.value.outdated;
  if (!lack || entry?.source) return [];
  const usual = base.version?.value;
  const remedy = usual && usual !== version ? ` Leave out the version to build ${usual}.` : '';
  return [{ at: entry?.version?.at ?? at, stage: name, message: `${name} ${version} ${lack}.${remedy}` }];
}

/** Refuses a lock that is stale after an edit of `version`, since it would build one version under another's name. */
export function checkLocks(layers: Recipe[], problems: Problem[]): void {
  for (const layer of layers) {
    const own = layer.version ? [{ name: layer.version.value, at: layer.version.at, value: layer }] : [];
    for (const { name, at, value } of [...own, ...(layer.versions ?? [])]) {
      const downloads = downloadsIn({ source: value.source, patches: value.patches });
      for (const { namedIn, entry, version } of downloads.flatMap(({ item }) => item.pin.locked ?? [])) {
        if (!version || namedIn !== at.file || isVersionOf(upstreamVersion(version), name)) continue;
        refuseUnpinned(
          problems,
          at,
          `the lock has ${version} for ${entry}, which is not ${name}. Run "embtk-docker lock".`,
        );
      }
    }
  }
}

/** The version for reports. If the manifest names a Debian package as the source, it is that package's version. */
export function releaseOf(version: string | undefined, layers: Recipe[], recipe: RecipePart): string | undefined {
  const pinned = pinnedVersion(recipe);
  const isOther = pinned && version && layers.length > 1 && !isVersionOf(pinned, version);
  return isOther ? pinned : fullVersion(version, recipe);
}

export function isReleaseAssumed([, entry]: Recipe[]): boolean {
  return entry?.source !== undefined && !entry.version && !pinnedVersion(entry);
}
