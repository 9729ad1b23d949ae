import { placeholderBytes, placeholderIn } from '../../base/system/placeholders.js';
import { described, type Read, type RootTree } from './root-tree.js';

/**
 * Finds pointer files that came in an archive, where no earlier check looks. `unchecked` is ignored: most pointers are
 * firmware.
 */
export function placeholderFaults(tree: RootTree, read: Read): string[] {
  return [...tree.index].flatMap(([path, entry]) => {
    const isSmall = entry.type === 'file' && entry.size < placeholderBytes;
    const placeholder = isSmall ? placeholderIn(read(entry)(0, entry.size)) : undefined;
    if (!placeholder) return [];
    const remedy = 'Use a source that holds the file, or list it under "remove" of "rootfs".';
    return [`${described(tree, path)} is ${placeholder.what}. ${remedy}`];
  });
}
