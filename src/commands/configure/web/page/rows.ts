import type { Row } from '../view.js';

export const idOf = ({ path }: Pick<Row, 'path'>): string => JSON.stringify(path);

/** A row as a tree shows it. */
export interface Shown {
  row: Row;
  depth: number;
  parent?: Row;
  /** Undefined for a row with nothing below it. */
  isOpen?: boolean;
}

/** The rows that can be seen, from the top down. */
export function shownRows(rows: Row[], isOpen: (row: Row) => boolean, above?: Shown): Shown[] {
  return rows.flatMap((row) => {
    const depth = above ? above.depth + 1 : 0;
    const shown = { row, depth, parent: above?.row, isOpen: row.children.length > 0 ? isOpen(row) : undefined };
    return [shown, ...(shown.isOpen ? shownRows(row.children, isOpen, shown) : [])];
  });
}

/** Two sections of the page's own: the main menu's settings with the board and disk, and the packages that are built. */
export const overview: Row = { label: 'Overview', help: '', path: [], role: 'section', children: [] };
export const inBuild: Row = { ...overview, label: 'In this build', path: [''] };

/** The tree at the side. */
export function sectionsOf(rows: Row[]): Row[] {
  const within = (all: Row[]): Row[] =>
    all.filter(({ role }) => role === 'section').map((row) => ({ ...row, children: within(row.children) }));
  return [overview, inBuild, ...within(rows)];
}

/** The main menu's own settings, followed by those that need a command in a terminal. */
export function ownSettings(rows: Row[]): Row[] {
  const own = rows.filter(({ role }) => role !== 'section');
  return [...own.filter(({ command }) => !command), ...own.filter(({ command }) => command)];
}

/** The packages of a section that are built. */
export function builtWithin({ role, children }: Row): Row[] {
  if (role !== 'section') return [];
  const isBuilt = (row: Row): boolean => row.role === 'package' && row.mark !== 'off';
  return children.flatMap((row) => (isBuilt(row) ? [row] : builtWithin(row)));
}

export const isChosen = ({ mark }: Row): boolean => mark === 'on' || mark === 'picked';
