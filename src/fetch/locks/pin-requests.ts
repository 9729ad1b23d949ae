import type { Place, Problem } from '../../base/errors.js';
import type { Node } from '../../base/yaml/document.js';
import { joiningsIn } from '../../base/yaml/list-merges.js';
import { itemsOf } from '../../base/yaml/one-line-lists.js';
import { list, namesAsMap, record, type Shape } from '../../base/yaml/shape.js';
import { readYaml } from '../../base/yaml/yaml-file.js';
import { type PinRequest, requestOf, type Role } from '../../load/recipe/download.js';
import { pinFields } from '../../load/recipe/pin.js';
import { longPatch, longSource } from '../../load/recipe/source.js';

export type StatedRequest = PinRequest & {
  at: Place;
  /** The version that is stated beside it, which the file is to be of. */
  version?: string;
};

const childOf = (node: Node | undefined, key: string): Node | undefined =>
  node?.kind === 'map' ? node.entries.get(key)?.value : undefined;

const childrenOf = (node: Node | undefined): [string, Node][] =>
  node ? [...namesAsMap(node, []).entries].map(([name, { value }]) => [name, value]) : [];

function requestIn(node: Node | undefined, role: Role, version?: string): StatedRequest[] {
  const long = node && (role === 'source' ? longSource : longPatch)(node);
  if (long?.kind !== 'map' || long.entries.has('sha256')) return [];
  const keys = record(pinFields).read(long, []);
  const request = keys && requestOf(keys, role);
  return request ? [{ ...request, at: long.at, version }] : [];
}

const anyNode: Shape<Node> = { schema: {}, read: (node) => node };

function requestsOfPart(part: Node, outerVersion?: string): StatedRequest[] {
  const [stated, patches, when] = ['version', 'patches', 'when'].map((key) => childOf(part, key));
  const version = stated?.kind === 'scalar' ? stated.text : outerVersion;
  const own = requestIn(childOf(part, 'source'), 'source', version);
  const listed = patches && (joiningsIn(patches)[0]?.value ?? patches);
  const ofPatches = (listed ? (list(anyNode).read(listed, []) ?? []) : []).flatMap((each) =>
    requestIn(each, 'patches', version),
  );
  return [
    ...own,
    ...ofPatches,
    ...childrenOf(childOf(part, 'extra-sources')).flatMap(([, source]) => requestIn(source, 'source')),
    ...childrenOf(childOf(part, 'versions')).flatMap(([name, each]) => requestsOfPart(each, name)),
    ...(when ? itemsOf(when) : []).flatMap((each) => requestsOfPart(each, version)),
  ];
}

/**
 * Every download that a manifest or recipe leaves to its lock, whichever version or condition it is under. The file is
 * read only for that, since it cannot be read in full until they are pinned.
 */
export function requestsOfFile(file: string, problems: Problem[]): StatedRequest[] {
  const document = readYaml(file, problems);
  const entries = ['packages', 'bootloader'].flatMap((key) => childrenOf(childOf(document, key)));
  const parts = [document, childOf(document, 'kernel'), ...entries.map(([, entry]) => entry)];
  const toolchain = childOf(childOf(document, 'toolchain'), 'source');
  return [
    ...parts.flatMap((part) => (part ? requestsOfPart(part) : [])),
    ...(toolchain ? (list(anyNode).read(toolchain, []) ?? []) : []).flatMap((each) => requestIn(each, 'source')),
  ];
}
