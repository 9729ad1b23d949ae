import type { CST, ParsedNode, YAMLError, YAMLMap } from 'yaml';
import { Composer, isAlias, isMap, isScalar, Lexer, LineCounter, Parser } from 'yaml';
import type { Place, Problem } from '../errors.js';
import type { MapNode, Node } from './document.js';
import { quoted } from '../text/nearest.js';
import { refuse, type Shape } from './shape.js';
import { strayCharacters } from './stray-characters.js';
import { readText } from './text-file.js';

/** With the size limit of text files, these bound the time and memory that reading a file can take. */
export const yamlLimits = { depth: 32, tokens: 100_000, values: 100_000, characters: 4_000_000 };

const syntaxErrorsShown = 20;

class OverLimit extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

const tooDeep = `the nesting here passes the limit of ${yamlLimits.depth} levels. Flatten it.`;

/** The parser does not recurse, so the limits are enforced here, before the composer does. */
function tokensOf(text: string, lines: LineCounter): CST.Token[] {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  let count = 0;
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > yamlLimits.depth + 2) throw new OverLimit(parser.offset, tooDeep);
    if (++count > yamlLimits.tokens) {
      const remedy = 'Move packages into recipe folders.';
      throw new OverLimit(parser.offset, `the file passes the limit of ${yamlLimits.tokens} YAML tokens. ${remedy}`);
    }
  }
  return [...tokens, ...parser.end()];
}

const remedies: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Line it up with its neighbours, and close every bracket.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and quote a value that holds ": ".',
  MULTILINE_IMPLICIT_KEY: 'Check the indentation, and put ": " after each key.',
  TAG_RESOLVE_FAILED: 'Quote a value that starts with "!".',
};

interface Expansion {
  node: Node;
  values: number;
  characters: number;
  height: number;
}

/** An alias shares the node of its anchor, but counts at its full size against the limits. */
function convert(root: ParsedNode | null, place: (offset: number) => Place, problems: Problem[]): Node {
  const anchors = new Map<string, Expansion>();
  const total = { values: 0, characters: 0, deepest: 0 };

  const count = (offset: number, values: number, characters: number, depth: number): void => {
    total.values += values;
    total.characters += characters;
    total.deepest = Math.max(total.deepest, depth);
    if (depth > yamlLimits.depth) throw new OverLimit(offset, tooDeep);
    if (total.values > yamlLimits.values || total.characters > yamlLimits.characters) {
      const limit = `${yamlLimits.values} values or ${yamlLimits.characters} characters`;
      throw new OverLimit(offset, `with its aliases expanded, the file passes the limit of ${limit}. Use fewer.`);
    }
  };

  const readMap = (map: YAMLMap.Parsed, depth: number): MapNode => {
    const entries: MapNode['entries'] = new Map();
    const merged: Node[] = [];
    for (const pair of map.items) {
      const key = read(pair.key, depth + 1, map.range[0]);
      const found = read(pair.value, depth + 1, map.range[0]);
      const value = found.kind === 'empty' ? { ...found, at: key.at } : found;
      const first = key.kind === 'scalar' && entries.get(key.text)?.key.at.line;
      if (key.kind !== 'scalar') refuse(problems, key.at, 'a key must be a word. Quote text that holds "{" or "[".');
      else if (key.text === '<<') merged.push(...(value.kind === 'list' ? value.items : [value]));
      else if (first)
        refuse(problems, key.at, `${quoted(key.text)} is already set on line ${first}. Keep one of the two.`);
      else entries.set(key.text, { key, value });
    }
    for (const source of merged) {
      if (source.kind !== 'map') refuse(problems, source.at, '"<<" merges maps only. Give it the alias of a map.');
      else for (const [name, entry] of source.entries) if (!entries.has(name)) entries.set(name, entry);
    }
    return { kind: 'map', at: place(map.range[0]), entries };
  };

  const read = (parsed: ParsedNode | null, depth: number, near: number): Node => {
    if (!parsed) return { kind: 'empty', at: place(near) };
    const offset = parsed.range[0];
    const at = place(offset);
    if (isAlias(parsed)) {
      const anchor = anchors.get(parsed.source);
      const remedy = 'Define it above, or quote a value that starts with "*".';
      if (anchor) count(offset, anchor.values, anchor.characters, depth + anchor.height);
      else refuse(problems, at, `there is no anchor ${quoted(parsed.source)}. ${remedy}`);
      return anchor?.node ?? { kind: 'empty', at };
    }
    const before = { ...total };
    total.deepest = 0;
    count(offset, 1, isScalar(parsed) ? parsed.source.length : 0, depth);
    let node: Node;
    if (isScalar(parsed)) {
      const empty = parsed.type === 'PLAIN' && /^(|~|null|Null|NULL)$/.test(parsed.source);
      const quotes = parsed.type?.startsWith('QUOTE') && { inQuotes: true as const };
      node = empty ? { kind: 'empty', at } : { kind: 'scalar', at, text: parsed.source, ...quotes };
    } else if (isMap(parsed)) node = readMap(parsed, depth);
    else node = { kind: 'list', at, items: parsed.items.map((item) => read(item, depth + 1, offset)) };
    if (parsed.anchor) {
      const [values, characters] = [total.values - before.values, total.characters - before.characters];
      anchors.set(parsed.anchor, { node, values, characters, height: total.deepest - depth });
    }
    total.deepest = Math.max(total.deepest, before.deepest);
    return node;
  };

  return read(root, 0, 0);
}

/** Reads YAML text. It returns undefined when the syntax is wrong or a limit is passed. */
export function parseYaml(text: string, file: string, problems: Problem[]): Node | undefined {
  const lines = new LineCounter();
  const place = (offset: number): Place => {
    const { line, col } = lines.linePos(offset);
    return { file, line, column: col };
  };
  const { stackTraceLimit } = Error;
  // The composer makes an Error for each syntax mistake, and their stack traces are most of the cost of a bad file.
  Error.stackTraceLimit = 0;
  try {
    const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
    const [document, ...others] = composer.compose(tokensOf(text, lines), true, text.length);
    if (!document) return { kind: 'empty', at: place(0) };
    const unknownTags = document.warnings.filter(
      ({ code, pos }) => code === 'TAG_RESOLVE_FAILED' && !text.startsWith('!!', pos[0]),
    );
    const errors = [...document.errors, ...unknownTags];
    const upTo = errors[0] ? place(errors[0].pos[1]).line + 1 : 0;
    const stray = errors[0] && strayCharacters(text).find(({ offset }) => place(offset).line <= upTo);
    if (stray) return refuse(problems, place(stray.offset), stray.message);
    for (const { code, message, pos } of errors.slice(0, syntaxErrorsShown)) {
      const remedy = remedies[code] ?? 'Check the indentation, brackets and quotes here.';
      refuse(problems, place(pos[0]), `${message.slice(0, 200)}. ${remedy}`);
    }
    const second = others.find(({ contents }) => contents && !(isScalar(contents) && contents.source === ''));
    if (second) return refuse(problems, place(second.range[0]), 'a second YAML document starts here. Remove "---".');
    return errors.length > 0 ? undefined : convert(document.contents, place, problems);
  } catch (error) {
    if (error instanceof OverLimit) return refuse(problems, place(error.offset), error.message);
    throw error;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Menus load a project anew for every choice, and parsing its recipes is most of that work. */
const known = new Map<string, { text: string; node: Node | undefined }>();

/** Reads a YAML file. `at` is where the file was named. */
export function readYaml(file: string, problems: Problem[], at?: Place): Node | undefined {
  const text = readText(file, problems, at);
  if (text === undefined) return undefined;
  if (known.get(file)?.text === text) return known.get(file)?.node;
  const before = problems.length;
  const node = parseYaml(text, file, problems);
  if (problems.length === before) known.set(file, { text, node });
  return node;
}

/** Reads a whole file as one shape. */
export function readAs<T>(shape: Shape<T>, file: string, problems: Problem[]): T | undefined {
  const node = readYaml(file, problems);
  return node && shape.read(node, problems);
}
