import type { Place, Problem } from '../../base/errors.js';
import { withoutLogin } from '../../base/text/redact.js';
import { digestOf } from '../../base/system/digest.js';
import { refuse } from '../../base/yaml/shape.js';
import type { DownloadKeys, Pin, PinRequest, Role } from './pin.js';

/** A URL's name in the lock. The query is hashed: it may hold a token, but may also be all that tells two files apart. */
function entryOfUrl(url: string): string {
  const query = /\?.*/.exec(url)?.[0];
  return withoutLogin(url) + (query ? `#${digestOf(query).slice(0, 12)}` : '');
}

/** What these keys ask of the lock. Undefined if they state their own hash, or name nothing. */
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

export function pinOf(keys: DownloadKeys & { sha256: string }): Pin {
  const { url: urls = [], snapshot } = keys;
  const sha256 = keys.sha256.toLowerCase();
  const [name, suite, component] = keys.apt?.split('/') ?? [];
  const apt = name && suite ? { name, suite, ...(component && { component }) } : undefined;
  return { sha256, file: keys.file ?? (fileOfUrl(urls[0]) || sha256), urls, apt, snapshot };
}

export const needsHash = 'a download needs a valid "sha256".';

/** The pin that these keys state. If they leave it to the lock, it holds only the request, for `applyLocks`. */
export function readPin(keys: DownloadKeys, role: Role, at: Place, problems: Problem[]): Pin | undefined {
  const short = (['debian', 'debian-binary'] as const).find((key) => keys[key]);
  const others = ['debian-binary', 'sha256', 'file', 'apt', 'snapshot'] as const;
  const stray = short && others.find((key) => key !== short && keys[key]);
  if (stray) return refuse(problems, at, `"${short}" takes its file from the lock. Remove it, or "${stray}".`);
  const request = requestOf(keys, role);
  if (request) return { sha256: '', file: '', urls: [], pending: { request, keys, at } };
  if (!keys.sha256) return refuse(problems, at, `${needsHash} Run sha256sum on the file.`);
  if (keys.apt && !keys.file && !keys.url?.length) return refuse(problems, at, '"apt" needs "file". Add its name.');
  return pinOf({ ...keys, sha256: keys.sha256 });
}
