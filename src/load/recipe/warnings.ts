import type { Place, Problem } from '../../base/errors.js';
import { type Conditional, type Recipe, type RecipePart, wordLists } from './recipe.js';
import { patternWarning, type Word } from './word-lists.js';

const testsOf = (layers: Recipe[]): NonNullable<Conditional['if']> =>
  layers.flatMap(({ when = [] }) => when).flatMap((each) => [...(each.if ?? []), ...(each.unless ?? [])]);

/**
 * Finds patches that would have no effect: a part of the toolchain with no source uses its host dependency's. A recipe
 * whose conditions test `changed` handles this itself.
 */
function ineffectivePatches(stage: string, recipe: RecipePart, layers: Recipe[], at: Place): Problem[] {
  const lenders = (recipe['host-depends'] ?? []).map(({ name }) => name);
  if (!recipe.patches?.length || recipe.source || recipe['extra-sources']?.length || lenders.length === 0) return [];
  if (!layers.some(({ internal }) => internal) || testsOf(layers).some(({ name }) => name === 'changed')) return [];
  const remedy = `Give them to the package whose source it reads: ${lenders.join(' or ')}.`;
  return [{ at, stage, message: `${stage} has no source of its own, so its patches find no file. ${remedy}` }];
}

function problemsOf(stage: string, key: string, words: Word[] = []): Problem[] {
  return words.flatMap(({ warning, at }) => (warning ? [{ at, stage, message: `"${key}" ${warning}` }] : []));
}

/**
 * Mistakes in a package's recipe that a build might not notice, such as an item of a list that looks like several. Each
 * says what to write for either meaning. `at` is where the package is named.
 */
export function ambiguitiesIn(stage: string, recipe: RecipePart, layers: Recipe[], at: Place): Problem[] {
  return [
    ...ineffectivePatches(stage, recipe, layers, at),
    ...wordLists.flatMap((key) => problemsOf(stage, key, recipe[key])),
    ...(recipe.services ?? []).flatMap(({ value: { command } }) =>
      problemsOf(stage, 'command', command && [{ ...command, value: '' }]),
    ),
    ...testsOf(layers).flatMap(({ name, value }) => problemsOf(stage, name, value)),
  ];
}

/** Warns of a pattern that looks like several. It is no error: one that matches nothing fails the stage anyway. */
export function patternNotes(stage: string, recipe: RecipePart, at: Place): Problem[] {
  const notes = (key: string, all: string[]): Problem[] =>
    problemsOf(
      stage,
      key,
      all.map((value) => ({ value, at, warning: patternWarning(value) })),
    );
  const sources = [recipe.source, ...(recipe['extra-sources'] ?? []).map(({ value }) => value)];
  return [
    ...sources.flatMap((source) => (source?.kind === 'download' ? notes('extract', source.extract) : [])),
    ...(recipe.patches ?? []).flatMap((patch) => ('apply' in patch ? notes('apply', patch.apply) : [])),
  ];
}
