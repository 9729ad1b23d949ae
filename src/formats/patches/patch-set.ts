import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { archiveMembers } from '../archive.js';
import { byCodeUnit } from '../../base/system/digest.js';
import { decompressed } from '../decompress.js';
import { globMatcher } from '../glob.js';
import { createdFiles } from './diffs.js';

export interface PatchText {
  name: string;
  text: string;
}

/** A file that is one patch, compressed or not. */
export async function readPatch(file: string, name: string): Promise<PatchText> {
  return { name, text: (await buffer(decompressed(file))).toString() };
}

async function textsOfArchive(file: string): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for await (const { path, type, read } of archiveMembers(file)) {
    if (type === 'file') texts.set(posix.normalize(path), (await read()).toString());
  }
  return texts;
}

/** The patches that a quilt series lists, in order. */
export function seriesOf(text: string): string[] {
  return [...text.matchAll(/^[ \t]*([^\s#]\S*)/gm)].map(([, name = '']) => name);
}

function chosenFrom(texts: Map<string, string>, patterns: string[]): PatchText[] {
  const paths = [...texts.keys()].sort(byCodeUnit);
  const listedIn = (series: string): string[] =>
    seriesOf(texts.get(series) ?? '').map((name) => posix.join(posix.dirname(series), name));
  return patterns
    .flatMap((pattern) => pattern.match(/\S+/g) ?? [])
    .flatMap((pattern) => paths.filter(globMatcher(posix.normalize(pattern), 'shell', '"apply"')))
    .flatMap((path) => (posix.basename(path) === 'series' ? listedIn(path) : [path]))
    .flatMap((name) => (texts.has(name) ? [{ name, text: texts.get(name) ?? '' }] : []));
}

/**
 * The patches of an archive or a diff that these patterns apply, in the order of `patch_set` in the stage's scripts,
 * and its other patches. Where it has a series, only those of that count as others.
 */
export async function readPatchesOf(
  file: string,
  patterns: string[],
  isDiff = false,
): Promise<{ applied: PatchText[]; leftOut: PatchText[] }> {
  const texts = isDiff ? createdFiles((await readPatch(file, '')).text) : await textsOfArchive(file);
  const applied = chosenFrom(texts, patterns);
  const series = [...texts.keys()].filter((path) => posix.basename(path) === 'series');
  const all = series.length > 0 ? chosenFrom(texts, series) : [...texts].map(([name, text]) => ({ name, text }));
  const isLeftOut = ({ name, text }: PatchText): boolean =>
    /^\+\+\+ /m.test(text) && !applied.some((each) => each.name === name);
  return { applied, leftOut: all.filter(isLeftOut) };
}

export async function readPatchSet(file: string, patterns: string[], isDiff = false): Promise<PatchText[]> {
  return (await readPatchesOf(file, patterns, isDiff)).applied;
}
