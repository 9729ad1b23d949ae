import type { ImageLimits } from '../load/catalogue/image-limits.js';
import type { Call } from './rootfs/settings.js';
import { type Input, shippedScript } from './stage.js';

export const listingScript = '/stage/listing/listing.sh';

/** What a stage needs for the calls below. */
export const listingInputs: Record<string, Input> = Object.fromEntries(
  ['listing.sh', 'Listing.pm', 'list-tar.pl', 'limits.pl', 'compare.pl'].map((name) => [
    `listing/${name}`,
    shippedScript(`images/scripts/listing/${name}`),
  ]),
);

/** An image, and the tree that it is made from. */
export interface Subject {
  /** Such as "the jffs2 image". */
  title: string;
  imageLimits: ImageLimits;
  /** The file that has the tree's listing. */
  listing: string;
}

function limitWords({ limits = {}, adds = [], capabilities, 'ignores-case': ignoresCase }: ImageLimits): string[] {
  const { lacks = [], 'refused-names': names = [], ...values } = limits;
  return [
    ...Object.entries({ ...values, 'ignores-case': ignoresCase }).flatMap(([key, value]) =>
      value ? `${key}=${value}` : [],
    ),
    ...[...lacks, ...(capabilities ? [] : ['capabilities'])].map((feature) => `lacks=${feature}`),
    ...names.map(({ rule, pattern }) => `refused-name=${rule.replaceAll('\n', ' ')}\n${pattern}`),
    ...adds.map((path) => `adds=${path}`),
  ];
}

/** Fails on what the image could not hold. With no `capabilityRemedy`, capabilities may be lost. */
export function limitsCall(
  { title, imageLimits, listing }: Subject,
  { capabilityRemedy = '', mountOptions = '' }: { capabilityRemedy?: string; mountOptions?: string },
): Call {
  const settings = [`capability-remedy=${capabilityRemedy}`, `mount-options=${mountOptions}`];
  return ['sh', listingScript, 'check_limits', title, listing, ...limitWords(imageLimits), ...settings];
}

/** Fails unless the script `list` finds in $IMAGE what the tree has. */
export function readBackCall({ title, imageLimits, listing }: Subject, list: string): Call {
  return ['sh', listingScript, 'read_back', list, title, listing, ...limitWords(imageLimits)];
}
