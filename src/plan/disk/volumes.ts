import type { Disk, Volume } from '../../load/project/disk/disk.js';
import type { Permission, Project } from '../../load/project/project.js';
import { behindLink } from '../../base/text/merged-usr.js';
import { quoteAll } from '../../formats/shell-words.js';
import { limitsCall, listingScript, type Subject } from '../read-back.js';
import { type Call, permissionCalls } from '../rootfs/settings.js';
import { hardLinkCalls, safeModesCall } from '../rootfs/safe-modes.js';

/** A partition with a file system of its own. */
export interface Formatted {
  name: string;
  volume: Volume;
}

export function formattedIn({ partitions }: Disk): Formatted[] {
  return partitions.flatMap(({ name, volume }) => (volume ? [{ name, volume }] : []));
}

/** The folder that becomes a partition's file system. */
export const filesFolder = (name: string): string => `/build/files/${name}`;

export function subjectOf({ name, volume }: Formatted): Subject {
  return {
    title: `the ${volume.name} partition ${name}`,
    imageLimits: volume.filesystem,
    listing: `/build/${name}.listing`,
  };
}

export const liesIn = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, '/'));

/** The manifest's root permissions that apply to the mount point `point` and what it holds. */
function permissionsAt({ rootfs }: Project, point: string): Permission[] {
  return (rootfs?.permissions ?? [])
    .filter(({ from }) => !from)
    .map((each) => (rootfs?.mergedUsr ? { ...each, path: behindLink(each.path) } : each))
    .flatMap(({ path, ...keys }) => {
      if (liesIn(path, point)) return [{ path, ...keys }];
      return keys.recursive && liesIn(point, path)
        ? [{ path: point, uid: keys.uid, gid: keys.gid, recursive: true }]
        : [];
    });
}

/** The permissions that decide a partition's modes, with paths from its top: the root's, then its own. */
export function permissionsOfVolume(project: Project, { mount, permissions }: Volume): Permission[] {
  const inherited = mount ? permissionsAt(project, mount.point) : [];
  return [...inherited.map((each) => ({ ...each, path: each.path.slice(mount?.point.length) || '/' })), ...permissions];
}

/**
 * Lays the files of the mounted partitions over the root tree, so that it is as the running system should see it. The
 * root's homes and permissions then hold for them too. Each partition takes its part back, the innermost first.
 */
function mountedCalls(project: Project, formatted: Formatted[]): Call[] {
  const mounted = formatted
    .flatMap(({ name, volume: { mount } }) => (mount ? [{ name, point: mount.point }] : []))
    .sort((a, b) => a.point.length - b.point.length);
  const points = mounted.map(({ point }) => point);
  const outermost = points.filter((point) => !points.some((other) => other !== point && liesIn(point, other)));
  if (outermost.length === 0) return [];
  const homes = (project.rootfs?.accounts.users ?? []).filter(
    ({ home, standard }) => !standard && outermost.some((point) => liesIn(home, point)),
  );
  return [
    ['unpack_root', ...outermost],
    ...mounted.map(({ name, point }) => ['lay_over', name, point]),
    ...homes.map(({ home, uid, gid }) => ['home', home, `${uid}:${gid}`]),
    ...outermost.flatMap((point) => permissionsAt(project, point)).flatMap(permissionCalls),
    ...mounted.toReversed().map(({ name, point }) => ['take_back', name, point]),
  ];
}

function settlingCalls(project: Project, partition: Formatted): Call[] {
  const { name, volume } = partition;
  const [folder, subject, mount] = [filesFolder(name), subjectOf(partition), volume.mount];
  const permissions = permissionsOfVolume(project, volume);
  const tree = { folder, mount: mount?.point, table: `disk.partitions.${name}.permissions`, permissions };
  return [
    ['enter_partition', name],
    ...volume.permissions.flatMap((each) => [['needs_path', name, each.path], ...permissionCalls(each)]),
    ...hardLinkCalls(tree),
    safeModesCall(project, tree),
    ['sh', '-ec', `${quoteAll(['sh', listingScript, 'list_folder', folder])} >${subject.listing}`],
    limitsCall(subject, { capabilityRemedy: 'Remove them, or use another format.', mountOptions: mount?.options }),
  ];
}

/** The calls to images/scripts/disk/volumes.sh that give each partition's files their owners and modes. */
export function volumeCalls(project: Project, disk: Disk): Call[] {
  const formatted = formattedIn(disk);
  return [
    ['.', '/stage/settle.sh'],
    ['.', '/stage/volumes.sh'],
    ...mountedCalls(project, formatted),
    ...formatted.flatMap((partition) => settlingCalls(project, partition)),
  ];
}
