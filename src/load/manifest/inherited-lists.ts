import { dirname, relative } from 'node:path';
import { builtInFolder } from '../catalogue/look-up.js';
import { lineOf, type Problem } from '../../base/errors.js';
import type { Node } from '../../base/yaml/document.js';
import { listMergesIn } from '../../base/yaml/list-merges.js';
import { pathAt } from '../../base/yaml/paths.js';
import { betweenNames, itemsOf } from '../../base/yaml/one-line-lists.js';
import { type JsonSchema, refuse } from '../../base/yaml/shape.js';

const recipes = '(kernel|(packages|bootloader)/[^/]+)';

const onDisk = 'disk/(raw|partitions/[^/]+/files)';
const diskList = new RegExp(`^/${onDisk}$`);

/** Lists that decide what is in the firmware. A file that would drop inherited items of one must say so. */
const guarded = new RegExp(
  `^/(rootfs/(overlays|post-build|keep|remove)|post-image|kernel/overlays|${onDisk}|${recipes}/(patches|fragments))$`,
);

/** Lists that take `add` too, and that a plain list replaces. */
const unguarded = new RegExp(
  `^/(rootfs/(unchecked|locales|users/[^/]+/(groups|authorized-keys))|target/cflags|kernel/left-out|qemu/without|` +
    `${recipes}/((c|cxx|cpp|ld)flags|(configure|make|install)-args)|bootloader/[^/]+/config/[^/]+)$`,
);

export const isInheritedList = (path: string): boolean => guarded.test(path) || unguarded.test(path);

/** A lone value may hold several items, with or without quotes. In a list, its quotes would make it one. */
export function itemsToJoin(node: Node): Node[] {
  return node.kind === 'scalar' ? [{ kind: 'scalar', at: node.at, text: node.text }] : itemsOf(node);
}

/** In a disk's lists, a name that is no path is a boot file's. */
function isBootFile(item: Node): boolean {
  const file = item.kind === 'map' ? item.entries.get('file')?.value : item;
  return file?.kind === 'scalar' && !/^(\.\.?|~|[A-Za-z]:)?[\\/]/.test(file.text);
}

/** A built-in board's boot files are only defaults. A list that names boot files itself may drop them without asking. */
function isProposal(item: Node, path: string, stronger: Node): boolean {
  return (
    diskList.test(path) &&
    item.at.file.startsWith(builtInFolder) &&
    (path === '/disk/raw' || itemsOf(stronger).some(isBootFile))
  );
}

/** Normalises an item, so that items from files in different folders can be compared. */
function meaningsOf(item: Node, path: string): string[] {
  const isBoot = diskList.test(path) && isBootFile(item);
  if (item.kind !== 'scalar') {
    const content = JSON.stringify(item, (key, value: unknown) =>
      key === 'at' ? undefined : value instanceof Map ? [...value] : value,
    );
    return [(isBoot ? '' : dirname(item.at.file)) + content];
  }
  const words = path.endsWith('/post-build') ? [item.text] : item.text.split(betweenNames).filter(Boolean);
  return words.map((word) => (isBoot || /^\w+:/.test(word) ? word : pathAt(item.at, word)));
}

function question(path: string, written: Node, { at }: Node): string {
  const key = path.slice(path.lastIndexOf('/') + 1);
  const texts = itemsOf(written).map((item) => (item.kind === 'scalar' ? item.text : ''));
  const value = texts.every((text) => /^[\w./~+-]+$/.test(text)) ? `[${texts.join(', ')}]` : '…';
  return (
    `${lineOf(at, relative(dirname(written.at.file), at.file))} has "${key}" too, which this would leave out. ` +
    `To keep both, write "${key}: { add: ${value} }". Otherwise write "${key}: { replace: ${value} }".`
  );
}

/** The list at `path`, from what each of a manifest's files has there, the weakest first. */
export function joinList(path: string, written: Node[], problems: Problem[]): Node {
  let joined: Node = { kind: 'empty', at: written[0]!.at };
  // A stronger file may still settle these, by "replace" or by listing them.
  let dropped: { item: Node; by: Node }[] = [];
  for (const node of written) {
    const [listMerge] = listMergesIn(node);
    if (listMerge && node.kind === 'map' && node.entries.size > 1) {
      refuse(problems, node.at, `"${listMerge.way}" stands alone in its map. Keep one of these keys.`);
    }
    const value = listMerge?.value ?? node;
    if (listMerge?.way === 'add') {
      joined = { kind: 'list', at: value.at, items: [...itemsToJoin(joined), ...itemsToJoin(value)] };
      continue;
    }
    const kept = itemsOf(value).flatMap((item) => meaningsOf(item, path));
    const isMeant = listMerge !== undefined || kept.length === 0 || !guarded.test(path);
    dropped = isMeant
      ? []
      : [...dropped, ...itemsOf(joined).map((item) => ({ item, by: node }))].filter(
          ({ item }) =>
            !isProposal(item, path, value) && meaningsOf(item, path).some((meaning) => !kept.includes(meaning)),
        );
    joined = value;
  }
  for (const by of new Set(dropped.map((each) => each.by))) {
    refuse(problems, by.at, question(path, by, dropped.find((each) => each.by === by)!.item));
  }
  return joined;
}

/** A manifest's schema, with the two long forms at each of these lists. */
export function withListMerges(schema: JsonSchema, path = ''): JsonSchema {
  if (isInheritedList(path)) {
    const { description, ...list } = schema;
    const long = (way: string, meaning: string): JsonSchema => ({
      type: 'object',
      properties: { [way]: { ...list, description: meaning } },
      required: [way],
      additionalProperties: false,
    });
    const forms = [long('add', 'Items that follow the inherited ones.'), long('replace', 'Items in their place.')];
    return { description, anyOf: [list, ...forms] };
  }
  const { anyOf, items, properties, additionalProperties } = schema as {
    anyOf?: JsonSchema[];
    items?: JsonSchema;
    properties?: Record<string, JsonSchema>;
    additionalProperties?: JsonSchema | false;
  };
  const named = Object.entries(properties ?? {}).map(([key, each]) => [key, withListMerges(each, `${path}/${key}`)]);
  return {
    ...schema,
    ...(anyOf && { anyOf: anyOf.map((each) => withListMerges(each, path)) }),
    ...(items && { items: withListMerges(items, path) }),
    ...(properties && { properties: Object.fromEntries(named) as JsonSchema }),
    ...(additionalProperties && { additionalProperties: withListMerges(additionalProperties, `${path}/NAME`) }),
  };
}
