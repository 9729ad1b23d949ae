import type { Project } from '../../load/project/project.js';
import type { Call } from './settings.js';

/** The calls to images/scripts/rootfs/mounts.sh for the disk's partitions. A folder comes before those below it. */
export function mountCalls({ disk }: Project): Call[] {
  const calls = (disk?.partitions ?? [])
    .flatMap(({ volume }) => (volume?.mount ? [{ ...volume, ...volume.mount }] : []))
    .sort((a, b) => a.point.length - b.point.length)
    .map(({ id, point, name, options, files }) => [
      'mount_at',
      point,
      `UUID=${id} ${point} ${name} ${options} 0 0`,
      ...(files.length > 0 ? ['filled'] : []),
    ]);
  return calls.length > 0 ? [['.', '/stage/mounts.sh'], ...calls] : [];
}
