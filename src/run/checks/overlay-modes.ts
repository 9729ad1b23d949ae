import { join, posix } from 'node:path';
import { treeStageName } from '../../plan/rootfs/tree.js';
import type { Project } from '../../load/project/project.js';
import type { PrivatePath } from '../../fetch/local/local-tree.js';
import { behindLink } from '../../base/text/merged-usr.js';
import { yamlText } from '../../base/yaml/yaml-text.js';
import type { ResultOf } from './root-tree.js';

/**
 * Lists overlay files that are private on this machine but would be readable on the device, since modes depend on the
 * umask and are not copied. The root tree is read only if there is such a file.
 */
export async function overlayFaults(
  { rootfs }: Project,
  closed: (PrivatePath & { overlay: string })[],
  resultOf: ResultOf,
): Promise<string[]> {
  const inTree = (path: string): string => (rootfs?.mergedUsr ? behindLink(path) : path);
  const stated = new Set(rootfs?.permissions.flatMap(({ path, mode }) => (mode === undefined ? [] : [inTree(path)])));
  const unstated = closed.filter(({ path }) => !stated.has(inTree(path)));
  if (unstated.length === 0) return [];
  const { readRootTree } = await import('./root-tree.js');
  const { index } = await readRootTree(await resultOf(treeStageName));
  const othersMay = (path: string, bit: number): boolean => ((index.get(path)?.mode ?? 0) & bit) !== 0;
  const isReachable = (folder: string): boolean =>
    folder === '/' || (othersMay(folder, 0o001) && isReachable(posix.dirname(folder)));
  return unstated
    .filter(({ path }) => othersMay(inTree(path), 0o004) && isReachable(posix.dirname(inTree(path))))
    .map(({ overlay, path, mode }) => {
      const octal = mode.toString(8).padStart(4, '0');
      return (
        `${join(overlay, path)} has the mode ${octal}, but an overlay's modes do not reach the image, so every user ` +
        `of the device could read it. Add "${yamlText(path)}: { mode: '${octal}' }" under "rootfs.permissions", or the mode ` +
        `that it is to have.`
      );
    });
}
