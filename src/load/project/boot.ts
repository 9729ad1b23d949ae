import type { Place } from '../../base/errors.js';
import { bootTexts } from '../manifest/bootloader.js';
import { kernelPackage } from '../manifest/kernel.js';
import type { Manifest } from '../manifest/manifest.js';
import type { Recipe } from '../recipe/recipe.js';
import { unknownWord } from '../../base/text/nearest.js';
import { type Entry, refuse } from '../../base/yaml/shape.js';
import { type Boot, type BootContext, kernelOf, noFacts, setting } from './kernel.js';

function bootloaderEntries(manifest: Manifest, { catalogue, problems }: BootContext): Entry<Recipe>[] {
  return (manifest.bootloader ?? []).flatMap(({ name, at, value: bootloader }) => {
    if (manifest.packages?.some((each) => each.name === name)) {
      refuse(problems, at, `${name} is under "packages" too. Keep one of the two.`);
    }
    if (!catalogue.recipes.has(name) && !bootloader.recipe.source && !bootloader.recipe.steps) {
      const known = [...catalogue.recipes.values()].filter(({ category }) => category === 'bootloaders');
      const names = known.map((each) => each.name).filter((each) => !bootTexts.some((key) => each.endsWith(`-${key}`)));
      return refuse(problems, at, unknownWord('bootloader', name, names)) ?? [];
    }
    const { env = [], fragments = [], build = catalogue.recipe(name)?.build } = bootloader.recipe;
    if (build?.value === 'kconfig' && fragments.length === 0 && !env.some((each) => each.name.startsWith('KCONFIG_'))) {
      refuse(problems, at, `${name} needs a "defconfig". Add the name of your board's.`);
    }
    const texts = bootTexts.flatMap((key): Entry<Recipe>[] => {
      const text = bootloader[key];
      if (!catalogue.recipes.has(`${name}-${key}`)) {
        return (text && refuse(problems, text.at, `${name} reads no "${key}". Remove the key.`)) ?? [];
      }
      const value = text
        ? { options: [setting('given', 'true', at)], env: [setting('TEXT', text.value, text.at)] }
        : {};
      return [{ name: `${name}-${key}`, at, value }];
    });
    return [{ name, at, value: bootloader.recipe }, ...texts];
  });
}

export function bootOf(manifest: Manifest, kernelAt: Place, context: BootContext): Boot {
  const listed = manifest.packages?.find(({ name }) => name === kernelPackage);
  const { problems } = context;
  if (listed) refuse(problems, listed.at, `${kernelPackage} is not listed as a package. Use the "kernel" section.`);
  const boot = manifest.kernel ? kernelOf(manifest.kernel, kernelAt, context) : { entries: [], facts: noFacts };
  return { ...boot, entries: [...boot.entries, ...bootloaderEntries(manifest, context)] };
}
