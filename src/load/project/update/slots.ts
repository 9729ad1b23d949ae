import type { Place, Problem } from '../../../base/errors.js';
import { refuse } from '../../../base/yaml/shape.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { DiskKeys } from '../../manifest/disk.js';
import type { Manifest } from '../../manifest/manifest.js';
import type { Rootfs } from '../../manifest/rootfs.js';
import type { Recipe } from '../../recipe/recipe.js';
import { identifiersOf } from '../disk/identifiers.js';
import { rootsOnDisk } from '../disk/root.js';
import { setting } from '../kernel.js';
import type { BootFile } from '../project.js';
import type { Storage } from '../storage/storage.js';
import { diskWithSlots, isKernel, isRoot, isState, slotFiles } from './layout.js';
import type { Slots } from './update.js';

interface Context {
  /** The name that the card's identifiers come from. */
  cardName: string;
  rootfs?: Rootfs;
  catalogue: Catalogue;
  problems: Problem[];
}

export const [selectorSuffix, fitSuffix] = ['-slots', '-fit'];
const devicePackage = 'update-slots';

/** The bootloader that will switch slots, if the manifest has all else that they need. */
function switcherOf({ bootloader = [], disk, kernel }: Manifest, at: Place, context: Context): string | undefined {
  const { catalogue, rootfs, problems } = context;
  const found = bootloader.find(({ name }) => catalogue.recipes.has(name + selectorSuffix));
  if (!found) {
    const able = [...catalogue.recipes.values()]
      .filter(({ name, category }) => category === 'bootloaders' && name.endsWith(selectorSuffix))
      .map(({ name }) => name.slice(0, -selectorSuffix.length));
    const names = bootloader.map(({ name }) => name).join(' and ');
    const fault = names ? `RAUC cannot switch slots and count their tries through ${names}` : 'there is no bootloader';
    return refuse(
      problems,
      at,
      `${fault}. "update" needs ${able.join(' or ')}. Use a board that has it, or remove "update".`,
    );
  }
  if (found.value.script)
    return refuse(problems, found.value.script.at, '"update" writes the script that chooses a slot. Remove "script".');
  if (!kernel || !rootfs || !disk?.partitions?.some(isRoot)) {
    const remedy =
      'Add "board", or else "kernel", "rootfs" and a "disk" with a partition such as "root: { rootfs: erofs }".';
    return refuse(problems, at, `a slot holds a kernel and a root image. ${remedy}`);
  }
  if (kernel.initramfs?.value)
    return refuse(problems, kernel.initramfs.at, 'with "update", the root is a slot\'s partition. Remove "initramfs".');
  if (kernel.image && /^(fit(image)?|uimage)$/i.test(kernel.image.value))
    return refuse(problems, kernel.image.at, '"update" puts the kernel into a FIT of its own. Remove "image".');
  const [word] = /(?<=^|\s)(root|rauc\.slot)=\S*/.exec(kernel['command-line'] ?? '') ?? [];
  if (word)
    return refuse(problems, at, `each slot names its own root. Take ${word} out of the kernel's "command-line".`);
  return found.name;
}

/** These must change with the release: the kernel's modules, the trusted certificates, and the slots' own scripts. */
const ofTheRelease = /^\/(usr\/)?lib\/(modules|rauc|slots|os-release)(\/|$)/;

function checkKeptPaths(rootfs: Rootfs | undefined, { partitions = [] }: DiskKeys, problems: Problem[]): void {
  const kept = [...(rootfs?.additions.persist ?? []), ...partitions.flatMap(({ value }) => value.mount ?? [])];
  for (const { value: path, at } of kept.filter(({ value }) => ofTheRelease.test(value)))
    refuse(problems, at, `an update must replace ${path}, and this would keep the first release's. Remove it.`);
}

export function slotsOf(manifest: Manifest, at: Place, context: Context): Slots | undefined {
  const { update: keys } = manifest;
  const bootloader = keys && switcherOf(manifest, at, context);
  if (!keys || !bootloader || !manifest.disk) return undefined;
  const { cardName, rootfs, problems } = context;
  const disk = diskWithSlots(manifest.disk, keys, at, problems);
  checkKeptPaths(rootfs, disk, problems);
  const { partitions = [] } = disk;
  const { numbers } = identifiersOf(disk, cardName, []);
  const numbersOf = (isMember: typeof isRoot): string[] =>
    partitions.flatMap((each, index) => (isMember(each) ? [String(numbers[index])] : []));
  const [[state = ''], [kernelA = '', kernelB = '']] = [numbersOf(isState), numbersOf(isKernel)];
  const slotNames = partitions.filter(isRoot).map(({ name }) => name);
  const roots = rootsOnDisk(disk, cardName, rootfs);
  const [rootA, rootB] = slotNames.map((slot) => roots.find(({ name }) => name === slot));
  if (!rootA || !rootB) {
    const { value, at: place } = partitions.find(isRoot)!.value.rootfs!;
    // The disk reports a format that is not made.
    const isMade = rootfs?.formats.some(({ name }) => name === value.toLowerCase());
    return isMade
      ? refuse(problems, place, `a kernel cannot mount ${value} from a slot. Choose another format.`)
      : undefined;
  }

  const { certificate: certificates, chain, key, health = 'true', tries = 3, timeout = 90 } = keys;
  const compatible = keys.compatible ?? [cardName, manifest.board?.toLowerCase() ?? []].flat().join('-');
  const sizeOf = (isMember: typeof isRoot): number => partitions.find(isMember)?.value.size?.value ?? 0;
  const room = { root: sizeOf(isRoot), kernel: sizeOf(isKernel) };
  const withEnv = (variables: Record<string, string | number>): Recipe => ({
    env: Object.entries(variables).map(([name, value]) => setting(name, String(value), at)),
  });
  return {
    update: {
      ...{ at, compatible, certificates, chain, key, tries, timeout, room },
      rootFormat: rootA.format,
      kernel: { stage: bootloader + fitSuffix, member: `boot/${slotFiles.kernel}` },
    },
    disk,
    bootloader,
    selector: withEnv({ STATE: state, KERNEL_A: kernelA, KERNEL_B: kernelB, KERNEL_SIZE: room.kernel, TRIES: tries }),
    fit: withEnv({
      ROOT_A: rootA.kernelArguments,
      ROOT_B: rootB.kernelArguments,
      WORDS: manifest.kernel?.['command-line'] ?? '',
      TIMEOUT: timeout,
      ...(keys.watchdog && { WATCHDOG: keys.watchdog.start, WATCHDOG_DRIVER: keys.watchdog.driver }),
    }),
    entry: {
      name: devicePackage,
      at,
      value: withEnv({
        PARTITIONS: `state=${state} kernel-a=${kernelA} kernel-b=${kernelB} root-a=${rootA.number} root-b=${rootB.number}`,
        COMPATIBLE: compatible,
        CERTIFICATES: certificates.map(({ pem }) => pem).join(''),
        HEALTH: health,
        TRIES: tries,
        TIMEOUT: timeout,
      }),
    },
  };
}

/** Marks the boot files that belong to a slot, so that a pattern such as "*" puts none into a partition that both share. */
export function withSlotFiles(bootFiles: BootFile[], ...ofKernel: (string | undefined)[]): BootFile[] {
  const names = [...Object.values(slotFiles), ...ofKernel];
  return bootFiles.map((file) => ({ ...file, inSlot: names.includes(file.name) }));
}

/** An update replaces the whole root, so host keys and settings need a place of their own. */
export function checkStore({ update }: Slots, storage: Storage | undefined, problems: Problem[]): void {
  if (storage?.store?.hasOwners) return;
  const remedy = 'Give "disk" a writable partition such as "data: { format: ext4, mount: /data }".';
  refuse(problems, update.at, `nothing would outlast an update, not even a host key. ${remedy}`);
}
