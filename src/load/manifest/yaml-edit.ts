import type { Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { isAlias, isMap, isPair, isScalar, isSeq, parseDocument } from 'yaml';
import { InputFailure } from '../../base/errors.js';
import { versionPattern } from './package-entry.js';
import { splitNames } from '../../base/yaml/one-line-lists.js';
import { parseSwitch } from '../../base/yaml/switches.js';
import { blockLines, flowText, isRecord, type Value } from '../../base/yaml/write-values.js';
import { yamlText } from '../../base/yaml/yaml-text.js';

/** Sets the value at a path, or with no `value` removes it. A name in a list of names counts as a key. */
export interface Edit {
  path: string[];
  value?: Value;
}

type Entry = Pair<ParsedNode, ParsedNode | null>;
type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;
type Member = Entry | ParsedNode;

const splice = (text: string, from: number, to: number, put = ''): string => text.slice(0, from) + put + text.slice(to);
const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf('\n') + 1;
const lineEnd = (text: string, at: number): number => (text.includes('\n', at) ? text.indexOf('\n', at) : text.length);
const startOf = (member: Member): number => (isPair(member) ? member.key : member).range[0];
const isBlank = (node: ParsedNode | null): boolean => !node || (isScalar(node) && node.range[0] === node.range[1]);
const isNull = (node: ParsedNode): boolean =>
  isScalar(node) && node.type === 'PLAIN' && /^(~|null)$/i.test(node.source);
const indentAt = (text: string, at: number): string => ' '.repeat(at - lineStart(text, at));
const stepOf = (text: string): string => /^[^\s#].*:.*\n( +)[^\s#]/m.exec(text)?.[1] ?? '  ';
const nest = (path: string[], value: Value): Value => path.reduceRight((inner, key) => ({ [key]: inner }), value);

function afterColon(text: string, { key }: Entry): number {
  return key.range[1] + (/^[ \t]*:/.exec(text.slice(key.range[1]))?.[0].length ?? 0);
}

/** Where a member's own text ends. The library's ranges also take in the comments that follow. */
function endOf(text: string, member: Member): number {
  if (isPair(member))
    return member.value && !isBlank(member.value) ? endOf(text, member.value) : afterColon(text, member);
  const braced = '[{'.includes(text.charAt(member.range[0]));
  const last = (isMap(member) || isSeq(member)) && !(member.flow && braced) ? member.items.at(-1) : undefined;
  return last ? endOf(text, last) : text.slice(0, member.range[1]).trimEnd().length;
}

function nameOf(member: Member): string | undefined {
  const named = isPair(member) ? member.key : isMap(member) ? member.items[0]?.key : member;
  return isScalar(named) ? named.source : undefined;
}

function append(text: string, within: Collection, key: string, value: Value): string {
  const last = within.items.at(-1);
  const asName = isSeq(within) && value === null;
  if (within.flow) {
    const pair = `${yamlText(key)}: ${flowText(value)}`;
    const item = asName ? yamlText(key) : isSeq(within) ? `{ ${pair} }` : pair;
    // In `{ a: }`, a comma straight after the colon would read badly.
    const at = last ? endOf(text, last) : within.range[0] + 1;
    return splice(text, at, at, last ? `${text[at - 1] === ':' ? ' ' : ''}, ${item}` : item);
  }
  const indent = indentAt(text, within.range[0]);
  const lines = asName
    ? [yamlText(key)]
    : blockLines({ [key]: value }, isSeq(within) ? `${indent}  ` : indent, stepOf(text));
  const gap = isMap(within) && indent === '' && text.includes('\n\n') ? '\n' : '';
  const added = isSeq(within) ? `${indent}- ${lines.join('\n').trimStart()}` : lines.join('\n');
  const at = lineEnd(text, endOf(text, last ?? within));
  return splice(text, at, at, `\n${gap}${added}`);
}

/** A member of a block goes with its lines. The comments above it stay. */
function remove(text: string, within: Collection, index: number): string {
  const [before, member] = [within.items[index - 1], within.items[index] as Member];
  const [start, end] = [startOf(member), endOf(text, member)];
  if (!within.flow) {
    const first = isSeq(within) ? text.lastIndexOf('-', start - 1) : start;
    return splice(text, lineStart(text, first), lineEnd(text, end) + 1);
  }
  const comma = /^\s*,[ \t]*/.exec(text.slice(end))?.[0];
  if (comma) return splice(text, start, end + comma.length);
  const follows = before && /^\s*,\s*$/.test(text.slice(endOf(text, before), start));
  return splice(text, follows ? text.lastIndexOf(',', start) : start, end);
}

function replace(text: string, entry: Entry, value: Value, flow: boolean): string {
  const [colon, end] = [afterColon(text, entry), endOf(text, entry)];
  if (flow) return splice(text, entry.key.range[1], end, `: ${flowText(value)}`);
  const inline = value === null || isRecord(value) ? '' : flowText(value);
  const start = entry.value && !isBlank(entry.value) ? entry.value.range[0] : colon;
  const headEnd = lineEnd(text, colon);
  const isBlock = (isMap(entry.value) || isSeq(entry.value)) && !entry.value.flow;
  if (inline && start > colon && (start < headEnd || !isBlock)) return splice(text, start, end, inline);
  const indent = indentAt(text, startOf(entry)) + stepOf(text);
  const below = isRecord(value) ? blockLines(value, indent, stepOf(text)).map((line) => `\n${line}`) : [];
  const comment = start > headEnd ? text.slice(colon, headEnd) : text.slice(end, lineEnd(text, end));
  return splice(text, colon, lineEnd(text, end), `${inline && ` ${inline}`}${comment}${below.join('')}`);
}

/** Where an item of a block list starts, with the comment lines straight above it. */
function headOf(text: string, item: ParsedNode): number {
  let at = lineStart(text, text.lastIndexOf('-', startOf(item) - 1));
  while (at > 0 && /^\s*#/.test(text.slice(lineStart(text, at - 1), at))) at = lineStart(text, at - 1);
  return at;
}

/** Puts a word before an item. If a later item of a block list is that word, it moves there with its comments. */
function insertBefore(text: string, list: YAMLSeq.Parsed, item: ParsedNode, word: string, later?: ParsedNode): string {
  const start = startOf(item);
  if (list.flow) {
    const indent = text.slice(lineStart(text, start), start);
    return splice(text, start, start, `${yamlText(word)},${indent.trim() === '' ? `\n${indent}` : ' '}`);
  }
  const at = headOf(text, item);
  if (!later) return splice(text, at, at, `${indentAt(text, list.range[0])}- ${yamlText(word)}\n`);
  const [from, to] = [headOf(text, later), lineEnd(text, endOf(text, later))];
  return splice(splice(text, from - 1, to), at, at, `${text.slice(from, to)}\n`);
}

/** What `-O2` has in common with `-O3`, and `-DSIZE=4` with `-DSIZE=big`. */
const stemOf = (word: string | undefined): string | undefined => word?.replace(/=.*|\d+$/s, '');

/** One step towards a list of these words, or undefined if it is that list. Items that stay keep their comments. */
function stepTowards(text: string, list: YAMLSeq.Parsed, path: string[], wanted: string[]): string | undefined {
  const present = list.items.map((item) => (isScalar(item) ? item.source : undefined));
  const index = [...wanted, null].findIndex((word, at) => word !== present[at]);
  const [item, word] = [list.items[index], wanted[index]];
  if (!item) return word === undefined ? undefined : append(text, list, word, null);
  if (item.anchor) throw shared(path);
  const count = (words: unknown[], each: unknown): number => words.slice(index).filter((one) => one === each).length;
  const isSpare = (each: unknown): boolean => count(present, each) > count(wanted, each);
  if (word === undefined) return remove(text, list, index);
  const isNew = count(present, word) < count(wanted, word);
  if (isSpare(present[index])) {
    if (isNew && stemOf(word) === stemOf(present[index]))
      return splice(text, startOf(item), endOf(text, item), yamlText(word));
    // Never leave a block list empty. And keep an item that a later word will replace, so that its comments survive.
    const isTakenOver = wanted
      .slice(index)
      .some((each) => count(present, each) === 0 && stemOf(each) === stemOf(present[index]));
    if (list.items.length > 1 && !isTakenOver) return remove(text, list, index);
  }
  return insertBefore(text, list, item, word, isNew ? undefined : list.items[present.indexOf(word, index)]);
}

/** The words of a value that is to take the place of a list. A lone one stays in the list if that saves a comment. */
function wordsFor(text: string, list: YAMLSeq.Parsed, value: Value): string[] | undefined {
  if (Array.isArray(value)) return value.every((each) => typeof each === 'string') ? value : undefined;
  const hasComment = /\s#/.test(
    text.slice(list.range[0], list.flow ? list.range[1] : lineEnd(text, endOf(text, list))),
  );
  return typeof value === 'string' && hasComment ? [value] : undefined;
}

function shared(path: string[]): InputFailure {
  return new InputFailure(`"${path.join('.')}" is shared through a YAML anchor. Change it in a text editor.`);
}

function editWithin(text: string, within: Collection, depth: number, edit: Edit): string {
  const { path, value } = edit;
  const [key = '', ...rest] = path.slice(depth);
  const members: Member[] = within.items;
  const index = members.findIndex((member) => nameOf(member)?.toLowerCase() === key.toLowerCase());
  const member = members[index];
  if (!member) {
    if (rest.length > 0 && members.some((each) => nameOf(each) === '<<')) throw shared(path);
    return value === undefined ? text : append(text, within, key, nest(rest, value));
  }
  if (value === undefined && rest.length === 0) return remove(text, within, index);
  if (isMap(member)) return editWithin(text, member, depth, edit);
  if (!isPair(member)) {
    if (value === undefined || nest(rest, value) === null) return text;
    const pair = `${text.slice(startOf(member), endOf(text, member))}: ${flowText(nest(rest, value))}`;
    return splice(text, startOf(member), endOf(text, member), within.flow ? `{ ${pair} }` : pair);
  }

  const inner = member.value;
  if (inner?.anchor || (isAlias(inner) && rest.length > 0)) throw shared(path);
  if (rest.length > 0 && (isMap(inner) || isSeq(inner))) return editWithin(text, inner, depth + 1, edit);
  if (
    rest.length > 0 &&
    isScalar(inner) &&
    !isBlank(inner) &&
    !isNull(inner) &&
    parseSwitch(inner.source) === undefined
  ) {
    // A line of names stands for a list, and a package's version for its entry.
    const isVersion = depth === 1 && path[0] === 'packages' && versionPattern.test(inner.source);
    const long = isVersion ? { version: inner.source } : splitNames(inner.source);
    return applyEdits(replace(text, member, long, within.flow ?? false), [edit]);
  }
  if (value === undefined) return text;
  const words = isSeq(inner) && wordsFor(text, inner, value);
  if (!isSeq(inner) || !words) return replace(text, member, nest(rest, value), within.flow ?? false);
  const next = stepTowards(text, inner, path, words);
  return next === undefined ? text : applyEdits(next, [{ path, value: words }]);
}

/**
 * Changes the text of a YAML map in place. Printing the document again would respace and requote what nobody touched,
 * so only the characters of each edited value are replaced.
 */
export function applyEdits(text: string, edits: Edit[]): string {
  return edits.reduce((before, edit) => {
    const root = parseDocument(before, { schema: 'failsafe' }).contents;
    if (!isMap(root)) throw new InputFailure('a manifest is a map of "key: value" lines.');
    return editWithin(before, root, 0, edit);
  }, text);
}
