import { lineOf, type Place, type Problem } from '../../base/errors.js';
import { nearest, quoted } from '../../base/text/nearest.js';
import type { MapNode, Node } from '../../base/yaml/document.js';
import { namesAsMap, refuse } from '../../base/yaml/shape.js';
import { parseSwitch } from '../../base/yaml/switches.js';
import { isInheritedList, joinList } from './inherited-lists.js';
import { longEntry } from './package-entry.js';

/** Maps that may be written as lists of names. They merge as maps, however they are written. */
const nameMaps =
  /^\/(packages|debian|bootloader|rootfs\/formats|(packages|bootloader)\/[^/]+\/(build-|host-)?depends)$/;

/** A map of these adds to the inherited ones, even if those are a list of names. */
const accountMaps = /^\/rootfs\/(users|groups)$/;

/** A source or a signing key is replaced as a whole, since a mix of the keys of two would make no sense. */
const replacedWhole = /\/source$|^\/(update|verified-boot)\/key$/;

/** A blank password could mean none, a locked one or the inherited one. It is read as in a file that extends nothing. */
const neverBlank = /^\/rootfs\/users\/[^/]+\/(password|open-to-network)$/;

/** For each value of an inherited list that has been laid over others: all of them, the weakest first. */
const stacks = new WeakMap<Node, Node[]>();

/** The values that have been written over another. */
export const overwriting = new WeakSet<Node>();

const longPackage = (node: Node, path: string): Node => (/^\/packages\/[^/]+$/.test(path) ? longEntry(node) : node);

/** A value as the map that it stands for, where that is known. Undefined if it holds nothing but a switch. */
export function inLongForm(node: Node, path: string, problems: Problem[]): Node | undefined {
  if (node.kind === 'empty' || (node.kind === 'scalar' && parseSwitch(node.text) !== undefined)) return undefined;
  return nameMaps.test(path) || accountMaps.test(path) ? namesAsMap(node, problems) : longPackage(node, path);
}

/** Setting one key in a value that is no map would drop what the value says. */
export function refuseShortForm(written: Node, path: string, at: Place, problems: Problem[]): void {
  const key = path.slice(1).replaceAll('/', '.');
  const what = written.kind === 'list' ? 'a list' : 'one value';
  refuse(problems, at, `${lineOf(written.at)} gives "${key}" as ${what}, with no keys. Set it whole: --set ${key}=…`);
}

function merge(parent: Node, child: Node, path: string, problems: Problem[]): Node {
  if (neverBlank.test(path)) return child;
  if (child.kind === 'empty') return parent.kind === 'scalar' && parseSwitch(parent.text) === false ? child : parent;
  if (isInheritedList(path)) {
    const top = { ...child };
    stacks.set(top, [...(stacks.get(parent) ?? [parent]), child]);
    return top;
  }
  if (path === '/kernel/command-line' && parent.kind === 'scalar' && child.kind === 'scalar') {
    return { ...child, text: `${parent.text} ${child.text}` };
  }
  const isOfNames = nameMaps.test(path) || (accountMaps.test(path) && child.kind === 'map');
  const [below, above] = [parent, child].map((node) =>
    isOfNames ? namesAsMap(node, problems) : longPackage(node, path),
  );
  const isPartial = child.kind === 'map' && child.partial === true;
  if (isPartial && (inLongForm(parent, path, [])?.kind ?? 'map') !== 'map')
    refuseShortForm(parent, path, child.at, problems);
  if (below?.kind !== 'map' || above?.kind !== 'map' || (replacedWhole.test(path) && !isPartial)) return child;
  const entries = new Map(below.entries);
  // A whole configuration file takes the place of an inherited defconfig.
  if (path === '/kernel' && above.entries.get('config')?.value.kind === 'scalar') entries.delete('defconfig');
  for (const [key, entry] of above.entries) {
    const inherited = entries.get(key)?.value;
    if (inherited) overwriting.add(entry.value);
    entries.set(
      key,
      inherited ? { ...entry, value: merge(inherited, entry.value, `${path}/${key}`, problems) } : entry,
    );
  }
  return { kind: 'map', at: isPartial ? below.at : above.at, entries };
}

/** In a map of names, `name: false` leaves the name out, and `name: true` is the name alone. */
function applySwitches(map: MapNode, key: string, problems: Problem[]): MapNode {
  const entry = map.entries.get(key);
  if (!entry) return map;
  const names = namesAsMap(entry.value, problems);
  const entries = new Map(names.entries);
  for (const [each, { key: written, value }] of names.entries) {
    const on = value.kind === 'scalar' ? parseSwitch(value.text) : undefined;
    if (on === false) entries.delete(each);
    // With a typo here, a release would keep its debug tools.
    const meant = on === false && written.at.flag && !overwriting.has(value) && nearest(each, [...entries.keys()]);
    if (meant) refuse(problems, written.at, `"${key}" has no ${quoted(each)} to take out. Did you mean "${meant}"?`);
    if (on === true) entries.set(each, { key: written, value: { kind: 'empty', at: written.at } });
  }
  return { ...map, entries: new Map(map.entries).set(key, { ...entry, value: { ...names, entries } }) };
}

/** Runs last, so that the lists of a package which has been switched off cause no mistakes. */
function joinLists(node: Node, path: string, problems: Problem[]): Node {
  if (isInheritedList(path)) return joinList(path, stacks.get(node) ?? [node], problems);
  if (node.kind === 'list') return { ...node, items: node.items.map((item) => joinLists(item, path, problems)) };
  if (node.kind !== 'map') return node;
  const entries = new Map(node.entries);
  for (const [name, { key, value }] of entries) {
    entries.set(name, { key, value: joinLists(value, `${path}/${name}`, problems) });
  }
  return { ...node, entries };
}

function withSwitches(merged: MapNode, problems: Problem[]): MapNode {
  const document = applySwitches(applySwitches(merged, 'packages', problems), 'debian', problems);
  const rootfs = document.entries.get('rootfs');
  if (rootfs?.value.kind !== 'map') return document;
  const value = applySwitches(rootfs.value, 'formats', problems);
  return { ...document, entries: new Map(document.entries).set('rootfs', { ...rootfs, value }) };
}

/** Joins the documents of a manifest's files into one. Each is laid over those before it. */
export function mergeDocuments(documents: MapNode[], problems: Problem[]): MapNode {
  const merged = documents.reduce((below, above) => merge(below, above, '', problems) as MapNode);
  return joinLists(withSwitches(merged, problems), '', problems) as MapNode;
}
