import { withListMerges } from '../dist/load/manifest/inherited-lists.js';
import { manifestShape } from '../dist/load/manifest/manifest.js';
import { recipeShape } from '../dist/load/recipe/recipe.js';
import type { JsonSchema } from '../dist/base/yaml/shape.js';

const smallestShared = 200;

/** Calls `change` on each key's schema, innermost first, and gives a copy with its results. */
function mapProperties(schema: unknown, change: (key: string, schema: JsonSchema) => JsonSchema): unknown {
  if (Array.isArray(schema)) return schema.map((each) => mapProperties(each, change));
  if (typeof schema !== 'object' || schema === null) return schema;
  const properties = (all: object): object =>
    Object.fromEntries(
      Object.entries(all).map(([key, own]) => [key, change(key, mapProperties(own, change) as JsonSchema)]),
    );
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [
      keyword,
      keyword === 'properties' ? properties(value as object) : mapProperties(value, change),
    ]),
  );
}

/** A recipe's keys recur under `versions`, `when` and lists, so each large one is written once and referred to. */
function withDefinitions(schema: JsonSchema): JsonSchema {
  const names = new Map<string, string>();
  const definitions: Record<string, JsonSchema> = {};
  const shared = mapProperties(schema, (key, { description, ...own }) => {
    const text = JSON.stringify(own);
    if (text.length < smallestShared) return { description, ...own };
    let name = names.get(text) ?? key;
    for (let count = 2; !names.has(text) && name in definitions; count++) name = `${key}-${count}`;
    names.set(text, name);
    definitions[name] = own;
    // Draft 7 ignores whatever stands beside a $ref.
    return { description, allOf: [{ $ref: `#/definitions/${name}` }] };
  });
  return { ...(shared as JsonSchema), definitions };
}

/** The content of each file of schemas/, made from the shapes that validate manifests and recipes. */
export function schemaFiles(): Record<string, string> {
  const file = (title: string, schema: JsonSchema): string =>
    `${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', title, ...withDefinitions(schema) }, null, 2)}\n`;
  return {
    'manifest.schema.json': file('embtk-docker manifest', withListMerges(manifestShape.schema)),
    'recipe.schema.json': file('embtk-docker recipe', recipeShape.schema),
  };
}
