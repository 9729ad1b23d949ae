import type { Item } from '../menus/menu.js';
import type { Session } from '../session.js';

/** What the screen shows besides the session. */
export interface ScreenState {
  file: string;
  unsaved: boolean;
  /** The result of the last key. */
  message: string;
  /** The last line: the keys, a question, or what is being typed. */
  prompt: string;
  /** Whether the help has the whole screen. */
  explaining: boolean;
}

export interface Size {
  rows: number;
  columns: number;
}

const marks = { on: '[*] ', off: '[ ] ', needed: '-*- ', picked: '(*) ', unpicked: '( ) ' };
const helpRows = 4;
const styled = (code: number, text: string): string => `\x1b[${code}m${text}\x1b[0m`;
const [bold, dim, inverse] = [1, 2, 7];

/** Recipes and manifests are users' text, so their control characters never reach the terminal. */
function fit(text: string, width: number): string {
  const characters = [...text.replace(/\p{Cc}/gu, ' ')];
  if (characters.length > width) return `${characters.slice(0, Math.max(0, width - 1)).join('')}…`;
  return characters.join('') + ' '.repeat(width - characters.length);
}

function wrap(text: string, width: number): string[] {
  const lines = text.replace(/\s+/g, ' ').match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, 'g'));
  return lines ?? [];
}

const listRows = ({ rows }: Size): number => Math.max(1, rows - helpRows - 4);

/** The items that are on the screen. The list turns by whole pages. */
export function visibleItems(session: Session, size: Size): Item[] {
  const first = session.cursor - (session.cursor % listRows(size));
  return session.items.slice(first, first + listRows(size));
}

function itemLines(session: Session, size: Size): string[] {
  const { items, current } = session;
  if (!current) return [' Nothing matches.'];
  const labelWidth = Math.min(30, Math.max(...items.map(({ label }) => label.length)));
  const gutter = items.some(({ mark }) => mark) ? '    ' : '';
  return visibleItems(session, size).map((item) => {
    const refused = item.change && session.judged(item.change)?.refusal;
    const mark = refused && !/^(on|picked)$/.test(item.mark ?? '') ? ' -  ' : item.mark ? marks[item.mark] : gutter;
    const text = `${item === current ? '>' : ' '} ${mark}${item.label.padEnd(labelWidth)}  ${item.detail ?? ''}`;
    const line = fit(text, size.columns - 4) + ((item.menu ?? item.menuconfig) ? ' -> ' : '    ');
    return item === current ? styled(inverse, line) : refused ? styled(dim, line) : line;
  });
}

/** The whole screen, one string to a row. */
export function screenLines(session: Session, state: ScreenState, size: Size): string[] {
  const { columns } = size;
  const { current, cursor, items, query, titles } = session;
  const paragraph = (text: string): string[] =>
    wrap(text, Math.max(10, columns - 2)).map((line) => fit(` ${line}`, columns));
  const filled = (lines: string[], rows: number): string[] =>
    Array.from({ length: rows }, (_, row) => lines[row] ?? '');

  const news = paragraph(state.message || (current ? session.preview(current) : '')).map((line) => styled(bold, line));
  const help = [...news, ...paragraph(current?.help ?? '')];
  const place = [...titles, ...(query === undefined ? [] : [`Search: ${query}`])].join(' > ');
  const position = items.length > listRows(size) ? ` ${cursor + 1} of ${items.length} ` : '';
  const more = help.length > helpRows ? ' ? shows the rest ' : '';
  const body = state.explaining
    ? filled([fit(` ${current?.label ?? ''}`, columns), '', ...help], size.rows - 3)
    : [
        ...filled(itemLines(session, size), listRows(size)),
        styled(dim, fit(`--${position}${more}`.padEnd(columns, '-'), columns)),
        ...filled(help, helpRows),
      ];
  // What is being typed matters most at its end.
  const prompt = ` ${state.prompt}`.slice(state.prompt.endsWith('_') ? 1 - columns : 0);
  return [
    styled(inverse, fit(` embtk-docker configure: ${state.file}${state.unsaved ? ' (not saved)' : ''}`, columns)),
    styled(bold, fit(` ${place}`, columns)),
    ...body,
    styled(inverse, fit(prompt, columns)),
  ].slice(0, size.rows);
}
