import { type Tree, treeOfArchive, treeOfTar, withoutTop } from '../../formats/text-tree.js';
import type { Source } from '../../load/recipe/source.js';
import type { Pin } from '../../load/recipe/pin.js';
import type { Input } from '../../plan/stage.js';
import type { Upload } from '../engine/uploads.js';

export interface SourceReader {
  read(input: Extract<Input, { kind: 'folder' | 'checkout' }>): Promise<{ upload(path: string): Promise<Upload> }>;
  fetch(pin: Pin): Promise<string>;
}

/** The files of a source as its stage unpacks them, with the text of some. */
export async function treeOfSource(source: Source, only: RegExp, reader: SourceReader): Promise<Tree> {
  if (source.kind === 'archive') return withoutTop(await treeOfArchive(source.file, undefined, only));
  if (source.kind === 'download')
    return withoutTop(await treeOfArchive(await reader.fetch(source.pin), undefined, only));
  const prepared = await reader.read(source.kind === 'folder' ? { ...source, role: 'source' } : source);
  return treeOfTar((await prepared.upload('source')).open(), undefined, only);
}
