import type { Node, ScalarNode } from './document.js';

/** Separators that users put between items on one line, the least ambiguous first. */
export const separators = [/\s*[,;]\s+/, /\s+/, /[,;]/];

/** Names never hold these characters, so a line of names can always be split at them. */
export const betweenNames = /[\s,;]+/;

export function splitNames(line: string): string[] {
  return line.split(betweenNames).filter(Boolean);
}

export function piecesOf(node: ScalarNode, separator: RegExp): ScalarNode[] {
  return node.text
    .split(separator)
    .filter(Boolean)
    .map((text) => ({ ...node, text }));
}

/** The items of a list. One value stands for a list of one. */
export function itemsOf(node: Node): Node[] {
  return node.kind === 'list' ? node.items : node.kind === 'empty' ? [] : [node];
}

/** As `itemsOf`, with each line of several names split into one node for each. */
export function namesOf(node: Node): Node[] {
  return itemsOf(node).flatMap((item): Node[] => {
    const names = item.kind === 'scalar' ? piecesOf(item, betweenNames) : [];
    return names.length > 0 ? names : [item];
  });
}

/** Quotes around an item of a list say that it is one item, whatever it holds. */
export function isOneItem(item: ScalarNode, list: Node): boolean {
  return list.kind === 'list' && item.inQuotes === true;
}
