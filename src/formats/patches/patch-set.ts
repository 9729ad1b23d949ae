import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { byCodeUnit } from '../../base/system/digest.js';
import { decompressed, magicOf } from '../decompress.js';
import { zipMembers } from '../zip.js';

export interface PatchText {
  name: string;
  text: string;
}

/** A file that is one patch, compressed or not. */
export async function readPatch(file: string, name: string): Promise<PatchText> {
  return { name, text: (await buffer(decompressed(file))).toString() };
}

async function textsOfTar(archive: string): Promise<Map<string, string>> {
  const { extract } = await import('tar-stream');
  const texts = new Map<string, string>();
  const entries = extract();
  entries.on('entry', ({ name, type }, data, next) => {
    const chunks: Buffer[] = [];
    data.on('data', (chunk) => chunks.push(chunk as Buffer));
    // The pipeline reports it.
    data.on('error', () => undefined);
    data.on('end', () => {
      if (type === 'file') texts.set(posix.normalize(name), Buffer.concat(chunks).toString());
      next();
    });
  });
  await pipeline(Readable.from(decompressed(archive)), entries as unknown as Writable);
  return texts;
}

async function textsOfZip(archive: string): Promise<Map<string, string>> {
  const members = zipMembers(await readFile(archive)).filter(({ path }) => !path.endsWith('/'));
  return new Map(members.map((member) => [posix.normalize(member.path), member.read().toString()]));
}

/** The files that a patch makes from nothing, without the first folder of their names. */
async function textsOfDiff(file: string): Promise<Map<string, string>> {
  const { text } = await readPatch(file, '');
  const made = text.matchAll(/^\+\+\+ [^/\n]*\/(\S+).*\n@@ -0,0 .*\n((?:\+.*\n)*)/gm);
  return new Map([...made].map(([, path = '', lines = '']) => [path, lines.replace(/^\+/gm, '')]));
}

/** A shell's pattern for paths. */
function asExpression(pattern: string): RegExp {
  const source = posix.normalize(pattern).replace(/\[(!?)([^\]]+)\]|[^\w/]/g, (sign, not: string, set?: string) => {
    if (set) return `[${not && '^/'}${set.replace(/[\\^]/g, '\\$&')}]`;
    return sign === '*' ? '[^/]*' : sign === '?' ? '[^/]' : `\\${sign}`;
  });
  return new RegExp(`^${source}$`);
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
    .map(asExpression)
    .flatMap((expression) => paths.filter((path) => expression.test(path)))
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
  const isZip = (await magicOf(file)).startsWith('504b0304');
  const texts = await (isDiff ? textsOfDiff : isZip ? textsOfZip : textsOfTar)(file);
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
