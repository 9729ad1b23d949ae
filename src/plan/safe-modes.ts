import type { Project } from '../project/project.js';
import { namesOfPath } from '../text/merged-usr.js';
import { patternsAsRegex } from './rootfs-patterns.js';
import type { Call } from './rootfs-settings.js';
import { type Input, shippedScript } from './stage.js';

/** A tree of files that becomes a file system. */
export interface ModeTree {
  /** In the container. */
  folder: string;
  /** Where the device has it. The root has none. */
  mount?: string;
  /** The manifest's key for its permissions, such as `rootfs.permissions`. */
  table: string;
  /** With paths from the top of the tree. */
  permissions: readonly { path: string; mode?: string }[];
}

/** What a stage needs for `safeModesCall`. */
export const safeModesInputs: Record<string, Input> = {
  'safe-modes.pl': shippedScript('images/scripts/rootfs/safe-modes.pl'),
  'private-keys.pl': shippedScript('images/scripts/rootfs/private-keys.pl'),
};

/** Closes a tree's private keys and setuid files, or fails. It runs under fakeroot, after the permissions. */
export function safeModesCall({ rootfs, services, contents }: Project, tree: ModeTree): Call {
  const declared = rootfs?.accounts.users.filter(({ standard }) => !standard).map(({ name }) => name) ?? [];
  const users = new Set([...declared, ...(services?.all.map(({ user }) => user) ?? [])]);
  users.delete('root');
  const samples = [...contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []), rootfs?.additions].flatMap(
    (additions) => additions?.['sample-keys'] ?? [],
  );
  return [
    ...['perl', '/stage/safe-modes.pl', tree.folder, tree.mount ?? '', tree.table, [...users].join(' ')],
    patternsAsRegex(rootfs?.mergedUsr ? samples.flatMap(namesOfPath) : samples),
    ...tree.permissions.flatMap(({ path, mode }) => (mode === undefined ? [] : [path])),
  ];
}
