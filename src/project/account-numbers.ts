import { dirname, relative } from 'node:path';
import type { Problem } from '../errors.js';
import type { Family } from '../manifest/family.js';
import { accountKinds, type AccountNumbers, lockBeside, readLockFile } from '../recipe/lock-file.js';
import type { Additions } from '../recipe/rootfs-additions.js';
import type { Remembered } from './account-ids.js';
import type { Numbering, Package, RootfsTables } from './project.js';
import { rootfsTables } from './rootfs-tables.js';

/** What the locks of a manifest and of the files that it extends record. */
function recordedNumbers(file: string, { extended }: Family, problems: Problem[]): Remembered {
  const remembered: Remembered = { users: new Map(), groups: new Map(), avoided: { users: [], groups: [] } };
  for (const lockFile of [file, ...extended].map(lockBeside)) {
    const lock = readLockFile(lockFile, problems);
    const shown = relative(dirname(file), lockFile);
    for (const kind of accountKinds) {
      for (const [name, id] of lock?.accounts[kind] ?? []) {
        const other = remembered[kind].get(name);
        if (!other) remembered[kind].set(name, { id, lock: shown });
        else if (other.id !== id) other.disputed ??= `${shown} has ${id}`;
      }
      // The variants of an extended file are not this one's concern, and it may be one of them.
      if (lockFile === lockBeside(file)) remembered.avoided[kind] = lock?.reserved[kind] ?? [];
    }
  }
  return remembered;
}

/** Adds the numbers that clash with none. Says whether that was all of them. */
function adopt(remembered: Remembered, numbers: AccountNumbers): boolean {
  let isWhole = true;
  for (const kind of accountKinds) {
    const known = remembered[kind];
    for (const [name, id] of numbers[kind]) {
      if (!known.has(name) && ![...known.values()].some((each) => each.id === id)) known.set(name, { id });
      isWhole &&= known.get(name)?.id === id;
    }
  }
  return isWhole;
}

interface Sources {
  file: string;
  family: Family;
  inImage: Package[];
  additions: Additions;
  /** What a product that this manifest extends would choose by itself. */
  chosenBy: (product: string) => AccountNumbers | undefined;
}

/**
 * Numbers the accounts so that none moves: a number comes from a lock, or else from the product that the manifest varies,
 * and only then is a free one taken.
 */
export function numberedTables(sources: Sources, problems: Problem[]): RootfsTables & { numbering: Numbering } {
  const { file, family, inImage, additions, chosenBy } = sources;
  const remembered = recordedNumbers(file, family, problems);
  const { chosen: trial } = rootfsTables(inImage, additions, remembered, []);
  const isNew = accountKinds.some((kind) => [...trial[kind].keys()].some((name) => !remembered[kind].has(name)));
  const ofProducts = new Map<string, AccountNumbers>();
  for (const product of isNew ? family.products.toReversed() : []) {
    const numbers = chosenBy(product);
    if (numbers && adopt(remembered, numbers)) ofProducts.set(product, numbers);
  }
  const { tables, chosen } = rootfsTables(inImage, additions, remembered, problems);
  return { ...tables, numbering: { chosen, ofProducts } };
}
