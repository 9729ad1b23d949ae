import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import { formattedIn, permissionsOfVolume } from '../../plan/disk/volumes.js';
import type { Volume } from '../../load/project/disk/disk.js';
import type { Project } from '../../load/project/project.js';
import type { PrivatePath } from '../../fetch/local/local-tree.js';
import { yamlText } from '../../base/yaml/yaml-text.js';

/** Lists the private files and folders below one of the user's folders. */
type PrivatePathsIn = (folder: string) => Promise<PrivatePath[]>;

const isOpen = (path: string): boolean => (statSync(path).mode & 0o004) !== 0;

/** With paths from the top of the partition. `file` is the path on this machine. */
async function privatePathsOf(
  { path, content }: Volume['files'][number],
  privatePathsIn: PrivatePathsIn,
): Promise<(PrivatePath & { file: string })[]> {
  if (content.kind !== 'file' && content.kind !== 'folder') return [];
  const file = content.path;
  const itself = isOpen(dirname(file)) && !isOpen(file) ? [{ path: '', mode: statSync(file).mode & 0o777 }] : [];
  return [...itself, ...(content.kind === 'folder' ? await privatePathsIn(file) : [])].map((each) => ({
    ...each,
    path: posix.resolve('/', path, `.${each.path}`),
    file: join(file, each.path),
  }));
}

/**
 * Throws an InputFailure that names the files of partitions which others cannot read here, and whose mode no permission
 * states. A mode depends on the umask, and Git keeps none, so none reaches the disk.
 */
export async function refusePrivateFiles(project: Project, privatePathsIn: PrivatePathsIn): Promise<void> {
  const faults: string[] = [];
  for (const { name, volume } of project.disk ? formattedIn(project.disk) : []) {
    const stated = permissionsOfVolume(project, volume).flatMap(({ path, mode }) => (mode === undefined ? [] : path));
    const closed = await Promise.all(volume.files.map((each) => privatePathsOf(each, privatePathsIn)));
    for (const { file, path, mode } of closed.flat().filter((each) => !stated.includes(each.path))) {
      const octal = mode.toString(8).padStart(4, '0');
      faults.push(
        `${file} has the mode ${octal}, but your modes do not reach a partition, so every user of the device could ` +
          `read it. Add "${yamlText(path)}: { mode: '${octal}' }" under "disk.partitions.${name}.permissions", or the mode that it is to have.`,
      );
    }
  }
  if (faults.length > 0) throw new InputFailure(faults.map((message) => ({ message })));
}
