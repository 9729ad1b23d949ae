import type { Place, Problem } from '../../base/errors.js';
import { withoutLogin } from '../../base/text/redact.js';
import { digestOf } from '../../base/system/digest.js';
import { type RecordOf, refuse } from '../../base/yaml/shape.js';
import { lockBeside, readLockFile } from './lock-file.js';
import type { Pin, pinFields } from './pin.js';

export type DownloadKeys = RecordOf<typeof pinFields>;

/** A Debian source package has a file for each. */
export type Role = 'source' | 'patches';

/** A download that a lock is to pin. `entry` is its name there. */
export type PinRequest = { entry: string } & (
  | { kind: 'url'; urls: string[] }
  | { kind: 'debian'; part: Role | 'binary'; name: string; suite?: string; component?: string }
);

/** A mistake that `lock` mends, in the lock of the file that `at` is in. */
export interface Unpinned extends Problem {
  at: Place;
  unpinned: true;
}

export const isUnpinned = (problem: Problem): problem is Unpinned => 'unpinned' in problem;

export function refuseUnpinned(problems: Problem[], at: Place, message: string): undefined {
  const problem: Unpinned = { at, message, unpinned: true };
  problems.push(problem);
  return undefined;
}

/** A query may hold a token, and may also be all that tells two files apart. */
function entryOfUrl(url: string): string {
  const query = /\?.*/.exec(url)?.[0];
  return withoutLogin(url) + (query ? `#${digestOf(query).slice(0, 12)}` : '');
}

/** Undefined for keys that are a pin by themselves, or that name nothing. */
export function requestOf(keys: DownloadKeys, role: Role): PinRequest | undefined {
  if (keys.sha256) return undefined;
  const named = keys.debian ?? keys['debian-binary'];
  if (!named) return keys.url?.[0] ? { kind: 'url', entry: entryOfUrl(keys.url[0]), urls: keys.url } : undefined;
  const [name = '', suite, component] = named.split('/');
  const part = keys.debian ? role : 'binary';
  return {
    kind: 'debian',
    entry: `debian${part === 'source' ? '' : `-${part}`}:${named}`,
    part,
    name,
    suite,
    component,
  };
}

export const fileOfUrl = (url = ''): string => url.replace(/[?#].*/, '').replace(/^https?:\/\/[^/]*(.*\/)?/, '');

function pinOf(keys: DownloadKeys & { sha256: string }): Pin {
  const { url: urls = [], snapshot } = keys;
  const sha256 = keys.sha256.toLowerCase();
  const [name, suite, component] = keys.apt?.split('/') ?? [];
  const apt = name && suite ? { name, suite, ...(component && { component }) } : undefined;
  return { sha256, file: keys.file ?? (fileOfUrl(urls[0]) || sha256), urls, apt, snapshot };
}

const needsHash = 'a download needs a valid "sha256".';

function fromLock(keys: DownloadKeys, request: PinRequest, at: Place, problems: Problem[]): Pin | undefined {
  const { entry, kind } = request;
  const lock = readLockFile(lockBeside(at.file), problems);
  if (!lock) return undefined;
  const found = lock.downloads.get(entry);
  if (!found) {
    const mistake = kind === 'url' ? `${needsHash} Add what sha256sum prints, or run` : `${entry} is not pinned. Run`;
    return refuseUnpinned(problems, at, `${mistake} "embtk-docker lock".`);
  }
  const { version, url, ...hashes } = found;
  const inArchive = url && { url: [...(keys.url ?? []), url], file: fileOfUrl(url) };
  return { ...pinOf({ ...keys, ...hashes, ...inArchive }), locked: { namedIn: at.file, entry, version } };
}

/** The pin that these keys state, or that the lock beside their file has for them. */
export function readPin(keys: DownloadKeys, role: Role, at: Place, problems: Problem[]): Pin | undefined {
  const short = (['debian', 'debian-binary'] as const).find((key) => keys[key]);
  const others = ['debian-binary', 'sha256', 'file', 'apt', 'snapshot'] as const;
  const stray = short && others.find((key) => key !== short && keys[key]);
  if (stray) return refuse(problems, at, `"${short}" takes its file from the lock. Remove it, or "${stray}".`);
  const request = requestOf(keys, role);
  if (request) return fromLock(keys, request, at, problems);
  if (!keys.sha256) return refuse(problems, at, `${needsHash} Run sha256sum on the file.`);
  if (keys.apt && !keys.file && !keys.url?.length) return refuse(problems, at, '"apt" needs "file". Add its name.');
  return pinOf({ ...keys, sha256: keys.sha256 });
}
