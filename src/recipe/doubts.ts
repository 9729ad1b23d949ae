import type { Place, Problem } from '../errors.js';
import { type Conditional, type Recipe, type RecipePart, wordLists } from './recipe.js';
import { patternDoubt, type Word } from './word-lists.js';

const testsOf = (layers: Recipe[]): NonNullable<Conditional['if']> =>
  layers.flatMap(({ when = [] }) => when).flatMap((each) => [...(each.if ?? []), ...(each.unless ?? [])]);

/**
 * A part of the toolchain that has no source reads that of its host dependency, so its own patches change nothing. One
 * whose conditions test `changed` deals with patches itself.
 */
function idlePatches(stage: string, recipe: RecipePart, layers: Recipe[], at: Place): Problem[] {
  const lenders = (recipe['host-depends'] ?? []).map(({ name }) => name);
  if (!recipe.patches?.length || recipe.source || recipe['extra-sources']?.length || lenders.length === 0) return [];
  if (!layers.some(({ internal }) => internal) || testsOf(layers).some(({ name }) => name === 'changed')) return [];
  const remedy = `Give them to the package whose source it reads: ${lenders.join(' or ')}.`;
  return [{ at, stage, message: `${stage} has no source of its own, so its patches find no file. ${remedy}` }];
}

/**
 * Notes on what a package's recipe is unlikely to mean, such as an item of a list that may be several. `at` is where the
 * package is named.
 */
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
