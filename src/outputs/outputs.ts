import { createHash } from 'node:crypto';
import { accessSync, constants, createWriteStream, existsSync, statSync } from 'node:fs';
import { lstat, mkdir, readdir, readFile, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { byCodeUnit, digestOf, digestOfFile } from '../system/digest.js';
import { InputFailure } from '../errors.js';
import type { Output } from '../plan/stage.js';
import { isAbandoned, partialName, writeWhole } from '../system/whole-file.js';
import { readExtents } from '../archives/extents.js';
import { readMember } from '../archives/member.js';
import { readRecord, recordName, recordText, stampOf, type Written } from './record.js';
import { writeSparse } from './sparse-file.js';
import type { Needs } from '../runner/stage-runner.js';

export interface OutputFile {
  path: string;
  /** A disk image with more than 1 GiB of holes has none. Its block map has those of its content. */
  sha256?: string;
  bytes: number;
}

const sumsName = 'SHA256SUMS';

/** Refuses, before the long build, a folder that could not be written after it. */
export function checkOutputFolder(folder: string): void {
  const refuse = (why: string): InputFailure => new InputFailure(`${why}. Choose another folder with --output.`);
  let existing = folder;
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  if (!statSync(existing).isDirectory()) throw refuse(`${existing} is not a folder`);
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw refuse(`you cannot write in ${existing}`);
  }
}

async function isIntact(file: string, written: Written): Promise<boolean> {
  const stamp = stampOf(file);
  if (stamp === undefined) return false;
  return stamp === written.stamp || (written.sha256 !== undefined && (await digestOfFile(file)) === written.sha256);
}

async function assemble(
  { parts, extents }: Output,
  needs: Needs,
  into: string,
  signal: AbortSignal,
): Promise<Omit<Written, 'origin'>> {
  const archives = await Promise.all(parts.map(({ stage }) => needs.file(stage)));
  async function* content(): AsyncGenerator<Buffer> {
    for (const [index, { stage, member }] of parts.entries()) yield* readMember(archives[index]!, member, stage);
  }
  if (extents) {
    const list = await readExtents(await needs.file(extents.stage), extents.member, extents.stage);
    return { sha256: await writeSparse(into, list, content(), signal), bytes: list.size };
  }
  const hash = createHash('sha256');
  let bytes = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of content()) {
      hash.update(chunk);
      bytes += chunk.length;
      yield chunk;
    }
  }
  await pipeline(counted, createWriteStream(into, { highWaterMark: 4 << 20 }), { signal });
  return { sha256: hash.digest('hex'), bytes };
}

async function writeIfChanged(file: string, text: string): Promise<void> {
  if ((await readFile(file, 'utf8').catch(() => undefined)) !== text) await writeWhole(file, text);
}

/** Removes an output, and the folders that it leaves empty. What lies behind a link is outside the folder, and stays. */
async function removeOutput(folder: string, [name = '', ...below]: string[]): Promise<void> {
  const path = join(folder, name);
  const isFolder = (await lstat(path).catch(() => undefined))?.isDirectory();
  if (below.length === 0 && !isFolder) await rm(path, { force: true });
  if (below.length === 0 || !isFolder) return;
  await removeOutput(path, below);
  if ((await readdir(path)).length === 0) await rmdir(path);
}

/**
 * Brings the output folder up to date. Every new file is complete before the first takes its name, so a failure leaves
 * the earlier outputs as they were. `kept` names all that the manifest asks for: this tool's other files are removed.
 */
export async function writeOutputs(
  folder: string,
  outputs: Output[],
  kept: string[],
  needs: Needs,
  signal: AbortSignal,
): Promise<OutputFile[]> {
  await mkdir(folder, { recursive: true });
  for (const name of (await readdir(folder)).filter(isAbandoned)) await rm(join(folder, name), { force: true });
  const record = readRecord(folder);
  const fresh = new Map<string, string>();
  const update = async (output: Output): Promise<void> => {
    const { name, parts } = output;
    const sources = await Promise.all(parts.map(async ({ stage, member }) => [await needs.digest(stage), member]));
    const origin = digestOf(JSON.stringify(sources));
    const earlier = record.get(name);
    if (earlier?.origin === origin && (await isIntact(join(folder, name), earlier))) return;
    const partial = partialName(join(folder, name.replaceAll('/', '-')));
    fresh.set(name, partial);
    record.set(name, { origin, ...(await assemble(output, needs, partial, signal)) });
  };
  try {
    const failed = (await Promise.allSettled(outputs.map(update))).find((each) => each.status === 'rejected');
    if (failed) throw failed.reason;
    // These go first, since a new file may need the name of an old folder, or the reverse.
    for (const name of [...record.keys()].filter((each) => !kept.includes(each))) {
      await removeOutput(folder, name.split('/'));
      record.delete(name);
    }
    for (const name of fresh.keys()) await mkdir(dirname(join(folder, name)), { recursive: true });
    for (const [name, partial] of fresh) await rename(partial, join(folder, name));
  } finally {
    for (const partial of fresh.values()) await rm(partial, { force: true });
  }

  for (const [name, written] of record) {
    const file = join(folder, name);
    const current = outputs.some((output) => output.name === name);
    if (current || (await isIntact(file, written))) record.set(name, { ...written, stamp: stampOf(file) });
    else record.delete(name);
  }
  const sorted = new Map([...record].sort(([a], [b]) => byCodeUnit(a, b)));
  await writeIfChanged(join(folder, recordName), recordText(sorted));
  await writeIfChanged(
    join(folder, sumsName),
    [...sorted].flatMap(([name, { sha256 }]) => (sha256 ? [`${sha256}  ${name}\n`] : [])).join(''),
  );
  return [...sorted]
    .filter(([name]) => outputs.some((output) => output.name === name))
    .map(([name, { sha256, bytes }]) => ({ path: join(folder, name), sha256, bytes }));
}
