import { join, posix } from 'node:path';
import { treeStageName } from '../../plan/rootfs/tree.js';
import type { PrivatePath } from '../../fetch/local/local-tree.js';
import { behindLink } from '../../base/text/merged-usr.js';
import { yamlText } from '../../base/yaml/yaml-text.js';
import { readRootTree, unusable } from './root-tree.js';
import { inputsOf, type Stage } from '../../plan/stage.js';
import type { Results } from '../results.js';
import type { BuildContext } from '../build-context.js';

/**
 * Refuses overlay files that are private on this machine but would be readable on the device, since modes depend on the
 * umask and are not copied. It runs on every build: the modes are in no key, so a cached check would miss a change.
 */
export async function refuseOpenedFiles(stages: Stage[], results: Results, context: BuildContext): Promise<void> {
  const { rootfs } = context.project;
  const overlays = inputsOf(
    stages.filter(({ name }) => name === treeStageName),
    'folder',
  ).filter(({ folder }) => rootfs?.overlays.includes(folder));
  const closed: (PrivatePath & { overlay: string })[] = [];
  for (const input of overlays) {
    for (const each of (await context.inputs.read(input)).closed ?? []) closed.push({ ...each, overlay: input.folder });
  }
  const inTree = (path: string): string => (rootfs?.mergedUsr ? behindLink(path) : path);
  const stated = new Set(rootfs?.permissions.flatMap(({ path, mode }) => (mode === undefined ? [] : [inTree(path)])));
  const unstated = closed.filter(({ path }) => !stated.has(inTree(path)));
  if (unstated.length === 0) return;
  const { index } = await readRootTree(await results.file(treeStageName));
  const othersMay = (path: string, bit: number): boolean => ((index.get(path)?.mode ?? 0) & bit) !== 0;
  const isReachable = (folder: string): boolean =>
    folder === '/' || (othersMay(folder, 0o001) && isReachable(posix.dirname(folder)));
  const faults = unstated
    .filter(({ path }) => othersMay(inTree(path), 0o004) && isReachable(posix.dirname(inTree(path))))
    .map(({ overlay, path, mode }) => {
      const octal = mode.toString(8).padStart(4, '0');
      return (
        `${join(overlay, path)} has the mode ${octal}, but an overlay's modes do not reach the image, so every user ` +
        `of the device could read it. Add "${yamlText(path)}: { mode: '${octal}' }" under "rootfs.permissions", or the mode ` +
        `that it is to have.`
      );
    });
  if (faults.length > 0) throw unusable(treeStageName, faults);
}
