import { posix } from 'node:path';
import type { Place } from '../../base/errors.js';
import { bootTexts } from '../manifest/bootloader.js';
import { headersRecipe, type KernelKeys, kernelPackage, kernelRecipe, overlaysRecipe } from '../manifest/kernel.js';
import type { Manifest } from '../manifest/manifest.js';
import type { Rootfs } from '../manifest/rootfs.js';
import type { Recipe } from '../recipe/recipe.js';
import { unknownWord } from '../../base/text/nearest.js';
import { type Entry, refuse } from '../../base/yaml/shape.js';
import type { DiskRoot } from './disk/disk.js';
import type { Kernel } from './project.js';
import { applyRecipe, type RecipeContext } from './recipe-apply.js';
import type { Implied } from './resolve.js';

/** What `kernel` and `bootloader` add to a project, before its packages are resolved. */
export interface Boot {
  entries: Implied[];
  /** What a recipe needs to know to start the kernel. */
  facts: Record<string, string>;
  kernel?: Omit<Kernel, 'needs'>;
  /** The root image that the kernel is known to start. */
  rootFormat?: string;
}

interface BootContext extends Omit<RecipeContext, 'bootFacts'> {
  rootfs?: Rootfs;
  root?: DiskRoot;
}

const [overlaysPackage, initramfsPackage, imagePackage] = ['linux-overlays', 'linux-initramfs', 'linux-image'];
const headersPackage = 'linux-headers';
const noFacts = { 'kernel-image': '', 'kernel-dtbs': '', 'kernel-overlays': '', 'command-line': '', 'root-format': '' };

const setting = (name: string, value: string, at: Place): NonNullable<Recipe['env']>[number] => ({
  name,
  at,
  value: { value, at },
});

/** The name of the image that the kernel's own build makes. Its recipe has the default for each architecture. */
function plainImage(entry: Recipe, at: Place, context: BootContext): string {
  const layers = [context.catalogue.recipe(kernelPackage) ?? {}, entry];
  const order = { name: kernelPackage, kind: 'target' as const, layers, requests: [], at };
  const { recipe } = applyRecipe(order, { ...context, bootFacts: noFacts, problems: [], notes: [] });
  return recipe.env?.find(({ name }) => name === 'KERNEL_IMAGE')?.value.value ?? '';
}

/** The file that wraps the kernel's own image. Kbuild makes a uImage itself where it knows the load address. */
function wrapperOf({ image, ...keys }: KernelKeys, { target, problems }: BootContext): string | undefined {
  const isFit = /^fit(image)?$/i.test(image?.value ?? '');
  const kbuildKnows = target.kernelArch === 'mips' || keys['make-args']?.some(({ value }) => /^LOADADDR=/.test(value));
  if (!image || !(isFit || (image.value === 'uImage' && !kbuildKnows))) return undefined;
  if (target.kernelArch === 'mips' || target.kernelArch === 'x86') {
    refuse(
      problems,
      image.at,
      `a kernel for ${target.kernelArch} cannot be made into "${image.value}". Remove "image".`,
    );
  } else if (isFit && !keys.dtbs?.some(({ name }) => name)) {
    refuse(problems, image.at, 'a FIT holds the kernel and its device trees. Add "dtbs", or use "image: uImage".');
  } else if (!keys['load-address']) {
    refuse(
      problems,
      image.at,
      'U-Boot must know where to put this kernel. Add a "load-address" in the memory of the board.',
    );
  }
  return isFit ? 'fitImage' : image.value;
}

function initramfsFormat({ initramfs }: KernelKeys, { rootfs, problems }: BootContext): string | undefined {
  if (!initramfs?.value) return undefined;
  const found = rootfs?.formats.find(({ format }) => format.initramfs)?.name;
  return (
    found ?? refuse(problems, initramfs.at, 'there is no initramfs to embed. Add cpio to the "formats" of "rootfs".')
  );
}

/** The kernel is the recipe "linux" with the keys of `kernel`. What need not rebuild it has recipes of its own. */
function kernelOf(keys: KernelKeys, at: Place, context: BootContext): Boot {
  const wrapper = wrapperOf(keys, context);
  const initramfs = initramfsFormat(keys, context);
  const own = kernelRecipe(wrapper ? { ...keys, image: undefined } : keys);
  const plain = plainImage(own, at, context);
  const stage = initramfs ? initramfsPackage : kernelPackage;
  const withInitramfs = (value: string): Recipe => ({
    ...own,
    options: [...(own.options ?? []), setting('initramfs', value, at)],
  });
  const image = wrapper ? [] : [{ value: plain, at }];

  const entries: Implied[] = [];
  const add = (name: string, value: Recipe, like?: string): void => void entries.push({ name, at, value, like });
  const files = [...(initramfs ? [] : image), ...(own['boot-files'] ?? [])];
  add(kernelPackage, { ...withInitramfs(initramfs ? 'later' : 'none'), 'boot-files': files });
  if (initramfs) {
    add(
      stage,
      { ...withInitramfs('embed'), 'boot-files': image, 'root-image': { value: initramfs, at } },
      kernelPackage,
    );
  }
  if (keys.headers?.value) add(headersPackage, headersRecipe(keys));
  const overlays = (keys.overlays ?? []).flatMap(({ name }) => (name ? [`${name}.dtbo`] : []));
  if (overlays.length > 0) add(overlaysPackage, overlaysRecipe(keys));
  if (wrapper) {
    const needed = [...new Set([kernelPackage, stage]), ...(overlays.length > 0 ? [overlaysPackage] : [])];
    add(imagePackage, {
      'build-depends': needed.map((name) => ({ name, at, value: {} })),
      env: [setting('PLAIN_IMAGE', plain, at), setting('LOAD_ADDRESS', keys['load-address'] ?? '', at)],
    });
  }

  const dtbs = (keys.dtbs ?? []).flatMap(({ name }) => (name ? [`${posix.basename(name)}.dtb`] : []));
  const commandLine = keys['command-line'] ?? '';
  const rootArguments = initramfs ? '' : (context.root?.kernelArguments ?? '');
  const rootFormat = initramfs ?? context.root?.format;
  return {
    entries,
    rootFormat,
    kernel: {
      package: kernelPackage,
      stage,
      image: plain,
      dtbs,
      overlays,
      commandLine,
      embedsRoot: initramfs !== undefined,
    },
    facts: {
      'kernel-image': wrapper ?? plain,
      'kernel-dtbs': dtbs.join(' '),
      'kernel-overlays': overlays.join(' '),
      // Of two words that disagree, the kernel takes the later.
      'command-line': `${rootArguments} ${commandLine}`.trim(),
      'root-format': rootFormat ?? '',
    },
  };
}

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
