import { recipeShape } from '../recipe/recipe.js';
import type { Node } from '../../base/yaml/document.js';
import { under } from '../../base/yaml/shape.js';
import { switchSchema } from '../../base/yaml/switches.js';

export const versionPattern = /^v?\d[\w.+~-]*$/;

/** `lua: 5.3` is short for `lua: { version: 5.3 }`. */
export function longEntry(node: Node): Node {
  return node.kind === 'scalar' && versionPattern.test(node.text) ? under('version', node) : node;
}

/** A package's entry, its version alone, or false to drop one that `extends` brought. */
export const entryShape: typeof recipeShape = {
  schema: { anyOf: [recipeShape.schema, switchSchema, { type: ['string', 'number'], pattern: versionPattern.source }] },
  read: (node, problems) => recipeShape.read(longEntry(node), problems),
};
