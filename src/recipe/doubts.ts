import type { Place, Problem } from '../errors.js';
import { type Recipe, type RecipePart, wordLists } from './recipe.js';
import { patternDoubt, type Word } from './word-lists.js';

/** Notes on the items of a package's lists that may be several. `at` is where the package is named. */
export function doubtsAbout(stage: string, recipe: RecipePart, layers: Recipe[], at: Place): Problem[] {
  const notes = (key: string, words: Word[] = []): Problem[] =>
    words.flatMap(({ doubt, at: place }) => (doubt ? [{ at: place, stage, message: `"${key}" ${doubt}` }] : []));
  const patterns = (all: string[]): Word[] => all.map((value) => ({ value, at, doubt: patternDoubt(value) }));
  const tests = layers.flatMap(({ when = [] }) => when).flatMap((each) => [...(each.if ?? []), ...(each.unless ?? [])]);
  const sources = [recipe.source, ...(recipe['extra-sources'] ?? []).map(({ value }) => value)];
  return [
    ...wordLists.flatMap((key) => notes(key, recipe[key])),
    ...(recipe.services ?? []).flatMap(({ value: { command } }) =>
      notes('command', command && [{ ...command, value: '' }]),
    ),
    ...tests.flatMap(({ name, value }) => notes(name, value)),
    ...sources.flatMap((source) => (source?.kind === 'download' ? notes('extract', patterns(source.extract)) : [])),
    ...(recipe.patches ?? []).flatMap((patch) => ('apply' in patch ? notes('apply', patterns(patch.apply)) : [])),
  ];
}
