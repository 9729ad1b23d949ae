// The time zone and the locales. Each one's recipe has the names that it takes, so a mistake is found before any build.
import type { Catalogue } from '../catalogue/catalogue.js';
import type { Place, Problem } from '../../base/errors.js';
import type { Recipe } from '../recipe/recipe.js';
import { nearest, quoted } from '../../base/text/nearest.js';
import type { Located } from '../../base/yaml/document.js';
import { refuse } from '../../base/yaml/shape.js';
import type { Implied } from './resolve.js';

const [zoneRecipe, localeRecipe] = ['timezone', 'locale'];

function choicesOf(catalogue: Catalogue, recipe: string, name: string): string[] | undefined {
  const option = catalogue.recipe(recipe)?.options?.find((each) => each.name === name)?.value;
  return option && 'choices' in option ? option.choices : undefined;
}

const withOption = (name: string, value: string, at: Place): Recipe => ({
  options: [{ name, at, value: { value, at } }],
});

export function timeZoneEntries({ value, at }: Located<string>, catalogue: Catalogue, problems: Problem[]): Implied[] {
  const known = choicesOf(catalogue, zoneRecipe, 'zone') ?? [value];
  const plain = (name: string): string => name.toLowerCase().replaceAll(' ', '_');
  const zone = known.find((each) => plain(each) === plain(value));
  if (zone) return [{ name: zoneRecipe, at, value: withOption('zone', zone, at) }];
  const city = known.find((each) => plain(each).endsWith(`/${plain(value)}`));
  const meant = city ?? nearest(value, known);
  const remedy = meant ? `Did you mean "${meant}"?` : 'Write a name of the tz database, such as Europe/Paris.';
  return refuse(problems, at, `unknown time zone ${quoted(value)}. ${remedy}`) ?? [];
}

/** Each locale is a package of its own, so that one more compiles only that one. */
export function localeEntries({ value, at }: Located<string>, catalogue: Catalogue, problems: Problem[]): Implied[] {
  // Every C library has these built in.
  if (/^(C|POSIX)$/i.test(value)) return [];
  const [, place = value, charset, modifier = ''] = /^([^.@]+)(?:\.([^@]+))?(@.+)?$/.exec(value) ?? [];
  const inFull = (name: string): string => name.replace(/@|$/, '.UTF-8$&');
  const typed = `${place.replace('-', '_')}${modifier}`;
  const known = choicesOf(catalogue, localeRecipe, 'name') ?? [typed];
  const name = known.find((each) => each.toLowerCase() === typed.toLowerCase());
  if (!name) {
    const meant = nearest(typed, known);
    const remedy = meant ? `Did you mean "${inFull(meant)}"?` : 'Write a language and a country, such as en_US.UTF-8.';
    return refuse(problems, at, `unknown locale ${quoted(value)}. ${remedy}`) ?? [];
  }
  if (charset !== undefined && !/^utf-?8$/i.test(charset)) {
    return refuse(problems, at, `locales are made in UTF-8 only. Write "${inFull(name)}".`) ?? [];
  }
  const stage = `${localeRecipe}-${name.toLowerCase().replace(/[^a-z0-9]/g, '-')}`;
  return [{ name: stage, like: localeRecipe, at, value: withOption('name', name, at) }];
}
