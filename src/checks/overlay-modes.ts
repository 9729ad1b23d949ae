import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../project/project.js';

/** These get their modes from the build, whatever an overlay's copy has. */
const settled = /^\/etc\/shadow$|\/\.(git|svn|DS_Store)$/;

/**
 * Names the files and folders of overlays that others cannot read here, and could on the device: a mode depends on the
 * umask, so none reaches the image. Under a strict umask the folder around them is closed too, and says nothing.
 */
export function overlayWarnings({ rootfs }: Project): string[] {
  const stated = new Set(rootfs?.permissions.flatMap(({ path, mode }) => (mode === undefined ? [] : [path])));
  const warnings: string[] = [];
  const visit = (overlay: string, folder: string, open: boolean): void => {
    for (const name of readdirSync(join(overlay, folder)).sort()) {
      const path = `${folder}/${name}`;
      const stats = lstatSync(join(overlay, path), { throwIfNoEntry: false });
      if (!stats || stats.isSymbolicLink() || settled.test(path)) continue;
      const readable = (stats.mode & 0o004) !== 0;
      if (open && !readable && !stated.has(path)) {
        const mode = (stats.mode & 0o777).toString(8).padStart(4, '0');
        warnings.push(
          `${join(overlay, path)} has the mode ${mode}, but an overlay's modes do not reach the image, so every user ` +
            `of the device may read it. Add "${path}: { mode: '${mode}' }" under "rootfs.permissions".`,
        );
      }
      if (stats.isDirectory()) visit(overlay, path, readable);
    }
  };
  for (const overlay of rootfs?.overlays ?? []) visit(overlay, '', (lstatSync(`${overlay}/.`).mode & 0o004) !== 0);
  return warnings;
}
