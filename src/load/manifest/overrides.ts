// "--set KEY=VALUE" changes the manifest's own document, as if its file said so, before that is merged with any other.
import type { Place, Problem } from '../../base/errors.js';
import { quoted } from '../../base/text/nearest.js';
import type { MapNode, Node } from '../../base/yaml/document.js';
import { listMergesIn } from '../../base/yaml/list-merges.js';
import { refuse, under } from '../../base/yaml/shape.js';
import { parseYaml } from '../../base/yaml/yaml-file.js';
import { isInheritedList, itemsToJoin } from './inherited-lists.js';
import { inLongForm, overwriting, refuseShortForm } from './merge.js';

/** One step of a dotted path: a name in double quotes, or one in which a dot follows a backslash. */
const step = String.raw`"[^"]+"|(?:\\\.|[^."=\\])+`;
const assignment = new RegExp(`^((?:${step})(?:\\.(?:${step}))*)=([^]*)$`);

const stepsOf = (path: string): string[] =>
  path.match(new RegExp(step, 'g'))!.map((each) => (each[0] === '"' ? each.slice(1, -1) : each.replaceAll('\\.', '.')));

function withFlag(node: Node, flag: string): Node {
  const at = { ...node.at, flag };
  if (node.kind === 'list') return { ...node, at, items: node.items.map((item) => withFlag(item, flag)) };
  if (node.kind !== 'map') return { ...node, at };
  const entries: MapNode['entries'] = new Map();
  for (const [name, { key, value }] of node.entries) {
    entries.set(name, { key: { ...key, at: { ...key.at, flag } }, value: withFlag(value, flag) });
  }
  return { ...node, at, entries };
}

/** Only a list, a map or a text in quotes is read as YAML, so that ": " and " #" are safe in any other. */
function valueOf(typed: string, at: Place & { flag: string }, problems: Problem[]): Node | undefined {
  if (typed.trim() === '') {
    return refuse(problems, at, `nothing follows "=". Is a variable not set? An empty text is '""', and no item '[]'.`);
  }
  if (!/^([[{]|"[^]*"$|'[^]*'$)/.test(typed)) return { kind: 'scalar', at, text: typed };
  const mistakes: Problem[] = [];
  const node = parseYaml(typed, at.file, mistakes);
  for (const { message } of mistakes.slice(0, 1)) refuse(problems, at, `the value is read as YAML: ${message}`);
  return node && withFlag(node, at.flag);
}

/** A list, however the file writes it, with more items at its end. */
function added(list: Node, more: Node): Node {
  const [listMerge] = listMergesIn(list);
  const items = [...itemsToJoin(listMerge?.value ?? list), ...itemsToJoin(more)];
  const joined: Node = { kind: 'list', at: list.at, items };
  return listMerge ? under(listMerge.way, joined) : joined;
}

/** A copy of `node`, which is at `path`, with `value` at the end of `steps`. */
function withValue(node: Node | undefined, path: string, steps: string[], value: Node, problems: Problem[]): Node {
  const [name, ...rest] = steps;
  if (name === undefined) return value;
  const { at } = value;
  if (isInheritedList(path) && rest.length === 0) {
    return node && node.kind !== 'empty' && name === 'add' ? added(node, value) : under(name, value);
  }
  const long = node && inLongForm(node, path, problems);
  if (long && long.kind !== 'map') refuseShortForm(long, path, at, problems);
  const map: MapNode = long?.kind === 'map' ? long : { kind: 'map', at, entries: new Map(), partial: true };
  const entry = map.entries.get(name);
  if (entry && rest.length === 0) overwriting.add(value);
  return {
    ...map,
    entries: new Map(map.entries).set(name, {
      key: (rest.length > 0 && entry?.key) || { kind: 'scalar', at, text: name },
      value: withValue(entry?.value, `${path}/${name}`, rest, value, problems),
    }),
  };
}

/** Applies each KEY=VALUE in turn. */
export function withOverrides(document: MapNode, overrides: string[], problems: Problem[]): MapNode {
  let changed = document;
  for (const override of overrides) {
    const [, path, typed = ''] = assignment.exec(override) ?? [];
    const at = { file: document.at.file, line: 1, column: 1, flag: `--set ${path ?? ''}`.trim() };
    if (path === undefined) {
      const found = quoted(override.replace(/=[^]+/, '=…'));
      refuse(problems, at, `expected KEY=VALUE, such as version=2.4.1 or rootfs.hostname=lab, but found ${found}.`);
    } else if (path.startsWith('x-')) {
      refuse(
        problems,
        at,
        'an anchor is copied as the file is read, so this changes nothing. Set the keys that use it.',
      );
    } else {
      const value = valueOf(typed, at, problems);
      if (value) changed = withValue(changed, '', stepsOf(path), value, problems) as MapNode;
    }
  }
  return changed;
}
