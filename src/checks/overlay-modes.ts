import { join } from 'node:path';
import { treeStageName } from '../plan/rootfs-tree.js';
import type { Project } from '../project/project.js';
import type { Closed } from '../sources/local-tree.js';
import { behindLink } from '../text/merged-usr.js';
import type { ResultOf } from './root-tree.js';

/**
 * Names the files and folders of overlays that others cannot read here, and can on the device: a mode depends on the
 * umask, so none reaches the image. The tree is read only when there is such a file.
 */
export async function overlayWarnings(
  { rootfs }: Project,
  closed: (Closed & { overlay: string })[],
  resultOf: ResultOf,
): Promise<string[]> {
  const inTree = (path: string): string => (rootfs?.mergedUsr ? behindLink(path) : path);
  const stated = new Set(rootfs?.permissions.flatMap(({ path, mode }) => (mode === undefined ? [] : [inTree(path)])));
  const doubtful = closed.filter(({ path }) => !stated.has(inTree(path)));
  if (doubtful.length === 0) return [];
  const { readRootTree } = await import('./root-tree.js');
  const { index } = await readRootTree(await resultOf(treeStageName));
  return doubtful
    .filter(({ path }) => ((index.get(inTree(path))?.mode ?? 0) & 0o004) !== 0)
    .map(({ overlay, path, mode }) => {
      const octal = mode.toString(8).padStart(4, '0');
      return (
        `${join(overlay, path)} has the mode ${octal}, but an overlay's modes do not reach the image, so every user ` +
        `of the device may read it. Add "${path}: { mode: '${octal}' }" under "rootfs.permissions".`
      );
    });
}
