// Parsing the built-in recipes is a quarter of a short command's time, so `npm run build` keeps their documents as JSON.
// Each is named by its text's hash: a file that has been edited since finds none, and is parsed as usual.
import { existsSync, readFileSync } from 'node:fs';
import { digestOf } from '../system/digest.js';
import { shipped } from '../installation.js';
import type { Node, ScalarNode } from './document.js';

export const parsedFolder = shipped('dist/parsed');

export const parsedFileOf = (text: string): string => `${parsedFolder}/${digestOf(text)}.json`;

/** A line and a column, and then what the kind of node holds. */
type Stored =
  | ['empty', number, number]
  | ['scalar', number, number, string, boolean]
  | ['list', number, number, Stored[]]
  | ['map', number, number, [name: string, key: Stored, value: Stored][]];

export function toStored(node: Node): Stored {
  const { line, column } = node.at;
  switch (node.kind) {
    case 'empty':
      return ['empty', line, column];
    case 'scalar':
      return ['scalar', line, column, node.text, node.inQuotes ?? false];
    case 'list':
      return ['list', line, column, node.items.map(toStored)];
    case 'map':
      return [
        'map',
        line,
        column,
        [...node.entries].map(([name, each]) => [name, toStored(each.key), toStored(each.value)]),
      ];
  }
}

function fromStored(stored: Stored, file: string): Node {
  const at = { file, line: stored[1], column: stored[2] };
  switch (stored[0]) {
    case 'empty':
      return { kind: 'empty', at };
    case 'scalar':
      return { kind: 'scalar', at, text: stored[3], ...(stored[4] && { inQuotes: true }) };
    case 'list':
      return { kind: 'list', at, items: stored[3].map((item) => fromStored(item, file)) };
    case 'map': {
      const entries = stored[3].map(
        ([name, key, value]) =>
          [name, { key: fromStored(key, file) as ScalarNode, value: fromStored(value, file) }] as const,
      );
      return { kind: 'map', at, entries: new Map(entries) };
    }
  }
}

/** The document of this text, if it was parsed ahead. */
export function parsedAhead(text: string, file: string): Node | undefined {
  const stored = parsedFileOf(text);
  return existsSync(stored) ? fromStored(JSON.parse(readFileSync(stored, 'utf8')) as Stored, file) : undefined;
}
