import { open } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { extract } from 'tar-stream';
import { readerOf } from './tar/tar-index.js';
import { membersOfZip } from './zip.js';
import { decompressed, magicOf } from './decompress.js';
import { byCodeUnit } from '../base/system/digest.js';

/** The files of a source by path, the shallowest first. It is never on the disk. A binary or huge file has no text. */
export type Tree = Map<string, string>;

const largestFile = 4 << 20;
/** Past this much text, only files near the top are kept. */
const budget = 128 << 20;

export const depthOf = (path: string): number => path.split('/').length - 1;

class Gatherer {
  private readonly files: [string, string][] = [];
  private kept = 0;

  constructor(private readonly only?: RegExp) {}

  wants(path: string, size: number): boolean {
    return (
      size <= largestFile && (this.only?.test(path) ?? true) && this.kept < (depthOf(path) < 4 ? 2 * budget : budget)
    );
  }

  add(path: string, bytes?: Buffer): void {
    const text = bytes && !bytes.includes(0) ? bytes.toString().replace(/^\ufeff|\r(?=\n)/g, '') : '';
    this.kept += text.length;
    if (!path.endsWith('/')) this.files.push([posix.normalize(path).replace(/^\//, ''), text]);
  }

  tree(): Tree {
    return new Map(this.files.sort(([a], [b]) => depthOf(a) - depthOf(b) || byCodeUnit(a, b)));
  }
}

/** With `only`, other files have no text. */
export async function treeOfTar(bytes: AsyncIterable<Buffer>, signal?: AbortSignal, only?: RegExp): Promise<Tree> {
  // Automake's archives have the first format of tar, whose headers have no magic word.
  const [entries, gatherer] = [extract({ allowUnknownFormat: true } as object), new Gatherer(only)];
  const links: [string, string][] = [];
  const gather = async (): Promise<void> => {
    for await (const entry of entries) {
      const { name, type, size = 0, linkname } = entry.header;
      if (type === 'file' && gatherer.wants(name, size)) gatherer.add(name, await buffer(entry));
      else if ((entry.resume(), type !== 'directory')) gatherer.add(name);
      if (linkname) links.push([name, type === 'link' ? linkname : posix.join(name, '..', linkname)]);
    }
  };
  await Promise.all([pipeline(bytes, entries as unknown as Writable, { signal }), gather()]);
  const tree = gatherer.tree();
  for (const [name, target] of links) tree.set(posix.normalize(name), tree.get(posix.normalize(target)) ?? '');
  return tree;
}

/** A tar archive, plain or packed by gzip, xz or bzip2, or a zip archive. */
export async function treeOfArchive(file: string, signal?: AbortSignal, only?: RegExp): Promise<Tree> {
  if (!(await magicOf(file)).startsWith('504b')) return treeOfTar(decompressed(file), signal, only);
  const gatherer = new Gatherer(only);
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const read = readerOf(handle.fd, { type: 'file', mode: 0, uid: 0, gid: 0, offset: 0, size });
    for (const member of membersOfZip(size, read))
      gatherer.add(member.path, gatherer.wants(member.path, member.size) ? member.read() : undefined);
  } finally {
    await handle.close();
  }
  return gatherer.tree();
}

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
