import { boardOf } from '../menus/board.js';
import type { Draft } from '../draft.js';
import { formatsOf } from '../menus/firmware.js';
import { loadBoards } from '../../../load/project/boards.js';
import type { LastBuild } from './last-build.js';
import { diskView } from './disk-view.js';
import type { Firmware } from './view.js';

/** The board, the disk and the sizes of a draft. */
export async function firmwareView(draft: Draft, built: LastBuild): Promise<Firmware> {
  const { target, packages, kernel, disk, folders } = draft.project;
  const board = boardOf(draft, loadBoards(folders));
  const release = (name: string): string => [name, packages.get(name)?.release].filter(Boolean).join(' ');
  const bootloaders = [...packages.keys()].filter((name) => draft.written('bootloader', name));
  const facts: Firmware['facts'] = [
    ['CPU', target.machine.cpu.name],
    ['Toolchain', [...target.compilers, target.libc].join(', ')],
    ['Bootloader', bootloaders.map(release).join(', ')],
    ['Kernel', kernel ? release(kernel.package) : ''],
    ['Root images', formatsOf(draft).join(', ')],
  ];
  return {
    board: board && { name: board.name, description: board.description },
    facts: facts.filter(([, value]) => value !== ''),
    disk: disk && (await diskView(disk, (content) => built.sizeOf(content))),
    sizes: await built.rootSizes(),
  };
}
