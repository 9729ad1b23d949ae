import { createReadStream, existsSync } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { digestOf, digestOfFile } from '../system/digest.js';
import { errorCode } from '../errors.js';
import type { Checkout } from '../recipe/source.js';
import { partialName } from '../system/whole-file.js';
import { limiter } from '../network/limiter.js';
import type { Content } from './local-tree.js';
import { identityOf, type LockEntry, readLock, type SourceName, writeLock } from './lock-file.js';
import { unwritable } from './miss.js';
import { withoutLogin } from '../text/redact.js';
import { isPath, unavailable } from './version-control.js';
import { pathAt } from '../yaml/paths.js';
import { makePrivateFolder } from '../system/private-folder.js';
import type { FetchPlace } from '../system/settings.js';

export interface CheckoutOptions {
  lockFile: string;
  /** The download folder. */
  folder: string;
  /** Leaves only the download cache and repositories on this machine. */
  offline?: boolean;
  /** A repository on a server is a `url`. */
  places?: readonly FetchPlace[];
  signal?: AbortSignal;
}

export interface ResolvedCheckout {
  digest: string;
  content(): Promise<Content>;
}

/** What `lock` did to one source. */
export interface LockChange {
  before?: LockEntry;
  after?: LockEntry;
}

/** The pin is part of it, so that a pin that was edited by hand is never served from the old one's cache. */
const digestOfEntry = ({ pinned, sha256 }: LockEntry): string => digestOf(`checkout 1 ${pinned} ${sha256}`);

/** Git and Subversion sources, each pinned in the lock file on first use and kept as a tar archive. */
export class Checkouts {
  private readonly resolved = new Map<string, Promise<ResolvedCheckout>>();
  private readonly oneWriter = limiter(1);
  private readonly fewClients = limiter(4);
  private lock?: Map<string, LockEntry>;

  constructor(private readonly options: CheckoutOptions) {}

  /** For a source that is pinned, nothing is fetched until `content` is called. */
  resolve(checkout: Checkout): Promise<ResolvedCheckout> {
    const identity = identityOf(this.nameOf(checkout));
    const resolving =
      this.resolved.get(identity) ??
      this.entryOf(checkout, identity).then((entry): ResolvedCheckout => {
        let content: Promise<Content> | undefined;
        return { digest: digestOfEntry(entry), content: () => (content ??= this.contentOf(checkout, entry)) };
      });
    this.resolved.set(identity, resolving);
    return resolving;
  }

  /**
   * Pins `moving` anew, leaves the others of `all` as they are, pinned or not, and drops the rest. On a failure the file
   * stays as it was.
   */
  async relock(all: Checkout[], moving: Checkout[]): Promise<LockChange[]> {
    const { lockFile } = this.options;
    const old = readLock(lockFile);
    const byIdentity = (checkouts: Checkout[]): Map<string, Checkout> =>
      new Map(checkouts.map((checkout) => [identityOf(this.nameOf(checkout)), checkout]));
    const moved = byIdentity(moving);
    const wanted = new Map([...byIdentity(all)].filter(([identity]) => old.has(identity) || moved.has(identity)));
    const changes = await Promise.all(
      [...wanted].map(async ([identity, checkout]) => {
        const before = old.get(identity);
        const after = before && !moved.has(identity) ? before : await this.fetch(checkout);
        // A Subversion repository has one counter, which commits to other projects move too.
        const unchanged = before?.system === 'svn' && before.sha256 === after.sha256;
        return { before, after: unchanged ? before : after };
      }),
    );
    if (old.size + wanted.size > 0)
      await writeLock(
        lockFile,
        changes.map(({ after }) => after),
      );
    const dropped = [...old].filter(([identity]) => !wanted.has(identity)).map(([, before]) => ({ before }));
    return [...changes, ...dropped];
  }

  private async entryOf(checkout: Checkout, identity: string): Promise<LockEntry> {
    const { lockFile } = this.options;
    const known = (this.lock ??= readLock(lockFile)).get(identity);
    if (known) return known;
    const fetched = await this.fetch(checkout);
    return this.oneWriter(async () => {
      // Another build may have pinned something meanwhile.
      const lock = readLock(lockFile);
      if (!lock.has(identity)) await writeLock(lockFile, lock.set(identity, fetched).values());
      return lock.get(identity) ?? fetched;
    });
  }

  private async contentOf(checkout: Checkout, entry: LockEntry): Promise<Content> {
    const file = this.archiveOf(entry);
    if (!existsSync(file) || (await digestOfFile(file)) !== entry.sha256) {
      const { sha256 } = await this.fetch(checkout, entry.pinned);
      if (sha256 !== entry.sha256) {
        const found = `${entry.pinned} of ${entry.url} has sha256 ${sha256}, but ${this.options.lockFile} says`;
        throw unavailable(checkout, `${found} ${entry.sha256}. If the change is meant, run "embtk-docker lock".`);
      }
    }
    return { digest: digestOfEntry(entry), size: (await stat(file)).size, open: () => createReadStream(file) };
  }

  private async fetch(checkout: Checkout, pinned?: string): Promise<LockEntry> {
    const { folder, offline, places, signal } = this.options;
    const name = this.nameOf(checkout);
    const url = addressOf(checkout);
    const serversBarred = offline
      ? 'this run is offline. Run "embtk-docker fetch" with a network first.'
      : places?.includes('url') === false
        ? `EMBTK_FETCH_FROM allows only ${places.join(', ')}. Add url to it.`
        : undefined;
    const exportTree =
      name.system === 'git' ? (await import('./git.js')).exportGit : (await import('./subversion.js')).exportSubversion;
    const scratch = partialName(resolve(folder, 'checkouts-v1', name.system));
    const into = join(scratch, 'tree.tar');
    try {
      makePrivateFolder(this.options.folder);
      await mkdir(scratch, { recursive: true });
      const job = { url, ref: name.ref, pinned, into, scratch, at: checkout.at, serversBarred, signal };
      const entry = { ...name, pinned: await this.fewClients(() => exportTree(job)), sha256: await digestOfFile(into) };
      await rename(into, this.archiveOf(entry));
      return entry;
    } catch (error) {
      throw errorCode(error) === undefined ? error : unwritable(folder, error);
    } finally {
      await rm(scratch, { recursive: true, force: true }).catch(() => undefined);
    }
  }

  private archiveOf(entry: LockEntry): string {
    return join(this.options.folder, 'checkouts-v1', `${digestOfEntry(entry)}.tar`);
  }

  /** A relative path stays relative, so that the lock file is the same in every copy of a project. */
  nameOf(checkout: Checkout): SourceName {
    const { system, url, ref, revision } = checkout;
    const address = addressOf(checkout);
    const isRelative = isPath(url) && !isAbsolute(url);
    return {
      system,
      url: isRelative ? relative(dirname(this.options.lockFile), address) || '.' : withoutLogin(address),
      ref: String((system === 'git' ? ref : revision) ?? 'HEAD'),
    };
  }
}

/** The URL or absolute path of the tree. A Subversion branch is a folder of its repository. */
function addressOf({ system, url, ref, at }: Checkout): string {
  const repository = isPath(url) ? pathAt(at, url) : url;
  return system === 'svn' && ref ? `${repository.replace(/\/+$/, '')}/${ref.replace(/^\/+|\/+$/g, '')}` : repository;
}
