import { posix } from 'node:path';
import { byCodeUnit } from '../base/system/digest.js';
import { type ArchiveMember, archiveMembers, tarMembers } from './archive.js';

/** The files of a source by path, the shallowest first. It is never on the disk. A binary or huge file has no text. */
export type Tree = Map<string, string>;

const largestFile = 4 << 20;
/** Past this much text, only files near the top are kept. */
const budget = 128 << 20;

export const depthOf = (path: string): number => path.split('/').length - 1;

async function treeOf(members: AsyncIterable<ArchiveMember>, signal?: AbortSignal, only?: RegExp): Promise<Tree> {
  const [files, links]: [[string, string][], [string, string][]] = [[], []];
  let kept = 0;
  for await (const { path, type, size, target, read } of members) {
    signal?.throwIfAborted();
    const fits = size <= largestFile && kept < (depthOf(path) < 4 ? 2 * budget : budget);
    const bytes = type === 'file' && fits && (only?.test(path) ?? true) ? await read() : undefined;
    // Other people's sources are only searched, so a byte that is not UTF-8 does no harm.
    const text = bytes && !bytes.includes(0) ? new TextDecoder().decode(bytes).replaceAll('\r\n', '\n') : '';
    kept += text.length;
    if (type !== 'directory' && !path.endsWith('/')) files.push([posix.normalize(path).replace(/^\//, ''), text]);
    if (target) links.push([path, type === 'link' ? target : posix.join(path, '..', target)]);
  }
  const tree = new Map(files.sort(([a], [b]) => depthOf(a) - depthOf(b) || byCodeUnit(a, b)));
  for (const [name, target] of links) tree.set(posix.normalize(name), tree.get(posix.normalize(target)) ?? '');
  return tree;
}

/** With `only`, other files have no text. */
export const treeOfTar = (bytes: AsyncIterable<Buffer>, signal?: AbortSignal, only?: RegExp): Promise<Tree> =>
  treeOf(tarMembers(bytes), signal, only);

export const treeOfArchive = (file: string, signal?: AbortSignal, only?: RegExp): Promise<Tree> =>
  treeOf(archiveMembers(file), signal, only);

export function under(tree: Tree, folder: string): Tree {
  if (!folder) return tree;
  const inside = [...tree].filter(([path]) => path.startsWith(`${folder}/`));
  return new Map(inside.map(([path, text]) => [path.slice(folder.length + 1), text]));
}

/** As a stage sees a download: one that holds a single folder loses that level. */
export function withoutTop(tree: Tree): Tree {
  const [top, ...others] = new Set([...tree.keys()].map((path) => path.replace(/\/.*/s, '')));
  return top !== undefined && others.length === 0 && !tree.has(top) ? under(tree, top) : tree;
}
