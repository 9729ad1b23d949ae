import { fortifiableIn, type Hardening, hardeningOf, isLoadable } from '../../formats/elf/hardening.js';
import { type Machine, readLayout } from '../../formats/elf/layout.js';
import { withReader } from '../../formats/tar/tar-index.js';
import { type OwnedFile, readRootTree } from '../../run/checks/root-tree.js';

/** A program or shared library of the root filesystem. */
export interface Binary extends Hardening {
  path: string;
  owner: string;
}

/** Those of `files` that the target runs, each under one of its names. `archive` is the result of the root tree's stage. */
export async function binariesOf(archive: string, files: OwnedFile[], target: Machine): Promise<Binary[]> {
  const { index } = await readRootTree(archive);
  return withReader(archive, (read) => {
    const found = files.flatMap(({ path, owner }) => {
      const entry = index.get(path);
      const layout = entry?.magic === 'elf' && !entry.isHardLink && readLayout(read(entry));
      return layout && layout.machine === target.machine && isLoadable(layout) ? [{ path, owner, layout }] : [];
    });
    const fortifiable = new Set(found.flatMap(({ layout }) => fortifiableIn(layout)));
    return found.map(({ layout, ...file }) => ({ ...file, ...hardeningOf(layout, fortifiable) }));
  });
}
