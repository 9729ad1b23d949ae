import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { Tree } from '../../formats/text-tree.js';
import { errorMessage, Failure, InputFailure } from '../../base/errors.js';
import type { DependenciesInput } from '../../plan/stage.js';
import type { Downloads } from '../downloads.js';
import { archiveSize, endOfArchive, headerOf, paddingAfter } from '../tar-layout.js';
import { cargoCrates } from './cargo-crates.js';
import { goModules } from './go-modules.js';
import { type Lock, type LockedFile, LockFault, type LockFormat } from './lock-format.js';
import { throwFailedFetches } from '../fetch-errors.js';

/** By the value of a recipe's `lock-file`. */
export const lockFormats: Record<DependenciesInput['lockFile'], LockFormat> = {
  'go.sum': goModules,
  'Cargo.lock': cargoCrates,
};

/** Locates a mistake in the user's source folder if there is one, and otherwise where the package is named. */
export function failureOf(
  { path, line, message }: LockFault,
  { owner, at, source }: Pick<DependenciesInput, 'owner' | 'at' | 'source'>,
): InputFailure {
  if (!path) return new InputFailure([{ at, message: `the source of ${owner} ${message}` }]);
  if (source.kind !== 'folder') {
    return new InputFailure([{ at, message: `${path}:${line} in the source of ${owner}: ${message}` }]);
  }
  return new InputFailure([{ at: { file: join(source.folder, path), line, column: 1 }, message }]);
}

export function readLock(input: DependenciesInput, source: Tree): Lock {
  try {
    return lockFormats[input.lockFile].read(source, input.within);
  } catch (error) {
    throw error instanceof LockFault ? failureOf(error, input) : error;
  }
}

/** Fetches the files of a lock, each from the first place that has it. */
export const fetcherOf =
  (input: DependenciesInput, lock: Lock, downloads: Downloads) =>
  async (file: LockedFile): Promise<string> => {
    const { title, line, pin, hash } = file;
    const misses: string[] = [];
    const note = (error: unknown): undefined => {
      if (error instanceof Failure) throw error;
      misses.push(errorMessage(error));
      return undefined;
    };
    const isMissing = !(await downloads.has(pin, hash));
    const folders = isMissing ? await file.folders?.(process.env).catch(note) : undefined;
    const mayAsk = isMissing && downloads.mayAskRegistries && !folders?.length;
    const { urls = [], ...overrides } =
      (mayAsk && (await file.locate({ env: process.env, downloads }).catch(note))) || {};
    const { source, owner, lockFile } = input;
    const place = source.kind === 'folder' ? join(source.folder, lock.path) : `${owner}'s ${lock.path}`;
    const { advice } = lockFormats[lockFile];
    return downloads.fetch(
      { ...pin, urls },
      { ...overrides, hash, folders, misses, advice, title: `${title}, which ${place}:${line} names` },
    );
  };

/** Fetches and checks every file of a lock, and gives them as the tar archive that becomes /build/dependencies. */
export async function fetchDependencies(
  input: DependenciesInput,
  lock: Lock,
  downloads: Downloads,
): Promise<{ size: number; open(): Readable }> {
  const fetch = fetcherOf(input, lock, downloads);
  const files = await lock.files(fetch);
  const outcomes = await Promise.allSettled(
    files.map(async (each) => {
      const file = await fetch(each);
      return { path: each.path, size: (await stat(file)).size, open: (): Readable => createReadStream(file) };
    }),
  );
  throwFailedFetches(outcomes);
  const members = [
    ...Object.entries(lock.texts).map(([path, text]) => ({
      ...{ path, size: Buffer.byteLength(text) },
      open: (): Readable => Readable.from([Buffer.from(text)]),
    })),
    ...outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : [])),
  ].map((member) => ({ ...member, type: 'file' as const, executable: false }));
  async function* bytes(): AsyncGenerator<Buffer> {
    for (const member of members) {
      yield headerOf(member);
      yield* member.open() as AsyncIterable<Buffer>;
      yield paddingAfter(member.size);
    }
    yield endOfArchive;
  }
  return { size: archiveSize(members), open: () => Readable.from(bytes(), { objectMode: false }) };
}
