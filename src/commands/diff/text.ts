import { firstFew } from '../../base/text/lists.js';
import { printable } from '../../base/text/printable.js';
import { formatBytes } from '../../base/text/units.js';
import type { RootFile, ShippedPackage } from '../../run/release/release.js';
import { type Change, type Changes, differingAspects, differingKeys } from './changes.js';
import type { Comparison } from './diff.js';

const linesShown = 50;

const arrow = (old: unknown, now: unknown): string => `${String(old)} → ${String(now)}`;

function sizeChange(old = 0, now = 0): string {
  if (old === now) return `${formatBytes(now)}, other content`;
  return `${arrow(formatBytes(old), formatBytes(now))} (${now > old ? '+' : '-'}${formatBytes(Math.abs(now - old))})`;
}

function fieldChanges<T extends object>(old: T, now: T): string {
  return differingKeys(old, now)
    .map((key) => `${String(key)} ${arrow(String(old[key]) || 'none', String(now[key]) || 'none')}`)
    .join(', ');
}

function packageChange(old: ShippedPackage, now: ShippedPackage): string {
  const keys = differingKeys(old, now);
  const version = keys.includes('version')
    ? [arrow(old.version ?? 'no version', now.version ?? 'no version')]
    : [now.version ?? [], keys.includes('result') ? 'other content' : []].flat();
  return [...version, ...(keys.includes('license') ? [`licence ${arrow(old.license, now.license)}`] : [])].join(', ');
}

function fileChange(old: RootFile, now: RootFile): string {
  const aspects = old.type === now.type ? differingAspects(old, now) : (['type'] as const);
  const worded = (key: keyof RootFile): string =>
    key === 'sha256'
      ? sizeChange(old.size, now.size)
      : key === 'capabilities'
        ? 'other capabilities'
        : `${key} ${arrow(old[key], now[key])}`;
  return aspects.map(worded).join(', ');
}

function fileAlone({ type, size, target, mode }: RootFile): string {
  const what = type === 'file' ? formatBytes(size ?? 0) : [type, target ?? []].flat().join(' ');
  // A new setuid or setgid bit is what a reviewer looks for.
  return mode.startsWith('0') ? what : `${what}, mode ${mode}`;
}

/** The comparison as text for release notes. Without `all`, a long section is cut. */
export function comparisonText(comparison: Comparison, all: boolean): string {
  const section = <T>(
    title: string,
    changes: Changes<T>,
    alone: (value: T) => string,
    changed: (old: T, now: T) => string,
  ): string[] => {
    if (!changes?.length) return [];
    const width = Math.min(
      40,
      changes.reduce((most, { name }) => Math.max(most, name.length), 0),
    );
    const line = ({ name, change, old, new: now }: Change<T>): string =>
      `${change.padEnd(7)}  ${name.padEnd(width)}  ${old !== null && now !== null ? changed(old, now) : alone((old ?? now)!)}`;
    const lines = firstFew(changes.map(line), all ? Infinity : linesShown, ', which --all lists.');
    return ['', title, ...lines.map((each) => `  ${each}`)];
  };
  const { packages, images, sizes, files, users, groups, kernel, partitions, obstacles, unknown } = comparison;
  const sections = [
    ...section(
      'Packages',
      packages,
      ({ version = '', license }) => `${version}${license ? ` (${license})` : ''}`.trim(),
      packageChange,
    ),
    ...section(
      'Images',
      images,
      ({ bytes }) => formatBytes(bytes),
      (old, now) => sizeChange(old.bytes, now.bytes),
    ),
    ...section('Sizes in the root', sizes, formatBytes, sizeChange),
    ...section('Users', users, ({ uid }) => `uid ${uid}`, fieldChanges),
    ...section('Groups', groups, ({ gid }) => `gid ${gid}`, fieldChanges),
    ...section('Kernel settings', kernel, String, arrow),
    ...section(
      'Partitions',
      partitions,
      ({ name, size }) => [name ?? [], formatBytes(size)].flat().join(', '),
      fieldChanges,
    ),
    ...section('Files', files, fileAlone, fileChange),
  ];
  const [old, now] = [comparison.old, comparison.new].map(({ folder, name, version }) =>
    version ? `${name} ${version}` : folder,
  );
  const verdict =
    comparison.installable === null
      ? 'Whether the new release can be installed over the old one is not known. Nothing that is known is against it.'
      : comparison.installable
        ? 'The new release can be installed over the old one.'
        : 'The new release cannot be installed over the old one:';
  const lines = [
    arrow(old, now),
    ...(sections.length > 0
      ? sections
      : ['', unknown.length > 0 ? 'Nothing that is known differs.' : 'No package, file or image differs.']),
    ...(unknown.length > 0 ? ['', 'Not known', ...unknown.map((each) => `  ${each}`)] : []),
    '',
    verdict,
    ...obstacles.map(({ message }) => `  ${message}`),
  ];
  return lines.map((line) => `${printable(line).trimEnd()}\n`).join('');
}
