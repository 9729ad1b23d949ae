import { parse, TomlError } from 'smol-toml';
import { LockFault } from './lock-format.js';

export type Table = Record<string, unknown>;

export const tableOf = (value: unknown): Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Table) : {};

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** The texts in a list. */
export const textsOf = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];

/** The first line that holds these words outside a comment. */
export const lineOf = (text: string, words: string): number =>
  text.split('\n').findIndex((line) => !/^\s*#/.test(line) && line.includes(words)) + 1 || 1;

/** The tables in a table, by name. */
export const tablesIn = (value: unknown): Map<string, Table> =>
  new Map(Object.entries(tableOf(value)).map(([name, each]) => [name, tableOf(each)]));

export function readToml(text: string, path: string): Table {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, '');
    throw new LockFault(`this is not TOML: ${reason}. Correct it, or restore the file.`, path, error.line);
  }
}
