import type { Problem } from '../../../base/errors.js';
import type { DiskKeys } from '../../manifest/disk.js';
import { refuse } from '../../../base/yaml/shape.js';
import type { DiskContext } from './partition.js';

/** The kernel's own file systems, and what the firmware runs before it reads /etc/fstab. */
const takenFolders = /^\/((dev|proc|sys)(\/|$)|(bin|etc|lib|run|sbin|usr|usr\/(bin|lib|sbin))$)/;

function claim(owners: Map<string, string>, point: string, name: string): string | undefined {
  const owner = owners.get(point);
  owners.set(point, owner ?? name);
  return owner && `the partition ${owner} is mounted at ${point} already. Choose another folder.`;
}

/** Finds the mount points that could not work. */
export function checkMounts(
  { partitions = [] }: DiskKeys,
  { rootfs, catalogue }: DiskContext,
  problems: Problem[],
): void {
  const owners = new Map<string, string>();
  for (const { name, value: keys } of partitions) {
    const { mount, 'mount-options': options } = keys;
    if (options && keys.rootfs && !/^r[ow]$/.test(options.value))
      refuse(problems, options.at, 'the kernel mounts a root image, and takes only ro or rw here. Write one of those.');
    if (catalogue.filesystem(keys.format?.value.toLowerCase() ?? '')?.swap) {
      for (const key of ['mount', 'files', 'permissions', 'persist'] as const)
        if (keys[key]) refuse(problems, keys[key].at, `a swap area holds no files. Remove "${key}".`);
      if (!keys.size && !keys.isPartial) refuse(problems, keys.format!.at, 'a swap area needs a "size". Add one.');
      continue;
    }
    if (options && keys.format && !mount) refuse(problems, options.at, 'nothing mounts this partition. Add "mount".');
    if (keys.check?.value && !mount && !keys.rootfs)
      refuse(problems, keys.check.at, 'only what is mounted is checked. Add "mount".');
    if (keys.persist?.value && !(mount && keys.format))
      refuse(
        problems,
        keys.persist.at,
        'files are kept on a partition with a "format" and a "mount". Add those, or remove "persist".',
      );
    if (!mount) continue;
    const isRoot = mount.value === '/';
    const chosen = rootfs?.formats.find((each) => each.name === keys.rootfs?.value.toLowerCase());
    const faults = [
      !rootfs && !keys.rootfs && 'there is no root filesystem to mount it in. Add "rootfs", or remove "mount".',
      isRoot && !keys.rootfs && 'the root comes from a root image. Write "rootfs: ext4" in place of "format".',
      !isRoot && keys.rootfs && 'a root image is mounted only at /. Write that, or remove "mount".',
      chosen && !chosen.format.partition && `a kernel cannot mount ${chosen.name} from a disk. Choose another format.`,
      takenFolders.test(mount.value) &&
        `this would hide ${mount.value}, which the firmware needs. Choose another folder.`,
      claim(owners, mount.value, name),
    ];
    const fault = faults.find(Boolean);
    if (fault) refuse(problems, mount.at, fault);
  }
}
