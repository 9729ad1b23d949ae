import { basename, dirname, extname, relative } from 'node:path';
import { builtInFolder } from '../catalogue/look-up.js';
import type { Problem } from '../../base/errors.js';
import type { Located } from '../../base/yaml/document.js';
import { refuse } from '../../base/yaml/shape.js';

/** One file of a manifest, as it would be if it were built by itself. */
export interface Lineage {
  file: string;
  /** The name that it states or inherits. */
  name?: string;
  board?: string;
  hasTarget: boolean;
  hasDisk: boolean;
  /** Its own key `variant`, which is not inherited. */
  variant?: Located<boolean>;
  parents: Lineage[];
}

/** What a manifest shares with those that it extends. */
export interface Family {
  /** The extended files, whose locks it also reads. Those that take precedence come first. */
  extended: string[];
  /** Those of them that are products, which is to say firmware in their own right. The most basic comes first. */
  products: string[];
  /** The name that the identifiers of its disk come from. */
  cardName: string;
  /** The name of its folder under generated/. */
  outputName: string;
}

/** The name is in the firmware as its default host name, so it never comes from a folder, which differs by machine. */
export function defaultName(file: string): string {
  return (
    basename(file, extname(file))
      .replace(/[^\w.+-]+/g, '-')
      .replace(/^[^A-Za-z0-9]+/, '')
      .slice(0, 64) || 'firmware'
  );
}

const nameOf = ({ name, file }: Lineage): string => name ?? defaultName(file);

/** Whether the manifest has a name of its own. The file that commands take by default counts as named. */
const isNamed = ({ name, file }: Lineage): boolean => name !== undefined || defaultName(file) === 'manifest';

/** Each file that it extends, the weakest first, and whether that is a product. */
function ancestorsOf(own: Lineage, found = new Map<Lineage, boolean>()): Map<Lineage, boolean> {
  for (const parent of own.variant?.value === false ? [] : own.parents) {
    if (!found.has(parent)) ancestorsOf(parent, found);
    found.set(parent, found.get(parent) || (parent.hasTarget && (isNamed(parent) || own.variant !== undefined)));
  }
  return found;
}

/** A variant shares its product's disk identifiers only on the same board, since its root could not update another's card. */
const hasSameCard = (own: Lineage, other: Lineage): boolean =>
  other.hasDisk && other.hasTarget && other.board?.toLowerCase() === own.board?.toLowerCase();

function cardNameOf(own: Lineage, problems: Problem[]): string {
  const candidates = [...ancestorsOf(own)].filter(([each]) => hasSameCard(own, each));
  const [product] = candidates.findLast(([, isProduct]) => isProduct) ?? [];
  if (product) return cardNameOf(product, []);
  const [unnamed] = candidates.findLast(([{ file }]) => !file.startsWith(builtInFolder)) ?? [];
  if (unnamed && !isNamed(own)) {
    refuse(
      problems,
      { file: own.file, line: 1, column: 1 },
      `neither this file nor ${relative(dirname(own.file), unnamed.file)} has a "name", and a card's identifiers come ` +
        'from one. If both are for the same cards, add "variant: true". Otherwise add "variant: false".',
    );
  }
  return nameOf(own);
}

export function familyOf(own: Lineage, problems: Problem[]): Family {
  const ancestors = [...ancestorsOf(own)];
  const products = ancestors.flatMap(([each, isProduct]) => (isProduct ? [each] : []));
  if (own.variant?.value && products.length === 0) {
    const remedy = 'Name the firmware that it varies in "extends", or remove "variant".';
    refuse(problems, own.variant.at, `this file extends no manifest that has a "target" or a "board". ${remedy}`);
  }
  const name = nameOf(own);
  const isTaken = products.some((each) => nameOf(each) === name && dirname(each.file) === dirname(own.file));
  return {
    extended: ancestors.map(([{ file }]) => file).reverse(),
    products: products.map(({ file }) => file),
    cardName: cardNameOf(own, problems),
    outputName: isTaken ? `${name}-${defaultName(own.file)}` : name,
  };
}
