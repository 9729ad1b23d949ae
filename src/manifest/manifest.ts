import { realpathSync } from 'node:fs';
import type { Place, Problem } from '../errors.js';
import type { MapNode, Node } from '../yaml/document.js';
import { kernelShape } from './kernel.js';
import { entryShape, longEntry } from './package-entry.js';
import { rootfsShape } from './rootfs.js';
import { integer, localPath, name } from '../yaml/scalars.js';
import { dictionary, list, mismatch, namesAsMap, optional, orNames, record, refuse } from '../yaml/shape.js';
import type { ValueOf } from '../yaml/shape.js';
import { targetShape, toolchainShape } from './target.js';
import { parseYaml, readYaml } from '../yaml/yaml-file.js';
import { parseSwitch } from '../yaml/switches.js';

const parentShape = localPath('file');

export const manifestShape = record({
  format: optional(integer(1, 1), 'The version of the manifest format.'),
  name: optional(name, "The project's name, and that of its output folder. The default is the file's name."),
  extends: optional(parentShape, 'A manifest to start from. Maps merge, and this file wins.', [
    'include',
    'includes',
    'inherit',
    'base',
  ]),
  target: optional(
    targetShape,
    'The CPU and how to compile for it. Required here or in the file that this one extends.',
  ),
  toolchain: optional(toolchainShape, 'The compilers, C library, languages and debug tools.'),
  recipes: optional(list(localPath('folder')), 'Folders of your own recipes, searched before the built-in ones.'),
  packages: optional(orNames(dictionary(name, entryShape)), 'The packages to build, each with its settings or recipe.'),
  kernel: optional(kernelShape, 'The Linux kernel, its device trees and modules.'),
  rootfs: optional(rootfsShape, 'The root filesystem. Without it, only the toolchain and packages are built.'),
});

export type Manifest = ValueOf<typeof manifestShape>;

const longestChain = 16;

/** Maps that may be written as lists of names. They merge as maps, however they are written. */
const nameMaps = /^\/(packages|rootfs\/formats|packages\/[^/]+\/(build-|host-)?depends)$/;

/** Half of one source and half of another is no source. */
const replacedWhole = /\/source$/;

function merge(parent: Node, child: Node, path: string, problems: Problem[]): Node {
  if (child.kind === 'empty') return parent.kind === 'scalar' && parseSwitch(parent.text) === false ? child : parent;
  const long = (node: Node): Node => (/^\/packages\/[^/]+$/.test(path) ? longEntry(node) : node);
  const [below, above] = [parent, child].map((node) => (nameMaps.test(path) ? namesAsMap(node, problems) : long(node)));
  if (below?.kind !== 'map' || above?.kind !== 'map' || replacedWhole.test(path)) return child;
  const entries = new Map(below.entries);
  for (const [key, entry] of above.entries) {
    const inherited = entries.get(key)?.value;
    entries.set(
      key,
      inherited ? { ...entry, value: merge(inherited, entry.value, `${path}/${key}`, problems) } : entry,
    );
  }
  return { kind: 'map', at: above.at, entries };
}

function readChain(
  file: string,
  children: string[],
  problems: Problem[],
  at?: Place,
  text?: string,
): MapNode | undefined {
  const node = text === undefined ? readYaml(file, problems, at) : parseYaml(text, file, problems);
  if (!node) return undefined;
  if (node.kind !== 'map') return mismatch(problems, node, 'a manifest, such as "target: { cpu: cortex-a9 }"');
  const named = node.entries.get('extends')?.value;
  if (!named) return node;
  const parent = parentShape.read(named, problems);
  if (!parent) return node;
  const chain = [...children, realpathSync(file)];
  if (chain.includes(realpathSync(parent.value))) {
    return refuse(
      problems,
      named.at,
      `"extends" goes round: ${[...chain, parent.value].join(' → ')}. Remove one link.`,
    );
  }
  if (chain.length > longestChain) {
    return refuse(problems, named.at, `"extends" passes the limit of ${longestChain} links. Join some of the files.`);
  }
  const inherited = readChain(parent.value, chain, problems, named.at);
  return inherited && (merge(inherited, node, '', problems) as MapNode);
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
    if (on === true) entries.set(each, { key: written, value: { kind: 'empty', at: written.at } });
  }
  return { ...map, entries: new Map(map.entries).set(key, { ...entry, value: { ...names, entries } }) };
}

/** The manifest's document, merged over those that it extends. `text` stands in for the file's content. */
export function readManifestDocument(file: string, problems: Problem[], text?: string): MapNode | undefined {
  const merged = readChain(file, [], problems, undefined, text);
  if (!merged) return undefined;
  const document = applySwitches(merged, 'packages', problems);
  const rootfs = document.entries.get('rootfs');
  if (rootfs?.value.kind !== 'map') return document;
  const value = applySwitches(rootfs.value, 'formats', problems);
  return { ...document, entries: new Map(document.entries).set('rootfs', { ...rootfs, value }) };
}
