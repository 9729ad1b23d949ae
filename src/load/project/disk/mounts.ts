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
export function checkMounts({ partitions = [] }: DiskKeys, { rootfs }: DiskContext, problems: Problem[]): void {
  const owners = new Map<string, string>();
  for (const { name, value: keys } of partitions) {
    const { mount, 'mount-options': options } = keys;
    if (options && keys.rootfs && !/^r[ow]$/.test(options.value))
      refuse(problems, options.at, 'the kernel mounts a root image, and takes only ro or rw here. Write one of those.');
    if (options && keys.format && !mount) refuse(problems, options.at, 'nothing mounts this partition. Add "mount".');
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
