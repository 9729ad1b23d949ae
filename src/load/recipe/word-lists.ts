import type { Problem } from '../../base/errors.js';
import { quoted } from '../../base/text/nearest.js';
import type { Located, Node, ScalarNode } from '../../base/yaml/document.js';
import { text } from '../../base/yaml/scalars.js';
import { isOneItem, itemsOf, splitNames } from '../../base/yaml/one-line-lists.js';
import { list, refuse, type Shape } from '../../base/yaml/shape.js';
import { splitWords } from '../../formats/shell-words.js';

/** An item that is used as it was typed. `warning` says why that may not be what was meant, and what to write. */
export interface Word extends Located<string> {
  warning?: string;
}

/** Splits a line that looks like several items, and returns undefined for one that does not. `alone` is false in a list. */
type Reading = (line: string, alone: boolean) => string[] | undefined;

const inQuotes = (item: string): string => `'${item.replaceAll("'", "''")}'`;

function listForm(items: string[]): string {
  return `[${items.map((item) => (/^-*[\w./][\w./+=@-]*$/.test(item) ? item : inQuotes(item))).join(', ')}]`;
}

/** The words that a shell would see, without the commas and line continuations between them. */
function shellWords(line: string): string[] {
  const parted = /-W[alp],/.test(line) ? line : line.replace(/,(?=--|-D)/g, ' ');
  const words = splitWords(parted.replace(/(?<!\S)\\(?!\S)/g, ''));
  return words.map(({ typed, text }) => (typed.endsWith(',') ? text.slice(0, -1) : text)).filter(Boolean);
}

const asArguments: Reading = (line, alone) => {
  const words = shellWords(line);
  const [first = '', ...rest] = words;
  // No shell reads an argument, so the quotes of NAME="two words" would reach the program.
  if (rest.length === 0) return /^[^\s="']+=(["'])[^"']*\s[^"']*\1$/.test(line) ? words : undefined;
  if (!first.includes('=')) return words;
  const isFlag = (word: string): boolean => /^-[^-]/.test(word) && !(first.startsWith('-D') && word.startsWith('-D'));
  // CFLAGS=-O2 -g
  if (/^[^=]*=-/.test(first) && rest.every(isFlag) && !/["']|,\s/.test(line)) return undefined;
  return alone || rest.some((word) => /^-|^\w+=/.test(word)) ? words : undefined;
};

/** Flags are joined by spaces, so only a comma between two does harm. */
const asFlags: Reading = (line) => (/^[^"']*,\s+-/.test(line) ? line.trim().split(/,?\s+(?=-)/) : undefined);

const asValues: Reading = (line, alone) => (alone && splitNames(line).length > 1 ? splitNames(line) : undefined);

/** Whether only a comma lies between the two. */
const touch = (last: ScalarNode, next: ScalarNode): boolean =>
  next.at.line === last.at.line && next.at.column === last.at.column + last.text.length + 1 && !next.inQuotes;

function cutWarning(whole: string): string {
  const remedy = `For one item, write ${inQuotes(whole)}. For several, put a space after each comma.`;
  return `has ${quoted(whole)}, which YAML cuts at each comma. ${remedy}`;
}

/** In [-Wl,-z,now] and [--with=a,b], YAML ends an item at each comma. This gives the item that was cut, if one was. */
function cutAtCommas(items: Node[], index: number): string | undefined {
  const run = [items[index] as ScalarNode];
  const isLinkerFlag = /(^|[=\s])-W[alp]$/.test(run[0]!.text);
  if (!isLinkerFlag && !run[0]!.text.includes('=')) return undefined;
  for (let last = run[0]!, next = items[++index]; next?.kind === 'scalar'; last = next, next = items[++index]) {
    if (!touch(last, next) || (!isLinkerFlag && /^-|=/.test(next.text))) break;
    run.push(next);
  }
  return run.length > 1 ? run.map((item) => item.text).join(',') : undefined;
}

function warningAbout(item: ScalarNode, index: number, node: Node, reading: Reading): string | undefined {
  if (isOneItem(item, node)) return undefined;
  const whole = cutAtCommas(itemsOf(node), index);
  if (whole) return cutWarning(whole);
  const items = reading(item.text, node.kind !== 'list');
  if (!items) return undefined;
  const remedy = `Write ${listForm(items)}, or [${inQuotes(item.text.trim().replace(/\n/g, ' '))}] if that is meant.`;
  return `takes ${quoted(item.text)} as one item, just as it is typed. ${remedy}`;
}

function wordList(reading: Reading): Shape<Word[]> {
  return {
    schema: list(text).schema,
    read: (node: Node, problems: Problem[]) =>
      itemsOf(node).flatMap((item, index): Word[] => {
        const value = text.read(item, problems);
        if (value === undefined || item.kind !== 'scalar') return [];
        const warning = warningAbout(item, index, node, reading);
        return [{ value, at: item.at, ...(warning && { warning }) }];
      }),
  };
}

/** A list whose items are read in some other way, but of which YAML may have cut one at its commas. */
export function uncut<T>(key: string, shape: Shape<T>): Shape<T> {
  const words = wordList(() => undefined);
  return {
    schema: shape.schema,
    read(node, problems) {
      for (const { at, warning } of words.read(node, []) ?? [])
        if (warning) refuse(problems, at, `"${key}" ${warning}`);
      return shape.read(node, problems);
    },
  };
}

/** The items, in runs that only commas part. */
function runsOf(items: Node[]): ScalarNode[][] {
  const runs: ScalarNode[][] = [];
  for (const item of items.filter((each) => each.kind === 'scalar')) {
    const run = runs.at(-1);
    if (run && touch(run.at(-1)!, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/**
 * A map of settings whose values may hold commas. YAML has cut one where pieces with and without "=" touch, as in
 * [4=op,dh] and [fan,temp=1], and where a key with no value touches the value before it, as in { gpio: 4=op,dh }.
 */
export function uncutSettings<T>(shape: Shape<T>): Shape<T> {
  return {
    schema: shape.schema,
    read(node, problems) {
      const entries = node.kind === 'map' ? [...node.entries.values()] : [];
      const inLists = entries
        .flatMap(({ value }) => runsOf(itemsOf(value)))
        .filter((run) => new Set(run.map((item) => item.text.includes('='))).size > 1);
      const inMap = runsOf(entries.map(({ key, value }) => (value.kind === 'empty' ? key : value)));
      const cut = [...inLists, ...inMap].filter((run) => run.length > 1);
      for (const run of cut) {
        refuse(problems, run[0]!.at, `this ${cutWarning(run.map((item) => item.text).join(','))}`);
      }
      return cut.length > 0 ? undefined : shape.read(node, problems);
    },
  };
}

export const argumentList = wordList(asArguments);
export const flagList = wordList(asFlags);
export const valueList = wordList(asValues);

/** The warning about a pattern of paths, in which "?" can stand for a space. */
export function patternWarning(pattern: string): string | undefined {
  const items = pattern.trim().split(/,?\s+/);
  if (items.length < 2) return undefined;
  return `takes ${quoted(pattern)} as one pattern. Write ${listForm(items)}, or "?" for a space in a name.`;
}
