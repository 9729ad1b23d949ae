import type { Catalogue } from '../catalogue/catalogue.js';
import type { Problem } from '../errors.js';
import type { Manifest } from '../manifest/manifest.js';
import type { Recipe } from '../recipe/recipe.js';
import { nearest, quoted, unknownWord } from '../text/nearest.js';
import type { Located } from '../yaml/document.js';
import { type Entry, refuse } from '../yaml/shape.js';

const zoneRecipe = 'timezone';

function deviceManager({ value, at }: Located<string>, catalogue: Catalogue, problems: Problem[]): Entry<Recipe>[] {
  const known = catalogue.deviceManagers();
  const name = known.find((each) => each.toLowerCase() === value.toLowerCase());
  return name ? [{ name, at, value: {} }] : (refuse(problems, at, unknownWord('device manager', value, known)) ?? []);
}

/** The recipe's option has the names of the zones, so a mistake is found before anything is built. */
function timeZone({ value, at }: Located<string>, catalogue: Catalogue, problems: Problem[]): Entry<Recipe>[] {
  const option = catalogue.recipe(zoneRecipe)?.options?.find(({ name }) => name === 'zone')?.value;
  const known = (option && 'choices' in option ? option.choices : undefined) ?? [value];
  const plain = (name: string): string => name.toLowerCase().replaceAll(' ', '_');
  const zone = known.find((each) => plain(each) === plain(value));
  if (zone) return [{ name: zoneRecipe, at, value: { options: [{ name: 'zone', at, value: { value: zone, at } }] } }];
  const city = known.find((each) => plain(each).endsWith(`/${plain(value)}`));
  const meant = city ?? nearest(value, known);
  const remedy = meant ? `Did you mean "${meant}"?` : 'Write a name of the tz database, such as Europe/Paris.';
  return refuse(problems, at, `unknown time zone ${quoted(value)}. ${remedy}`) ?? [];
}

/** The recipes that the keys of `rootfs` put into the image, and not into the SDK. */
export function systemEntries({ rootfs }: Manifest, catalogue: Catalogue, problems: Problem[]): Entry<Recipe>[] {
  const { 'device-manager': manager, timezone } = rootfs ?? {};
  return [
    ...(manager ? deviceManager(manager, catalogue, problems) : []),
    ...(timezone ? timeZone(timezone, catalogue, problems) : []),
  ];
}
