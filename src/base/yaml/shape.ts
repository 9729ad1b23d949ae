import type { Place, Problem } from '../errors.js';
import type { Located, MapNode, Node, ScalarNode } from './document.js';
import { quoted, unknownWord } from '../text/nearest.js';
import { isOneItem, itemsOf, namesOf, piecesOf, separators } from './one-line-lists.js';
import { parseSwitch } from './switches.js';

export type JsonSchema = Record<string, unknown>;

/**
 * Reads a node into a typed value, and describes itself as JSON Schema. On a mistake `read` adds a problem and keeps
 * whatever else it can, so that one pass finds every mistake. It returns undefined when nothing can be kept.
 */
export interface Shape<T> {
  schema: JsonSchema;
  read(node: Node, problems: Problem[]): T | undefined;
  /** For a shape whose node is only read later: a trial reading against the built-in data, used to word a message. */
  trial?(node: Node, problems: Problem[]): unknown;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;

/** Adds a problem. Returns undefined so that a reader can `return refuse(…)`. */
export function refuse(problems: Problem[], at: Place, message: string): undefined {
  problems.push({ at, message });
  return undefined;
}

export function mismatch(problems: Problem[], node: Node, wanted: string): undefined {
  const found = node.kind === 'scalar' ? quoted(node.text) : node.kind === 'empty' ? 'nothing' : `a ${node.kind}`;
  const remedy = node.kind === 'empty' ? ' Fill it in.' : '';
  return refuse(problems, node.at, `expected ${wanted}, but found ${found}.${remedy}`);
}

/** Checks or converts what another shape has read. */
export function refine<A, B>(
  shape: Shape<A>,
  convert: (value: A, at: Place, problems: Problem[]) => B | undefined,
): Shape<B> {
  return {
    schema: shape.schema,
    read(node, problems) {
      const value = shape.read(node, problems);
      return value === undefined ? undefined : convert(value, node.at, problems);
    },
  };
}

export function located<T>(shape: Shape<T>): Shape<Located<T>> {
  return refine(shape, (value, at) => ({ value, at }));
}

interface Reading<T> {
  values: T[];
  problems: Problem[];
}

/** Reads one item. If the text is not valid as a whole, it is split, provided that at least one piece is valid. */
function readItems<T>(item: Shape<T>, node: Node, between: RegExp[]): Reading<T> {
  const problems: Problem[] = [];
  const value = item.read(node, problems);
  const whole = { values: value === undefined ? [] : [value], problems };
  if (value !== undefined || node.kind !== 'scalar') return whole;
  const index = between.findIndex((separator) => separator.test(node.text));
  if (index < 0) return whole;
  const parts = piecesOf(node, between[index]!).map((piece) => readItems(item, piece, between.slice(index + 1)));
  const values = parts.flatMap((part) => part.values);
  return values.length > 0 ? { values, problems: parts.flatMap((part) => part.problems) } : whole;
}

/**
 * A list. A single value counts as a list of one, and a line that is no valid item is split into several. With
 * `separator`, for items that could be any text, a line is always split there unless it is a quoted item of a list.
 */
export function list<T>(item: Shape<T>, separator?: RegExp): Shape<T[]> {
  const line = { type: 'string', pattern: '[\\s,;]' };
  const one = item.schema.type === undefined || 'pattern' in item.schema ? { anyOf: [item.schema, line] } : item.schema;
  return {
    schema: { anyOf: [{ type: 'array', items: one }, one] },
    read: (node, problems) =>
      itemsOf(node)
        .flatMap((each): Node[] =>
          separator && each.kind === 'scalar' && !isOneItem(each, node) ? piecesOf(each, separator) : [each],
        )
        .flatMap((each) => {
          const reading = readItems(item, each, each.kind === 'scalar' && isOneItem(each, node) ? [] : separators);
          for (const problem of reading.problems) problems.push(problem);
          return reading.values;
        }),
  };
}

/** Wraps a value as `{ key: value }`, which is how a short form becomes its long form. */
export function under(key: string, value: Node): MapNode {
  const { at } = value;
  return { kind: 'map', at, entries: new Map([[key, { key: { kind: 'scalar', at, text: key }, value }]]) };
}

/** A value with a short form, which is a scalar, and a long form, which is a map. */
export function shortOrLong<A, B>(short: Shape<A>, long: Shape<B>): Shape<A | B> {
  return {
    schema: { anyOf: [short.schema, long.schema] },
    read: (node, problems) => (node.kind === 'map' ? long : short).read(node, problems),
  };
}

/** For a dictionary's value: `false` leaves out an entry of a board, or of a manifest that this one extends. */
export function orOff<T>(shape: Shape<T>): Shape<T> {
  return {
    schema: { anyOf: [shape.schema, { const: false }] },
    read: (node, problems) =>
      node.kind === 'scalar' && parseSwitch(node.text) === false ? undefined : shape.read(node, problems),
  };
}

/** One entry of a map whose keys the user chooses. `at` is the key's place. */
export interface Entry<T> {
  name: string;
  at: Place;
  value: T;
}

function entriesOf(node: Node, problems: Problem[]): MapNode['entries'] | undefined {
  if (node.kind === 'map') return node.entries;
  if (node.kind === 'empty') return new Map();
  const [first] = itemsOf(node);
  const [, name, value] = (first?.kind === 'scalar' && /^([\w.+/-]+)=(\S*)/.exec(first.text)) || [];
  if (name)
    return refuse(
      problems,
      node.at,
      `expected a map. Write "${name}: ${value ? '…' : "''"}", one to a line, with no "=" or "- ".`,
    );
  return mismatch(problems, node, 'a map of "key: value" lines');
}

/** A map whose keys the user chooses. */
export function dictionary<T>(key: Shape<string>, value: Shape<T>): Shape<Entry<T>[]> {
  return {
    schema: { type: ['object', 'null'], additionalProperties: value.schema },
    read(node, problems) {
      const entries = entriesOf(node, problems);
      if (!entries) return undefined;
      return [...entries.values()].flatMap((entry) => {
        const name = key.read(entry.key, problems);
        const read = value.read(entry.value, problems);
        return name === undefined || read === undefined ? [] : [{ name, at: entry.key.at, value: read }];
      });
    },
  };
}

/** Rewrites a line of names, or a list of names and one-name maps, as the map that it stands for. */
export function namesAsMap(node: Node, problems: Problem[]): MapNode {
  if (node.kind === 'map') return node;
  const entries: MapNode['entries'] = new Map();
  const add = (key: ScalarNode, value: Node): void => {
    const first = entries.get(key.text)?.key.at.line;
    if (first === undefined) entries.set(key.text, { key, value });
    else refuse(problems, key.at, `${quoted(key.text)} is already listed on line ${first}. Keep one of the two.`);
  };
  for (const item of namesOf(node)) {
    if (item.kind === 'scalar') add(item, { kind: 'empty', at: item.at });
    else if (item.kind !== 'map') mismatch(problems, item, 'a name');
    else {
      const [first, second] = item.entries.values();
      if (first) add(first.key, first.value);
      if (first && second) {
        const remedy = `Indent ${quoted(second.key.text)} under ${quoted(first.key.text)}, or give it its own "- ".`;
        refuse(problems, second.key.at, `an item of this list has one name. ${remedy}`);
      }
    }
  }
  return { kind: 'map', at: node.at, entries };
}

/** `name: true` is the name alone. */
function withoutSwitchesOn(map: MapNode): MapNode {
  const entries = new Map(map.entries);
  for (const [name, { key, value }] of entries) {
    if (value.kind === 'scalar' && parseSwitch(value.text))
      entries.set(name, { key, value: { kind: 'empty', at: key.at } });
  }
  return { ...map, entries };
}

/** Lets a map also be written as a list of names and one-name maps. */
export function orNames<T>(map: Shape<T>): Shape<T> {
  return {
    schema: {
      anyOf: [map.schema, { type: 'string' }, { type: 'array', items: { anyOf: [{ type: 'string' }, map.schema] } }],
    },
    read: (node, problems) => map.read(withoutSwitchesOn(namesAsMap(node, problems)), problems),
  };
}

export interface Field<T, Required extends boolean = boolean> {
  shape: Shape<T>;
  description: string;
  required: Required;
  /** What other tools call this key. They are not accepted, but the message names the key. */
  otherNames?: string[];
}

export function optional<T>(shape: Shape<T>, description: string, otherNames?: string[]): Field<T, false> {
  return { shape, description, required: false, otherNames };
}

export function required<T>(shape: Shape<T>, description: string, otherNames?: string[]): Field<T, true> {
  return { shape, description, required: true, otherNames };
}

type Fields = Record<string, Field<unknown>>;

export type RecordOf<F extends Fields> = {
  [K in keyof F as F[K]['required'] extends true ? K : never]: ValueOf<F[K]['shape']>;
} & {
  [K in keyof F as F[K]['required'] extends true ? never : K]?: ValueOf<F[K]['shape']>;
};

function keyAdvice(fields: Fields, typed: string): string | undefined {
  const all = Object.entries(fields);
  const meant = all.find(([, { otherNames }]) => otherNames?.includes(typed.toLowerCase()));
  if (meant) return `Did you mean "${meant[0]}"?`;
  const sections = all.filter(([, { shape }]) => Object.hasOwn(shape.schema.properties ?? {}, typed));
  if (sections.length > 0) return `It belongs under ${sections.map(([name]) => `"${name}"`).join(' or ')}.`;
  return /^([._]|x_|(anchors|common|defaults|definitions|templates)$)/.test(typed)
    ? `A key that only holds anchors starts with "x-": write ${quoted(`x-${typed.replace(/^([._]|x_)/, '')}`)}.`
    : undefined;
}

/** Advice for a plain value where a map was expected: the key that would accept it. Keys that accept any word are skipped. */
function longForm(fields: Fields, node: ScalarNode): string {
  if (parseSwitch(node.text) !== undefined) {
    const [needed] = Object.entries(fields).find(([, field]) => field.required) ?? [];
    return needed ? `Give it "${needed}", or leave it out.` : 'Write "{}" for its defaults, or leave it out.';
  }
  const takes = ({ shape }: Field<unknown>, text: string): boolean => {
    const problems: Problem[] = [];
    const tried = { ...node, text };
    const value = shape.trial ? shape.trial(tried, problems) : shape.read(tried, problems);
    return value !== undefined && problems.length === 0;
  };
  const [key] = Object.entries(fields).find(([, field]) => takes(field, node.text) && !takes(field, 'any0word')) ?? [];
  const value = /^[\w./~+-]+$/.test(node.text) ? node.text : quoted(node.text);
  return key ? `Write { ${key}: ${value} }.` : `Its keys are ${Object.keys(fields).join(', ')}.`;
}

/**
 * A map with fixed keys. An unknown key is a mistake, and an empty value reads as an empty map. A key that starts with
 * "x-" is the user's own, for anchors.
 */
export function record<F extends Fields>(fields: F): Shape<RecordOf<F>> {
  const all = Object.entries(fields);
  const needed = all.filter(([, field]) => field.required).map(([name]) => name);
  return {
    schema: {
      type: needed.length > 0 ? 'object' : ['object', 'null'],
      properties: Object.fromEntries(
        all.map(([name, { shape, description }]) => [name, { ...shape.schema, description }]),
      ),
      ...(needed.length > 0 && { required: needed }),
      patternProperties: { '^x-': {} },
      additionalProperties: false,
    },
    read(node, problems) {
      if (node.kind === 'scalar') {
        return refuse(problems, node.at, `expected a map, but found ${quoted(node.text)}. ${longForm(fields, node)}`);
      }
      const entries = entriesOf(node, problems);
      if (!entries) return undefined;
      const result: Record<string, unknown> = {};
      for (const [name, { key, value }] of entries) {
        const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
        if (!field && !name.startsWith('x-')) {
          refuse(problems, key.at, unknownWord('key', name, Object.keys(fields), keyAdvice(fields, name)));
        }
        const read = field?.shape.read(value, problems);
        if (read !== undefined) result[name] = read;
      }
      for (const name of needed.filter((each) => !entries.has(each))) {
        refuse(problems, node.at, `"${name}" is missing. Add it. ${fields[name]?.description}`);
      }
      return needed.every((name) => name in result) ? (result as RecordOf<F>) : undefined;
    },
  };
}
