import type { Board } from '../../../load/project/boards.js';
import type { Draft } from '../draft.js';
import { helpAt, type Item } from './menu.js';
import type { Edit } from '../../../load/manifest/yaml-edit.js';

const path = ['board'];
const help = `${helpAt(...path)} It gives the CPU, the bootloader, the kernel and the disk.`;

export function boardOf(draft: Draft, boards: Board[]): Board | undefined {
  const written = draft.writtenText(...path)?.toLowerCase();
  return boards.find(({ name }) => name.toLowerCase() === written);
}

/** The manifest's own CPU would override the board's, so it is removed. If that is not enough, so are its settings. */
function waysTo({ name }: Board): Edit[][] {
  const without = (keys: string[]): Edit[] => [
    { path, value: name },
    ...keys.map((key) => ({ path: ['target', key] })),
  ];
  return [[], ['cpu'], ['cpu', 'fpu', 'abi'], ['cpu', 'fpu', 'abi', 'float', 'endian']].map(without);
}

function boardItems(draft: Draft, boards: Board[]): Item[] {
  const present = boardOf(draft, boards);
  const cpuOf = ({ project }: Draft): string => project.target.machine.cpu.name;
  const choice = (board: Board | undefined, ways: Edit[][]): Pick<Item, 'help' | 'mark' | 'change'> => {
    const hasCpu = (now: Draft): boolean => board === present || !board?.cpu || cpuOf(now) === board.cpu.toLowerCase();
    const holds = (now: Draft): boolean => boardOf(now, boards) === board && hasCpu(now);
    return { help, mark: board === present ? 'picked' : 'unpicked', change: { setting: path, holds, ways } };
  };
  const keepingCpu: Edit[] = [{ path: ['target', 'cpu'], value: cpuOf(draft) }, { path }];
  return [
    {
      label: 'none',
      detail: 'The manifest alone describes the machine',
      ...choice(undefined, [[{ path }], keepingCpu]),
    },
    ...boards.map((board) => ({ label: board.name, detail: board.description, ...choice(board, waysTo(board)) })),
  ];
}

export function boardItem(draft: Draft, boards: Board[]): Item {
  const menu = { title: 'Board', isValues: true, items: (now: Draft): Item[] => boardItems(now, boards) };
  return { label: menu.title, detail: boardOf(draft, boards)?.name ?? 'none', help, key: 'board', menu };
}
