import { errorMessage, Failure, InputFailure, orFail, type Problem, UnavailableFailure } from '../../base/errors.js';
import { compareDebianVersions, isVersionOf, upstreamVersion } from '../../formats/debian-version.js';
import { fileOfUrl } from '../../load/recipe/download.js';
import { lockBeside, type LockedDownload } from '../../load/recipe/lock-file.js';
import { requestsOfFile, type StatedRequest } from './pin-requests.js';
import { type DebianFile, type DebianRequest, listedFiles, sha1OfFile } from '../debian/archive.js';
import type { Downloads } from '../downloads.js';
import { changeLock, openLock } from './write-lock.js';

export interface PinChange {
  lockFile: string;
  entry: string;
  before?: LockedDownload;
  after?: LockedDownload;
}

export interface Pinning {
  downloads: Downloads;
  /** The release of Debian for a request that names none. */
  suite: string;
  /** For a file that may have mistakes: a download that seems gone may only be unreadable, so its pin stays. */
  keepsUnused?: boolean;
  warn(message: string): void;
}

const fits = ({ version }: Pick<LockedDownload, 'version'>, request: StatedRequest): boolean =>
  !version || !request.version || isVersionOf(upstreamVersion(version), request.version);

/** The files that a pin may move to, the newest first. */
async function candidates(request: StatedRequest & DebianRequest, pinning: Pinning): Promise<DebianFile[]> {
  const { entry, name, part, at, version, suite = pinning.suite } = request;
  const listed = await listedFiles(pinning.downloads.debian, { ...request, suite }, (error, updates) =>
    pinning.warn(`the updates in ${updates} were not looked at: ${errorMessage(error)}.`),
  ).catch((error: unknown) => {
    if (error instanceof Failure) throw error;
    const remedy = 'Check the network, name a mirror in EMBTK_DEBIAN_MIRROR, or give the source a "url" instead.';
    throw new UnavailableFailure(`Cannot pin ${entry}: ${errorMessage(error)}.\n${remedy}`);
  });
  const [newest] = listed;
  if (!newest) {
    const what = { source: 'source package', patches: 'patches for a source package', binary: 'binary package' }[part];
    const message = `${suite} has no ${what} "${name}". Check the name; outside main, write ${name}/${suite}/COMPONENT.`;
    throw new InputFailure([{ at, message }]);
  }
  if (!fits(newest, request) && part !== 'patches') {
    pinning.warn(`${suite} has ${name} ${upstreamVersion(newest.version)}, and "version" asks for ${version}.`);
  }
  return listed.filter((file) => fits(file, request));
}

/** Takes the newest file that downloads. A pin that still fits never moves back. */
async function pinDebian(
  request: StatedRequest & DebianRequest,
  kept: LockedDownload | undefined,
  pinning: Pinning,
): Promise<LockedDownload> {
  const { entry, name, at } = request;
  let failure: Error | undefined;
  const missed = new Map<string, string>();
  for (const { version, url, sha256, suite, component } of await candidates(request, pinning)) {
    if (kept && (kept.sha256 === sha256 || compareDebianVersions(version, kept.version ?? '') <= 0)) break;
    const apt = { name, suite, ...(component !== 'main' && { component }) };
    try {
      const file = await pinning.downloads.fetchAnew({ sha256, file: fileOfUrl(url), urls: [url], apt });
      kept = { version, url, sha256, apt: Object.values(apt).join('/'), snapshot: await sha1OfFile(file) };
      missed.delete(sha256);
      break;
    } catch (error) {
      if (!(error instanceof UnavailableFailure)) throw error;
      failure ??= error;
      missed.set(sha256, version);
    }
  }
  const message = `Debian has no version ${request.version} of ${name}. Change "version", or name another suite.`;
  if (!kept) throw failure ?? new InputFailure([{ at, message }]);
  if (missed.size > 0)
    pinning.warn(`${entry} has newer files that do not download: ${[...missed.values()].join(', ')}.`);
  return kept;
}

/** A lock has one pin for a name, so two versions cannot share one. */
function distinct(requests: StatedRequest[], problems: Problem[]): StatedRequest[] {
  const found = new Map<string, StatedRequest>();
  for (const request of requests) {
    const { entry, version, at, kind } = request;
    const other = found.get(entry)?.version;
    if (!other) found.set(entry, request);
    else if (kind === 'debian' && version && !isVersionOf(version, other) && !isVersionOf(other, version)) {
      const message = `${entry} stands for versions ${other} and ${version}. Name another suite for one of them.`;
      problems.push({ at, message });
    }
  }
  return [...found.values()];
}

/**
 * Makes the lock beside a manifest or recipe hold what that file names, and nothing else. The Debian packages that
 * `moves` chooses go to their newest files. A URL keeps its first hash: other bytes at one address are a fault.
 */
export async function pinFile(file: string, moves: (entry: string) => boolean, pinning: Pinning): Promise<PinChange[]> {
  const requests = orFail((problems) => distinct(requestsOfFile(file, problems), problems));
  const lockFile = lockBeside(file);
  const old = openLock(lockFile).downloads;
  const pin = async (request: StatedRequest): Promise<[string, LockedDownload]> => {
    const before = old.get(request.entry);
    const kept = before && fits(before, request) ? before : undefined;
    if (kept && (request.kind === 'url' || !moves(request.entry))) return [request.entry, kept];
    if (request.kind === 'debian') return [request.entry, await pinDebian(request, kept, pinning)];
    return [request.entry, { sha256: await pinning.downloads.learnHash(request.urls) }];
  };
  const downloads = new Map([...(pinning.keepsUnused ? old : []), ...(await Promise.all(requests.map(pin)))]);
  const changes = [...new Set([...downloads.keys(), ...old.keys()])].map((entry) => ({
    ...{ lockFile, entry },
    before: old.get(entry),
    after: downloads.get(entry),
  }));
  if (changes.some(({ before, after }) => before !== after)) await changeLock(lockFile, { downloads });
  return changes;
}

export function describePinChange({ entry, before, after }: PinChange): string {
  const pinOf = ({ version, sha256 }: LockedDownload): string => version ?? `sha256 ${sha256}`;
  if (!after) return `${entry}: no longer used`;
  if (!before) return `${entry}: pinned to ${pinOf(after)}`;
  return before === after
    ? `${entry}: stays at ${pinOf(after)}`
    : `${entry}: moved from ${pinOf(before)} to ${pinOf(after)}`;
}
