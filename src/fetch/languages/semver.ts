import { byCodeUnit } from '../../base/system/digest.js';

const isNumber = (part: string): boolean => /^\d+$/.test(part);

function compareParts(a: string, b: string): number {
  if (isNumber(a) && isNumber(b)) return Number(BigInt(a) - BigInt(b));
  return Number(isNumber(b)) - Number(isNumber(a)) || byCodeUnit(a, b);
}

function partsOf(version: string): { numbers: string[]; prerelease: string[] } {
  const [, numbers = '', prerelease] = /^v?([\d.]*)(?:-([^+]*))?/.exec(version) ?? [];
  return { numbers: [...numbers.split('.'), '0', '0'].slice(0, 3), prerelease: prerelease?.split('.') ?? [] };
}

function compareLists(a: string[], b: string[]): number {
  const orders = a.slice(0, b.length).map((part, index) => compareParts(part, b[index] ?? ''));
  return orders.find(Boolean) ?? a.length - b.length;
}

/** The order of https://semver.org. A number that is left out is 0, and an end such as Go's "rc1" does not count. */
export function compareVersions(first: string, second: string): number {
  const [a, b] = [partsOf(first), partsOf(second)];
  return (
    compareLists(a.numbers, b.numbers) ||
    Number(a.prerelease.length === 0) - Number(b.prerelease.length === 0) ||
    compareLists(a.prerelease, b.prerelease)
  );
}
