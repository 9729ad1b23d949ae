import { compareDebianVersions, upstreamVersion } from '../../formats/debian-version.js';
import type { Pin } from '../../load/recipe/pin.js';

/** The package of Debian's that some pins come from. */
export interface DebianOrigin {
  name: string;
  /** The release, and not its updates. */
  suite: string;
  component?: string;
  type: 'deb' | 'deb-src';
  /** For a pin that is not from a lock, this comes from the file's name: no epoch, and revision 0 for a tarball. */
  version: string;
}

const withoutEpoch = (version: string): string => version.replace(/^\d+:/, '');

function versionOf({ locked, file }: Pin): string | undefined {
  const named = /^[^_]+_([^_]+?)(?:_\w+\.deb|\.diff\.gz|(?:(\.orig)(?:-[\w-]+)?|\.debian)?\.tar\.\w+)$/;
  const [, version, isTarball] = named.exec(file.replace(/%(2b|7e)/gi, decodeURIComponent)) ?? [];
  return locked?.version ?? (isTarball ? `${version}-0` : version);
}

const isChanges = ({ file }: Pin): boolean => /\.(debian\.tar|diff)\.\w+$/.test(file);

/** Revisions of one release share its tarball, so the version of the patches tells which revision a recipe has. */
function versionAmong(pins: Pin[]): string {
  const newestOf = (some: Pin[]): string | undefined =>
    some
      .flatMap((pin) => versionOf(pin) ?? [])
      .reduce<string | undefined>((a, b) => (!a || isNewer(b, a) ? b : a), undefined);
  const [ofAll = '', ofPatches] = [newestOf(pins), newestOf(pins.filter(isChanges))];
  return ofPatches && !isLaterRelease(ofAll, ofPatches) ? ofPatches : ofAll;
}

/** Each package once. */
export function originsOf(pins: Pin[]): (DebianOrigin & { pins: Pin[] })[] {
  const origins = new Map<string, DebianOrigin & { pins: Pin[] }>();
  for (const pin of pins) {
    const version = versionOf(pin);
    if (!pin.apt || !version) continue;
    const { name, component } = pin.apt;
    const suite = pin.apt.suite.replace(/-(security|updates)$/, '');
    const type = pin.file.endsWith('.deb') ? 'deb' : 'deb-src';
    const key = [name, suite, type].join();
    const origin = origins.get(key) ?? { name, suite, component, type, version, pins: [] };
    origin.pins.push(pin);
    origin.version = versionAmong(origin.pins);
    origins.set(key, origin);
  }
  return [...origins.values()];
}

/** Epochs count only where both are known. */
export function isNewer(version: string, than: string): boolean {
  const [a, b] = [version, than].every((each) => each.includes(':'))
    ? [version, than]
    : [withoutEpoch(version), withoutEpoch(than)];
  return compareDebianVersions(a, b) > 0;
}

/** Whether Debian's `version` is of a later release of the project than `than`. */
export function isLaterRelease(version: string, than: string): boolean {
  return compareDebianVersions(`${upstreamVersion(version)}-0`, `${upstreamVersion(than)}-0`) > 0;
}
