import type { Place, Problem } from '../../../base/errors.js';
import { type Entry, refuse } from '../../../base/yaml/shape.js';
import { type DiskKeys, mebibyte, type PartitionKeys } from '../../manifest/disk.js';
import type { UpdateKeys } from '../../manifest/update.js';

type Partition = Entry<PartitionKeys>;

/** The boot files that a bootloader's recipes NAME-fit and NAME-slots make: a slot's kernel, and the choice of slot. */
export const slotFiles = { kernel: 'slot.itb', state: 'slots.env' } as const;

/** No default depends on what is built, so every release of a product has the same layout. */
const defaultSizes = { root: 256 * mebibyte, kernel: 64 * mebibyte, state: mebibyte, data: 256 * mebibyte };

const partition = (name: string, at: Place, keys: Partial<PartitionKeys>): Partition => ({
  name,
  at,
  value: { ...keys, isPartial: false },
});

const holds =
  (file: string) =>
  ({ value: { image } }: Partition): boolean =>
    image?.kind === 'boot-file' && image.path === file;

export const isRoot = ({ value }: Partition): boolean => value.rootfs !== undefined;
export const [isKernel, isState] = [holds(slotFiles.kernel), holds(slotFiles.state)];

/** One partition becomes NAME-a and NAME-b. Two are taken as they are, and must be alike. */
function paired(all: Partition[], isMember: typeof isRoot, size: number, problems: Problem[]): Partition[] {
  const [first, second, third] = all.filter(isMember);
  if (!first) return all;
  if (third) {
    const fault = `${first.name}, ${second?.name} and ${third.name} hold the same, and there are two slots.`;
    refuse(problems, third.at, `${fault} Remove one. "${first.name}: false" takes out a partition of the board.`);
  }
  for (const key of ['size', 'rootfs', 'mount-options'] as const) {
    const [one, other] = [first.value[key], second?.value[key]];
    if (one && other && one.value !== other.value)
      refuse(problems, other.at, `${first.name} has another "${key}", and the two slots must be alike. Change one.`);
  }
  for (const { grow } of all.filter(isMember).map(({ value }) => value))
    if (grow?.value) refuse(problems, grow.at, 'a slot keeps its size. Remove "grow".');
  const alike = {
    size: first.value.size ?? second?.value.size ?? { value: size, at: first.at },
    'mount-options': first.value['mount-options'] ?? second?.value['mount-options'],
    grow: undefined,
  };
  return all.flatMap((each) => {
    if (!isMember(each)) return [each];
    const value = { ...each.value, ...alike, mount: undefined };
    if (second) return [{ ...each, value }];
    return [
      { ...each, name: `${each.name}-a`, value },
      { ...each, name: `${each.name}-b`, value: { ...value, offset: undefined, id: undefined } },
    ];
  });
}

/** The disk with all that an update needs. What it lacks follows the root, and a data partition comes last. */
export function diskWithSlots(disk: DiskKeys, keys: UpdateKeys, at: Place, problems: Problem[]): DiskKeys {
  const { partitions: own = [] } = disk;
  const located = <T>(value: T): { value: T; at: Place } => ({ value, at });
  const added = (name: 'state' | 'kernel'): Partition[] =>
    own.some(holds(slotFiles[name]))
      ? []
      : [partition(name, at, { image: { kind: 'boot-file', path: slotFiles[name], at } })];
  const keepsFiles = ({ name, value }: Partition): boolean =>
    name === 'data' || value.mount?.value === '/data' || value.persist?.value === true;
  const data = partition('data', at, {
    format: located('ext4'),
    mount: located('/data'),
    size: located(defaultSizes.data),
    grow: located(true),
  });
  // A partition that grows must stay the last.
  const last = own.at(-1);
  const grower = last?.value.grow?.value && !isRoot(last) ? [last] : [];
  const afterRoot = own.findLastIndex(isRoot) + 1;
  const all = [
    ...own.slice(0, afterRoot),
    ...added('state'),
    ...added('kernel'),
    ...own.slice(afterRoot, own.length - grower.length),
    ...(own.some(keepsFiles) ? [] : [{ ...data, value: { ...data.value, grow: located(grower.length === 0) } }]),
    ...grower,
  ].map((each) => {
    const { value } = each;
    if (isState(each)) return { ...each, value: { ...value, size: value.size ?? located(defaultSizes.state) } };
    // "data: { size: 1GiB }" changes only the size.
    if (each.name !== 'data' || value.format || value.image) return each;
    const defaults = { ...data.value, grow: located(each === last) };
    const stated = Object.entries(value).filter(([, given]) => given !== undefined);
    return { ...each, value: { ...defaults, ...Object.fromEntries(stated) } };
  });

  const slotSize = keys['slot-size'];
  const clash = own.find((each) => isRoot(each) && each.value.size && each.value.size.value !== slotSize?.value);
  if (slotSize && clash) refuse(problems, slotSize.at, `the partition ${clash.name} has another "size". Keep one.`);
  const [state, another] = all.filter(isState);
  if (another) refuse(problems, another.at, `${state?.name} holds both copies of ${slotFiles.state}. Remove this one.`);
  if (state?.value.size && state.value.size.value < defaultSizes.state)
    refuse(problems, state.value.size.at, `the two copies of ${slotFiles.state} need 1MiB. Raise "size".`);

  const withRoots = paired(all, isRoot, slotSize?.value ?? defaultSizes.root, problems);
  const partitions = paired(withRoots, isKernel, defaultSizes.kernel, problems);
  for (const each of partitions) {
    const first = partitions.find(({ name }) => name === each.name);
    const mine = [first, each].find((one) =>
      own.some((written) => written.at === one?.at && one.name === written.name),
    );
    const [, pair] = /^(.*)-[ab]$/.exec(each.name) ?? [];
    const remedy = pair ? `To change both slots, call this one "${pair}". Otherwise rename it.` : 'Rename this one.';
    if (first !== each) refuse(problems, mine?.at ?? at, `"update" adds a partition ${each.name} too. ${remedy}`);
  }
  return { ...disk, partitions };
}
