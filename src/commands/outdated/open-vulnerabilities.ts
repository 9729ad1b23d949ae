import { type DebianOrigin, isLaterRelease, isNewer, originsOf } from '../../fetch/debian/origin.js';
import { compareDebianVersions } from '../../formats/debian-version.js';
import type { RecipePart } from '../../load/recipe/recipe.js';
import type { ReleaseStatus, TrackedIssue } from '../../fetch/debian/security-tracker.js';
import { byCodeUnit } from '../../base/system/digest.js';

/** A vulnerability that a recipe has, as far as Debian's security tracker tells. */
export interface OpenVulnerability {
  id: string;
  /** `undetermined` is one that Debian has not yet judged for this package. */
  status: 'open' | 'undetermined';
  /** Debian's own, such as `unimportant` or `not yet assigned`. */
  urgency?: string;
  /** A package of Debian's with the fix: that of the recipe's suite, or else the oldest. Null if none has one. */
  fixedIn: { suite: string; version: string } | null;
  description?: string;
}

/** What a recipe takes from one of Debian's packages. */
export interface DebianUsage {
  /** Where the source comes from. */
  origin: DebianOrigin;
  /** The package whose changes it has in full, if any. */
  revision?: DebianOrigin;
  /** What Debian's patches for this release fix. A recipe that has only the project's own source lacks those. */
  patchedByDebian: string[];
}

/** A binary package has all of Debian's changes, and so has a recipe that applies the whole series. */
export function wholeRevision(recipe: RecipePart, origin: DebianOrigin): DebianOrigin | undefined {
  if (origin.type === 'deb' || !origin.version.includes('-')) return origin;
  const pins = (recipe.patches ?? []).flatMap((patch) =>
    'pin' in patch && (patch.apply.length === 0 || patch.apply.includes('debian/patches/series')) ? [patch.pin] : [],
  );
  return originsOf(pins).find(({ name }) => name === origin.name);
}

/** Debian's first upload of a release, to unstable or to a stable suite. Its fixes are the project's own. */
const isFirstUpload = (version: string): boolean => /^[^-]*$|-(0\.1|1|(0\+|1~)(deb\d+u|bpo\d+\+)1)$/.test(version);

/** In the tracker, a version with no epoch has epoch 0. The epoch of a pin that is not from a lock is unknown. */
const isAfter = (fixed: string, pinned: string): boolean =>
  isNewer(pinned.includes(':') && !fixed.includes(':') ? `0:${fixed}` : fixed, pinned);

function hasFix(id: string, fixed: string, { origin, revision, patchedByDebian }: DebianUsage): boolean {
  if (fixed === '0') return true;
  if (revision && !isAfter(fixed, revision.version)) return true;
  if (patchedByDebian.includes(id)) return false;
  if (isLaterRelease(fixed, origin.version)) return !isAfter(fixed, origin.version);
  return isLaterRelease(origin.version, fixed) || isFirstUpload(fixed);
}

function firstFix({ releases }: TrackedIssue, id: string, taken: DebianUsage): OpenVulnerability['fixedIn'] {
  const fixes = Object.entries(releases).flatMap(([suite, { status, fixed_version: version } = {} as ReleaseStatus]) =>
    status === 'resolved' && version && !hasFix(id, version, taken) ? [{ suite, version }] : [],
  );
  const [oldest = null] = fixes.toSorted((a, b) => compareDebianVersions(a.version, b.version));
  return fixes.find(({ suite }) => suite === taken.origin.suite) ?? oldest;
}

/** The issues that the source has, before the recipe's own patches are read for what they fix. */
export function openIn(issues: Record<string, TrackedIssue>, taken: DebianUsage): OpenVulnerability[] {
  const found = Object.entries(issues).flatMap(([id, issue]): OpenVulnerability[] => {
    const { releases, description } = issue;
    // The tracker drops a release that is no longer supported. Unstable's fixed version holds for every release.
    const [own, ofPatches] = [taken.origin, taken.revision].map(
      (each) => each && (releases[each.suite] ?? releases.sid),
    );
    const isFixed = (standing?: ReleaseStatus): boolean =>
      standing?.status === 'resolved' && hasFix(id, standing.fixed_version ?? '0', taken);
    if (isFixed(own) || isFixed(ofPatches)) return [];
    const status = !own || own.status === 'undetermined' ? 'undetermined' : 'open';
    return [{ id, status, urgency: own?.urgency, fixedIn: firstFix(issue, id, taken), description }];
  });
  return found.sort((a, b) => byCodeUnit(a.id, b.id));
}
