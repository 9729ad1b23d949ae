// What would keep a release from being installed on the card of an earlier one.
import { extname } from 'node:path';
import type { Card, CardPartition, Release } from '../../run/release/release.js';
import { type AllChanges, type Change, differingKeys } from './changes.js';
import type { Findings, Obstacle } from './findings.js';
import { bootTrust, bundleTrust } from './trust.js';

const shown = (bytes: number): string => (bytes % (1 << 20) === 0 ? `${bytes / (1 << 20)} MiB` : `${bytes} bytes`);

const partitionKeys: Partial<Record<keyof CardPartition, string>> = {
  name: 'name',
  id: 'id',
  type: 'type',
  offset: 'offset',
  size: 'size',
  filesystem: 'file system',
  volumeId: "file system's id",
};

function partitionFault({ name: number, old, new: now }: Change<CardPartition>, skipped: string[]): string[] {
  const name = (old ?? now)?.name;
  const title = `partition ${number}${name ? ` (${name})` : ''}`;
  if (!old || !now) return [old ? `${title} is gone.` : `${title} is new, and an update makes none.`];
  const value = (each: unknown): string => (typeof each === 'number' ? shown(each) : String(each));
  const faults = differingKeys(old, now)
    .filter((key) => partitionKeys[key] && !skipped.includes(key))
    .map((key) => `its ${partitionKeys[key]} was ${value(old[key])} and is ${value(now[key])}`);
  return faults.length > 0 ? [`${title}: ${faults.join('; ')}.`] : [];
}

function layoutFaults(old: Card, now: Card, partitions: Change<CardPartition>[]): string[] {
  if (old.table !== now.table)
    return [`the partition table was ${old.table.toUpperCase()} and is ${now.table.toUpperCase()}.`];
  const remedy = 'The default ids come from the manifest\'s "name".';
  // One cause, such as another name, changes every id.
  const ofDisk = old.id === now.id ? [] : [`the disk's id was ${old.id} and is ${now.id}. ${remedy}`];
  return [
    ...ofDisk,
    ...partitions.flatMap((each) => partitionFault(each, ofDisk.length > 0 ? ['id', 'volumeId'] : [])),
  ];
}

function sizeFaults({ disk: card, update: old }: Release, { disk, images, update }: Release): string[] {
  const [room, sizes] = [old?.room, update?.sizes];
  if (room && sizes) {
    return (['root', 'kernel'] as const)
      .filter((each) => sizes[each] > room[each])
      .map((each) => `the bundle's ${each} takes ${shown(sizes[each])}, and an old slot has ${shown(room[each])}.`);
  }
  const roots = Object.keys(images).filter((name) => name.startsWith('rootfs-'));
  return (card?.partitions ?? []).flatMap(({ number, name = number, size, rootImage: was }) => {
    const image = disk
      ? disk.partitions.find((each) => each.number === number)?.rootImage
      : roots.find((each) => was && extname(each) === extname(was));
    const bytes = (image && images[image]?.bytes) || 0;
    return bytes > size
      ? [`${image} takes ${shown(bytes)}, and the old card's partition ${name} has ${shown(size)}.`]
      : [];
  });
}

function numberFaults<Key extends 'uid' | 'gid'>(
  kind: 'user' | 'group',
  key: Key,
  changes: Change<Record<Key, number>>[],
): Obstacle[] {
  return changes.flatMap(({ name, old, new: now }) => {
    if (!old || !now || old[key] === now[key]) return [];
    const remedy = `Its files on the card keep ${old[key]}, so write "${kind}s: { ${name}: { ${key}: ${old[key]} } }" under "rootfs".`;
    return [{ kind, message: `the ${kind} ${name} had ${key} ${old[key]} and has ${now[key]}. ${remedy}` }];
  });
}

/** A number that has gone from one name to another is right after a renaming, and only the user knows whether it was one. */
function reusedNumbers<Key extends 'uid' | 'gid'>(key: Key, changes: Change<Record<Key, number>>[]): string[] {
  return changes.flatMap(({ name, old, new: now }) => {
    const heir = old && !now ? changes.find((each) => !each.old && each.new?.[key] === old[key]) : undefined;
    const doubt = `Unless it is ${name} under a new name, give it another ${key}.`;
    return heir ? [`${heir.name} has the ${key} that ${name} had, and so gets its files on the card. ${doubt}`] : [];
  });
}

export function obstaclesBetween(old: Release, now: Release, { partitions, users, groups }: AllChanges): Findings {
  const as = (kind: Obstacle['kind'], messages: string[]): Obstacle[] => messages.map((message) => ({ kind, message }));
  const signing = [bundleTrust(old, now), bootTrust(old, now)];
  return {
    obstacles: [
      ...as('layout', old.disk && now.disk ? layoutFaults(old.disk, now.disk, partitions ?? []) : []),
      ...as('size', sizeFaults(old, now)),
      ...numberFaults('user', 'uid', users ?? []),
      ...numberFaults('group', 'gid', groups ?? []),
      ...signing.flatMap(({ obstacles }) => obstacles),
    ],
    unknown: [
      ...(partitions && !old.disk !== !now.disk
        ? ['The layout is not compared, since only one release has a disk.']
        : []),
      ...reusedNumbers('uid', users ?? []),
      ...reusedNumbers('gid', groups ?? []),
      ...signing.flatMap(({ unknown }) => unknown),
    ],
  };
}
