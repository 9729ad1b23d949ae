import type { Catalogue } from '../catalogue/catalogue.js';
import type { Problem } from '../../base/errors.js';
import type { Manifest } from '../manifest/manifest.js';
import { prebuiltOf } from '../manifest/prebuilt.js';
import type { Rootfs } from '../manifest/rootfs.js';
import { unknownWord } from '../../base/text/nearest.js';
import type { Located } from '../../base/yaml/document.js';
import { refuse } from '../../base/yaml/shape.js';
import { localeEntries, timeZoneEntries } from './regional.js';
import type { Implied } from './resolve.js';

export interface System {
  settings: Pick<Rootfs, 'init' | 'deviceManager' | 'mergedUsr'>;
  /** The recipes that the keys of `rootfs` put into the image, and not into the SDK. */
  entries: Implied[];
}

function oneOf(
  what: string,
  known: string[],
  { value, at }: Located<string>,
  problems: Problem[],
): Located<string> | undefined {
  const name = known.find((each) => each.toLowerCase() === value.toLowerCase());
  return name ? { value: name, at } : refuse(problems, at, unknownWord(what, value, known));
}

/**
 * The init system and the device manager, with what the first settles, and the time zone and locales. `brought` is a
 * device manager that a package brings, which takes the place of a default one.
 */
export function systemOf(
  { rootfs, kernel }: Manifest,
  catalogue: Catalogue,
  problems: Problem[],
  brought?: string,
): System {
  const { 'device-manager': wanted, 'merged-usr': merged, timezone, locales = [] } = rootfs ?? {};
  const systems = catalogue.initSystems();
  const stated = rootfs?.init && oneOf('init system', [...systems.keys()], rootfs.init, problems);
  const isDefault = (name: string): boolean => catalogue.recipe(systems.get(name) ?? '')?.init?.default === true;
  const init = stated?.value ?? [...systems.keys()].find(isDefault) ?? '';
  const recipe = systems.get(init) ?? '';
  const needs = stated && catalogue.recipe(recipe)?.init;

  const chosen = wanted && oneOf('device manager', catalogue.deviceManagers(), wanted, problems);
  const needed = needs?.['device-manager'];
  if (needed && chosen && chosen.value !== needed) {
    refuse(problems, chosen.at, `${init} works only with ${needed}. Remove "device-manager", or write "${needed}".`);
  }
  if (needs?.['merged-usr'] && merged?.value === false) {
    refuse(problems, merged.at, `${init} needs a merged /usr. Remove "merged-usr".`);
  }
  const [prebuilt, hotplug] = [rootfs && prebuiltOf(kernel), brought ?? catalogue.recipe(recipe)?.init?.hotplug];
  const forModules = prebuilt && hotplug ? { value: hotplug, at: prebuilt.at } : undefined;
  const manager = stated && needed ? { value: needed, at: stated.at } : (chosen ?? forModules);
  return {
    settings: { init, deviceManager: manager?.value, mergedUsr: merged?.value ?? needs?.['merged-usr'] ?? false },
    entries: [
      ...(stated ? [{ name: recipe, at: stated.at, value: {} }] : []),
      ...(manager ? [{ name: manager.value, at: manager.at, value: {} }] : []),
      ...(timezone ? timeZoneEntries(timezone, catalogue, problems) : []),
      ...locales.flatMap((locale) => localeEntries(locale, catalogue, problems)),
    ],
  };
}
