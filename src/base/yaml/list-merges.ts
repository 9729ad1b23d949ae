import type { Node } from './document.js';

const ways = ['add', 'replace'] as const;

/** `{ add: … }` or `{ replace: … }`, by which a manifest says what becomes of a list that it inherits. */
export interface ListMerge {
  way: (typeof ways)[number];
  value: Node;
}

export function listMergesIn(node: Node): ListMerge[] {
  return ways.flatMap((way) => {
    const value = node.kind === 'map' ? node.entries.get(way)?.value : undefined;
    return value ? [{ way, value }] : [];
  });
}
