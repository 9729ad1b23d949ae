import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { digestOf } from '../../base/system/digest.js';
import { fileUpload, type Upload } from '../engine/uploads.js';
import { errorMessage, Failure, InputFailure, orFail } from '../../base/errors.js';
import { readText } from '../../base/yaml/text-file.js';
import type { Lock } from '../../fetch/languages/lock-format.js';
import type { Tree } from '../../formats/text-tree.js';
import type { Source } from '../../load/recipe/source.js';
import type { DependenciesInput, Input } from '../../plan/stage.js';
import type { Checkouts } from '../../fetch/vcs/checkouts.js';
import type { Downloads } from '../../fetch/downloads.js';
import { type Content, contentOfBytes, readLocalFile } from '../../fetch/local/local-file.js';
import { type PrivatePath, readTree } from '../../fetch/local/local-tree.js';
import { withoutComments } from '../../formats/shell-comments.js';
import { fingerprintOf, readSecret } from './secrets.js';
import { cached } from '../../base/cached.js';

/** Any input but another stage's result. */
export type OwnInput = Exclude<Input, { kind: 'result' }>;

/** An input's digest, and its bytes, which may have to be fetched. */
export interface PreparedInput {
  digest: string;
  upload(path: string): Promise<Upload>;
  /** For a folder: its private files and folders, whose modes the archive does not keep. */
  closed?: PrivatePath[];
  /** For a folder: what it holds. */
  paths?: string[];
}

export interface InputSources {
  downloads(): Promise<Downloads>;
  checkouts(): Promise<Checkouts>;
  /** What is never part of a folder that is an input: the outputs, the cache and the files of secrets. */
  exclude: string[];
  signal?: AbortSignal;
}

function preparedOf(content: Content): PreparedInput {
  return {
    digest: content.digest,
    upload: (path) => Promise.resolve({ path, size: content.size, open: () => content.open() }),
  };
}

const inMemory = (text: string): PreparedInput => preparedOf(contentOfBytes(Buffer.from(text)));

/** Reads the inputs of stages, each once. */
export class Inputs {
  private readonly known = new Map<string, Promise<PreparedInput>>();
  private readonly locks = new Map<string, Promise<Lock>>();

  constructor(private readonly sources: InputSources) {}

  read(input: OwnInput): Promise<PreparedInput> {
    const identity = input.kind === 'text' ? `text ${input.text}` : JSON.stringify(input);
    return cached(this.known, identity, () => this.load(input));
  }

  /** A folder as it is at this moment. Nothing is remembered, so it may still be edited before its stage reads it. */
  treeNow({ folder, role, omit }: Extract<Input, { kind: 'folder' }>): ReturnType<typeof readTree> {
    const { exclude, signal } = this.sources;
    return readTree(folder, { role, omit, exclude, signal, checkedOut: true });
  }

  /** What the lock in a package's source says. A source that is not local is fetched for it. */
  lockOf(input: DependenciesInput): Promise<Lock> {
    return cached(this.locks, JSON.stringify(input), async () => {
      const { lockFormats, readLock } = await import('../../fetch/languages/dependencies.js');
      const tree = await this.treeOf(input.source, lockFormats[input.lockFile].reads).catch((error: unknown) => {
        if (error instanceof Failure) throw error;
        const remedy = 'It must be a zip, or a tar archive that is plain or packed by gzip, xz or bzip2.';
        const message = `cannot read ${input.lockFile} from the source of ${input.owner}: ${errorMessage(error)}. ${remedy}`;
        throw new InputFailure([{ at: input.at, message }]);
      });
      return readLock(input, tree);
    });
  }

  /** The files of a source as its stage unpacks them. Those that match `only` have their text. */
  async treeOf(source: Source, only: RegExp): Promise<Tree> {
    const { treeOfArchive, treeOfTar, withoutTop } = await import('../../formats/text-tree.js');
    if (source.kind === 'archive' || source.kind === 'download') {
      const file = 'file' in source ? source.file : await (await this.sources.downloads()).fetch(source.pin);
      return withoutTop(await treeOfArchive(file, undefined, only));
    }
    const prepared = await this.read(source.kind === 'folder' ? { ...source, role: 'source' } : source);
    return treeOfTar((await prepared.upload('source')).open(), undefined, only);
  }

  private async load(input: OwnInput): Promise<PreparedInput> {
    const { sources } = this;
    switch (input.kind) {
      case 'text':
        return inMemory(input.text);
      case 'script':
        return inMemory(withoutComments(readFileSync(input.file, 'utf8')));
      case 'file':
        return preparedOf(await readLocalFile(input.file, sources.signal));
      case 'text-file':
        return inMemory(orFail((problems) => readText(input.file, problems)));
      case 'secret': {
        const bytes = readSecret(input);
        // ssh-keygen refuses a key that others can read. BuildKit gives a secret the same mode.
        const file = { size: bytes.length, mode: 0o400, open: (): Readable => Readable.from([bytes]) };
        return { digest: await fingerprintOf(bytes, input.salt), upload: (path) => Promise.resolve({ path, ...file }) };
      }
      case 'download':
        return {
          digest: input.pin.sha256,
          upload: async (path) => fileUpload(path, await (await sources.downloads()).fetch(input.pin)),
        };
      case 'folder': {
        const tree = await this.treeNow(input);
        return { ...preparedOf(tree), closed: tree.closed, paths: tree.paths };
      }
      case 'dependencies': {
        const upload = async (path: string): Promise<Upload> => {
          const lock = await this.lockOf(input);
          const { fetchDependencies } = await import('../../fetch/languages/dependencies.js');
          return { path, ...(await fetchDependencies(input, lock, await sources.downloads())) };
        };
        // The source's digest covers the lock, so a cached stage needs no download. The 1 is the version of the
        // archive's layout.
        return { digest: digestOf(`dependencies 1 ${input.lockFile}`), upload };
      }
      case 'commit':
        return inMemory((await (await sources.checkouts()).resolve(input.checkout)).pinned);
      case 'checkout': {
        const resolved = await (await sources.checkouts()).resolve(input.checkout);
        const upload = async (path: string): Promise<Upload> => {
          const tree = await resolved.content();
          return { path, size: tree.size, open: () => tree.open() };
        };
        return { digest: resolved.digest, upload };
      }
    }
  }
}
