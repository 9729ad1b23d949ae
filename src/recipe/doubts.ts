import type { Place, Problem } from '../errors.js';
import { type Recipe, type RecipePart, wordLists } from './recipe.js';
import { patternDoubt, type Word } from './word-lists.js';

type Test = NonNullable<NonNullable<Recipe['when']>[number]['if']>[number];

const testsOf = (layers: Recipe[]): Test[] =>
  layers.flatMap(({ when = [] }) => when).flatMap((each) => [...(each.if ?? []), ...(each.unless ?? [])]);

/** A recipe that reads another package's source has none for patches to change, unless its conditions deal with them. */
function idlePatches(stage: string, recipe: RecipePart, layers: Recipe[], at: Place): Problem[] {
  const lenders = (recipe['host-depends'] ?? []).map(({ name }) => name);
  if (!recipe.patches?.length || recipe.source || recipe['extra-sources']?.length || lenders.length === 0) return [];
  if (testsOf(layers).some(({ name }) => name === 'changed')) return [];
  const remedy = `Give them to the package whose source it reads: ${lenders.join(' or ')}.`;
  return [{ at, stage, message: `${stage} has no source of its own, so its patches find no file. ${remedy}` }];
}

/** Notes on what a package's recipe is unlikely to mean, such as an item of a list that may be several. `at` is where the package is named. */
export function doubtsAbout(stage: string, recipe: RecipePart, layers: Recipe[], at: Place): Problem[] {
  const notes = (key: string, words: Word[] = []): Problem[] =>
    words.flatMap(({ doubt, at: place }) => (doubt ? [{ at: place, stage, message: `"${key}" ${doubt}` }] : []));
  const patterns = (all: string[]): Word[] => all.map((value) => ({ value, at, doubt: patternDoubt(value) }));
  const sources = [recipe.source, ...(recipe['extra-sources'] ?? []).map(({ value }) => value)];
  return [
    ...idlePatches(stage, recipe, layers, at),
    ...wordLists.flatMap((key) => notes(key, recipe[key])),
    ...(recipe.services ?? []).flatMap(({ value: { command } }) =>
      notes('command', command && [{ ...command, value: '' }]),
    ),
    ...testsOf(layers).flatMap(({ name, value }) => notes(name, value)),
    ...sources.flatMap((source) => (source?.kind === 'download' ? notes('extract', patterns(source.extract)) : [])),
    ...(recipe.patches ?? []).flatMap((patch) => ('apply' in patch ? notes('apply', patterns(patch.apply)) : [])),
  ];
}
