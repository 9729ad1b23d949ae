import { readFile } from 'node:fs/promises';
import { errorMessage, UnavailableFailure } from '../../base/errors.js';
import type { Settings } from '../../base/system/settings.js';
import { redact } from '../../base/text/redact.js';
import type { Downloads } from '../downloads.js';

const debiansOwn = 'https://security-tracker.debian.org/tracker/data/json';

/** The status of a vulnerability in one release of Debian. */
export interface ReleaseStatus {
  /** `open`, `resolved` or `undetermined`. */
  status: string;
  /** The first version with the fix, or 0 if the release was never affected. */
  fixed_version?: string;
  urgency?: string;
}

export interface TrackedIssue {
  description?: string;
  /** By code name, such as trixie or sid. Only the releases that Debian still supports are there. */
  releases: Record<string, ReleaseStatus | undefined>;
}

/** The issues of each source package, by their names: a CVE, or TEMP-… for one that has none yet. */
export type Tracker = Map<string, Record<string, TrackedIssue>>;

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const areTexts = (...values: unknown[]): boolean => values.every((each) => typeof (each ?? '') === 'string');

const isReleaseStatus = (value: unknown): boolean =>
  isMap(value) && typeof value.status === 'string' && areTexts(value.fixed_version, value.urgency);

const isIssue = (value: unknown): boolean =>
  isMap(value) &&
  areTexts(value.description) &&
  isMap(value.releases) &&
  Object.values(value.releases).every(isReleaseStatus);

/** Refuses empty or unrelated JSON, which would otherwise look like a list with no vulnerabilities. */
export function parseTracker(text: string): Tracker {
  const data: unknown = JSON.parse(text);
  const packages = isMap(data) ? Object.entries(data) : [];
  if (packages.length === 0) throw new Error('it lists no package');
  const [wrong] = packages.find(([, issues]) => !isMap(issues) || !Object.values(issues).every(isIssue)) ?? [];
  if (wrong !== undefined) throw new Error(`${JSON.stringify(wrong)} in it is not a package with its vulnerabilities`);
  return new Map(packages as [string, Record<string, TrackedIssue>][]);
}

/** The data of Debian's security tracker, or why it is not to be had. A copy that the user names must be readable. */
export async function readTracker(
  { securityTracker: copy, places }: Pick<Settings, 'securityTracker' | 'places'>,
  downloads: Pick<Downloads, 'readNow'>,
  signal?: AbortSignal,
): Promise<Tracker | { unread: string }> {
  const place = copy && places.includes('mirror') ? copy : places.includes('url') ? debiansOwn : undefined;
  const remedy = `Name a copy of ${debiansOwn} in EMBTK_SECURITY_TRACKER.`;
  if (!place) {
    return {
      unread: copy
        ? 'EMBTK_FETCH_FROM does not allow "mirror", which EMBTK_SECURITY_TRACKER is.'
        : `EMBTK_FETCH_FROM does not allow "url". ${remedy}`,
    };
  }
  try {
    return parseTracker(await (/^https?:\/\//i.test(place) ? downloads.readNow(place) : readFile(place, 'utf8')));
  } catch (error) {
    signal?.throwIfAborted();
    const [reason] = errorMessage(error).split('\n');
    if (place !== copy) return { unread: `Debian's security tracker cannot be read: ${reason}. ${remedy}` };
    throw new UnavailableFailure(`Cannot read the security tracker's data in ${redact(place)}: ${reason}.\n${remedy}`);
  }
}
