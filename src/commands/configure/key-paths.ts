import { isDeepStrictEqual } from 'node:util';
import { longEntry } from '../../load/manifest/package-entry.js';
import type { Node } from '../../base/yaml/document.js';
import { namesAsMap } from '../../base/yaml/shape.js';

/** Whether a path is `outer` itself, or lies below it. */
export const isWithin = (path: string[], outer: string[]): boolean => outer.every((key, depth) => path[depth] === key);

export const overlap = (one: string[], other: string[]): boolean => isWithin(one, other) || isWithin(other, one);

export const samePath = (one: string[], other: string[]): boolean => isWithin(one, other) && isWithin(other, one);

/** The paths of the entries that hold this one, the outermost first. */
export const pathsAbove = (path: string[]): string[][] => path.slice(1).map((_, depth) => path.slice(0, depth + 1));

/** What a manifest has at a path. A name in a list of names counts as a key, and so does a package's lone version. */
export function nodeAt(document: Node | undefined, path: string[]): Node | undefined {
  return path.reduce((outer, key, depth) => {
    const node = outer && namesAsMap(outer, []).entries.get(key)?.value;
    return node && depth === 1 && path[0] === 'packages' ? longEntry(node) : node;
  }, document);
}

function contentOf(node: Node | undefined): unknown {
  if (node?.kind === 'list') return node.items.map(contentOf);
  if (node?.kind === 'map') {
    return node.entries.size > 0 ? new Map([...node.entries].map(([key, { value }]) => [key, contentOf(value)])) : null;
  }
  return node && (node.kind === 'scalar' ? node.text : null);
}

/** Whether two nodes say the same, whatever their places, their quotes and the order of their keys. */
export function sameContent(one: Node | undefined, other: Node | undefined): boolean {
  return isDeepStrictEqual(contentOf(one), contentOf(other));
}
