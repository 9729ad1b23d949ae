import { scalar } from './scalars.js';
import type { Shape } from './shape.js';

const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

/** Reads 65536, 0x10000, 64K, 64KB and 64KiB alike: flash is measured in powers of two, whatever the spelling. */
export function parseSize(typed: string): number | undefined {
  const [, number, unit = 'b'] = /^(0x[\da-f]+|\d+(?:\.\d+)?) ?(b|[kmgt](?:i?b)?)?$/.exec(typed.toLowerCase()) ?? [];
  const bytes = Number(number) * 1024 ** 'bkmgt'.indexOf(unit.charAt(0));
  return Number.isSafeInteger(Math.floor(bytes)) ? Math.floor(bytes) : undefined;
}

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}

export const size: Shape<number> = scalar('a size, such as 64KiB or 8MiB', { type: ['string', 'integer'] }, parseSize);
