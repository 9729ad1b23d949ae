import type { Place, Problem } from '../../../base/errors.js';
import { nearest, quoted } from '../../../base/text/nearest.js';
import type { Located } from '../../../base/yaml/document.js';
import { refuse } from '../../../base/yaml/shape.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { Filesystem } from '../../catalogue/filesystem.js';
import { type MountType, mountTable } from '../../catalogue/mount-types.js';
import type { DiskKeys, PartitionKeys } from '../../manifest/disk.js';
import { overlayLines } from '../overlay-files.js';

/** A line of the firmware's /etc/fstab: a partition's, or an overlay's. */
export interface Mount {
  /** Swap has "none". */
  point: string;
  type: string;
  traits: MountType & Partial<Filesystem>;
  options: string[];
  /** Whether the start checks it first. */
  checked: boolean;
  /** The partition of the manifest's disk that it mounts. */
  partition?: { name: string; persist?: Located<boolean> };
  at: Place;
}

export function traitsOf(type: string, catalogue: Catalogue): Mount['traits'] {
  return catalogue.filesystem(type) ?? mountTable().types.find(({ name }) => name === type)?.value ?? {};
}

export const isWritable = (options: string[]): boolean => options.findLast((each) => /^r[ow]$/.test(each)) !== 'ro';

/** The kernel would refuse the whole mount for one option that it does not know. */
function checkOptions({ type, traits, options, at }: Omit<Mount, 'point' | 'checked'>, problems: Problem[]): void {
  if (!traits['known-options']) return;
  const known = [...mountTable().options, ...traits['known-options']];
  const rule = new RegExp(`^(${known.join('|')})$`);
  for (const option of options.filter((each) => !rule.test(each))) {
    const [name = ''] = option.split('=');
    const names = known.flatMap((each) => each.replace(/\(.*?\)/g, '').split('|')).map((each) => each.split('=')[0]!);
    const guess = nearest(name, names);
    const remedy =
      guess === name
        ? `Correct the value of ${name}.`
        : /^([ug]id|[udf]mask)$/.test(name)
          ? 'Its files have owners and modes of their own: give those under "permissions".'
          : `${guess ? `Did you mean "${guess}"?` : 'Remove it.'}`;
    refuse(problems, at, `${type} has no mount option ${quoted(option)}. ${remedy}`);
  }
}

function overlayMounts(overlays: string[], catalogue: Catalogue, problems: Problem[]): Mount[] {
  return overlayLines(overlays, 'etc/fstab', problems).flatMap(({ value: line, at }) => {
    const [source = '', folder = '', type, options = 'defaults', , pass = '0'] = line.trim().split(/\s+/);
    if (source === '' || source.startsWith('#')) return [];
    if (!type || !(folder.startsWith('/') || type === 'swap')) {
      return refuse(problems, at, 'this line mounts nothing. Write it as "DEVICE /FOLDER TYPE OPTIONS 0 0".') ?? [];
    }
    const point = type === 'swap' ? 'none' : folder.replace(/(?<=.)\/+$/, '');
    const words = options.split(',').filter((each) => each !== '' && each !== 'defaults');
    // A bind has no file system of its own, and the root's is that of the image, whatever the line says.
    const traits = point === '/' || words.some((each) => /^r?bind$/.test(each)) ? {} : traitsOf(type, catalogue);
    const mount = { point, type, traits, options: words, checked: Number(pass) > 0, at };
    checkOptions(mount, problems);
    return [mount];
  });
}

/** A partition takes the options of an overlay's line for the same folder and type. Those that it states come last, and win. */
function partitionMount(
  name: string,
  keys: PartitionKeys,
  lines: Mount[],
  catalogue: Catalogue,
  problems: Problem[],
): Mount[] {
  const { format, mount, check, persist, 'mount-options': stated } = keys;
  const type = format?.value.toLowerCase() ?? '';
  const traits = catalogue.filesystem(type);
  if (!format || !traits || !(mount ?? traits.swap)) return [];
  const own = (stated?.value ?? traits['mount-options'])?.split(',') ?? [];
  if (stated) checkOptions({ type, traits, options: own, at: stated.at }, problems);
  const line = lines.findLast((each) => each.point === mount?.value && [type, 'auto'].includes(each.type));
  const givesWay = (option: string): boolean =>
    !stated && option.endsWith('atime') && (line?.options.some((each) => each.endsWith('atime')) ?? false);
  const options = [
    ...(line?.options ?? []).filter((each) => !own.includes(each)),
    ...own.filter((each) => line?.options.includes(each) || !givesWay(each)),
  ];
  const checked = Boolean(traits['checked-by']) && (check?.value ?? (line?.checked || isWritable(options)));
  return [
    { point: mount?.value ?? 'none', type, traits, options, checked, partition: { name, persist }, at: format.at },
  ];
}

export function mountsOf(
  disk: DiskKeys | undefined,
  overlays: string[],
  catalogue: Catalogue,
  problems: Problem[],
): Mount[] {
  const lines = overlayMounts(overlays, catalogue, problems);
  const own = (disk?.partitions ?? []).flatMap(({ name, value }) =>
    partitionMount(name, value, lines, catalogue, problems),
  );
  const isReplaced = ({ point }: Mount): boolean => point !== 'none' && own.some((each) => each.point === point);
  return [...lines.filter((line) => !isReplaced(line)), ...own];
}
