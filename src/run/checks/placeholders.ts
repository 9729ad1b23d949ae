import type { ReadBytes, TarEntry } from '../../formats/tar/tar-index.js';
import { placeholderBytes, placeholderIn } from '../../base/system/placeholders.js';
import type { RootTree } from './root-tree.js';

/**
 * Finds pointer files that came in an archive, where no earlier check looks. `unchecked` is ignored: most pointers are
 * firmware.
 */
export function placeholderFaults({ index, originOf }: RootTree, read: (entry: TarEntry) => ReadBytes): string[] {
  return [...index].flatMap(([path, entry]) => {
    const isSmall = entry.type === 'file' && entry.size < placeholderBytes;
    const placeholder = isSmall ? placeholderIn(read(entry)(0, entry.size)) : undefined;
    if (!placeholder) return [];
    const remedy = 'Use a source that holds the file, or list it under "remove" of "rootfs".';
    return [`${path}, from ${originOf.get(path)?.title ?? 'the manifest'}, is ${placeholder.what}. ${remedy}`];
  });
}
