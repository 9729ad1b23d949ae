import { behindLink } from '../../base/text/merged-usr.js';
import { quote } from '../../formats/shell-words.js';
import type { Project } from '../../load/project/project.js';
import { configured } from '../package/kernel.js';
import { type Input, shippedScripts } from '../stage.js';
import { type Call, lines } from './settings.js';

const scripts = shippedScripts('rootfs', 'mounts.sh', 'fstab.pl', 'persist.pl', 'Fstab.pm');

export interface MountSteps {
  /** They give the partitions their folders and lines, for the permissions and the post-build script to see. */
  early: Call[];
  /** They come when nothing more can change /etc/fstab. */
  late: Call[];
  /** For the finished tree. */
  checking: Call[];
  inputs: Record<string, Input>;
}

/** The calls to images/scripts/rootfs/mounts.sh. */
export function mountSteps({ disk, rootfs, contents, storage, kernel }: Project): MountSteps {
  const own = (disk?.partitions ?? [])
    .flatMap(({ name, volume }) => {
      const mount = storage?.mounts.find(({ partition }) => partition?.name === name);
      if (!volume || !mount) return [];
      const fields = [`UUID=${volume.id}`, mount.point, mount.type, mount.options.join(',') || 'defaults'];
      return [{ volume, point: mount.point, line: `${fields.join(' ')} 0 ${mount.checked ? 2 : 0}` }];
    })
    .sort((a, b) => a.point.length - b.point.length);
  const mounted = own.filter(({ volume }) => volume.mount);
  const settings = {
    partitions: mounted.map(({ point }) => point).join(' '),
    check_root: `${storage?.checksRoot}`,
    read_only_root: `${storage?.wantsReadOnlyRoot}`,
    store_point: storage?.store?.point ?? '',
    store_has_owners: `${storage?.store?.hasOwners ?? true}`,
  };
  const kept = [
    ...contents.image.flatMap(({ name, recipe }) =>
      (recipe.rootfs ?? []).map(({ persist }) => ({ who: name, persist })),
    ),
    { who: 'the manifest', persist: rootfs?.additions.persist },
  ].flatMap(({ who, persist = [] }) =>
    persist.flatMap(({ value }) => [who, rootfs?.mergedUsr ? behindLink(value) : value]),
  );
  const capabilityNeeds = (storage?.capabilityNeeds ?? []).flatMap(({ folder, symbols }) => [
    folder,
    symbols.join(' '),
  ]);
  const hasConfig = kernel !== undefined && kernel.needs.length > 0 && capabilityNeeds.length > 0;
  return {
    inputs: { ...scripts, ...(hasConfig && configured(kernel)) },
    checking: hasConfig ? [['check_capabilities', ...capabilityNeeds]] : [],
    early: [
      ['.', '/stage/mounts.sh'],
      ...mounted.map(({ volume, point, line }) => [
        'mount_at',
        point,
        line,
        ...(volume.files.length > 0 ? ['filled'] : []),
      ]),
    ],
    late: [
      ['settle_fstab', ...own.map(({ line }) => line)],
      ['storage_settings', lines(Object.entries(settings).map(([key, value]) => `${key}=${quote(value)}`)), ...kept],
    ],
  };
}
