import { type Layout, tag } from './layout.js';

/** A symbol that a file offers to others, or takes from them. */
export interface DynamicSymbol {
  name: string;
  isDefined: boolean;
  /** Whether the loader fails if no other file defines it. That is never so of a weak one. */
  isRequired: boolean;
  version?: string;
  /** Whether it is an old version, which only a reference to that version finds. */
  isHidden: boolean;
}

export interface Symbols {
  symbols: DynamicSymbol[];
  definedVersions: string[];
  /** The versions that it cannot load without, each with the library that is to define it. */
  neededVersions: { library: string; version: string }[];
}

const tags = {
  hash: 4,
  symbols: 6,
  stringsSize: 10,
  callsKind: 20,
  gnuHash: 0x6ffffef5,
  versionOfSymbol: 0x6ffffff0,
  definedVersions: 0x6ffffffc,
  neededVersions: 0x6ffffffe,
  mipsSymbolCount: 0x70000011,
  mipsFirstInGot: 0x70000013,
};
/** The tags of each table's address and size: relocations with addends, without, and those of calls. */
const relocationTags = { with: [7, 8], without: [17, 18], calls: [23, 2] } as const;
const mips = 8;
/** By machine, the relocation with which a program takes its own copy of a library's variable. */
const copyRelocation: Record<number, number> = { 3: 5, [mips]: 126, 20: 19, 21: 19, 40: 20, 62: 5, 183: 1024, 243: 4 };
const binding = { local: 0, weak: 2 };
const versionFlag = { base: 0x1, weak: 0x2 };
const hiddenBit = 0x8000;

/** A damaged file must not decide how much is read. */
const longestTable = 1 << 26;
const longestVersionTable = 1 << 16;
const longestName = 1 << 16;
const shortestVersionEntry = 16;

const first = ({ valuesOf }: Layout, wanted: number): number | undefined => valuesOf(wanted)[0];

/** How many symbols the loader can look up. GNU's hash table ends with the chain that starts last. */
function hashedCount(layout: Layout): number {
  const { loaded, number, bits, machine } = layout;
  const [hash, gnuHash] = [first(layout, tags.hash), first(layout, tags.gnuHash)];
  if (hash !== undefined) return number(loaded(hash, 8), 4, 4);
  if (gnuHash === undefined) return machine === mips ? (first(layout, tags.mipsSymbolCount) ?? 0) : 0;
  const header = loaded(gnuHash, 16);
  const [bucketCount, unhashed] = [number(header, 0, 4), number(header, 4, 4)];
  const bucketsAt = gnuHash + 16 + (number(header, 8, 4) * bits) / 8;
  const buckets = loaded(bucketsAt, Math.min(bucketCount * 4, longestTable));
  let last = 0;
  for (let at = 0; at < buckets.length; at += 4) last = Math.max(last, number(buckets, at, 4));
  if (last < unhashed) return unhashed;
  const chain = loaded(bucketsAt + (bucketCount + last - unhashed) * 4, 4096);
  let length = 1;
  while (length * 4 < chain.length && !(number(chain, (length - 1) * 4, 4) & 1)) length++;
  return last + length;
}

/** The place and length of the symbol, then of the type, in a relocation's second word. */
function relocationFields({ bits, endian, machine }: Layout): [number, number, number, number] {
  if (bits === 32) return endian === 'big' ? [0, 3, 3, 1] : [1, 3, 0, 1];
  // 64-bit MIPS has the symbol first and the type last, in either byte order.
  if (machine === mips) return [0, 4, 7, 1];
  return endian === 'big' ? [0, 4, 4, 4] : [4, 4, 0, 4];
}

/** The symbols that relocations name, by index, and whether each is copied. The loader looks no others up. */
function relocatedSymbols(layout: Layout): Map<number, boolean> {
  const { loaded, number, bits, machine } = layout;
  const word = bits / 8;
  const [symbolAt, symbolLength, typeAt, typeLength] = relocationFields(layout);
  const relocated = new Map<number, boolean>();
  for (const [kind, [address, size]] of Object.entries(relocationTags)) {
    const hasAddends = kind === 'calls' ? first(layout, tags.callsKind) === relocationTags.with[0] : kind === 'with';
    const table = loaded(first(layout, address), Math.min(first(layout, size) ?? 0, longestTable));
    for (let at = word; at < table.length; at += word * (hasAddends ? 3 : 2)) {
      const symbol = number(table, at + symbolAt, symbolLength);
      if (symbol === 0) continue;
      const isCopy = number(table, at + typeAt, typeLength) === copyRelocation[machine];
      relocated.set(symbol, isCopy || relocated.get(symbol) === true);
    }
  }
  return relocated;
}

function versionsOf(layout: Layout, nameAt: (at: number) => string): Omit<Symbols, 'symbols'> & { names: string[] } {
  const { loaded, number } = layout;
  /** The places of a list's entries, each of which holds the distance to the next. */
  const places = (table: Buffer, start: number, nextAt: number): number[] => {
    const found: number[] = [];
    for (let at = start, step = shortestVersionEntry; step >= shortestVersionEntry && at < table.length; at += step) {
      found.push(at);
      step = number(table, at + nextAt, 4);
    }
    return found;
  };
  const versions: ReturnType<typeof versionsOf> = { names: [], definedVersions: [], neededVersions: [] };

  const defined = loaded(first(layout, tags.definedVersions), longestVersionTable);
  for (const at of places(defined, 0, 16)) {
    if (number(defined, at + 2, 2) & versionFlag.base) continue;
    const version = nameAt(number(defined, at + number(defined, at + 12, 4), 4));
    versions.names[number(defined, at + 4, 2) & ~hiddenBit] = version;
    versions.definedVersions.push(version);
  }
  const needed = loaded(first(layout, tags.neededVersions), longestVersionTable);
  for (const file of places(needed, 0, 12)) {
    const library = nameAt(number(needed, file + 4, 4));
    for (const at of places(needed, file + number(needed, file + 8, 4), 12).slice(0, number(needed, file + 2, 2))) {
      const version = nameAt(number(needed, at + 8, 4));
      versions.names[number(needed, at + 6, 2) & ~hiddenBit] = version;
      if (!(number(needed, at + 4, 2) & versionFlag.weak)) versions.neededVersions.push({ library, version });
    }
  }
  return versions;
}

/** Reads the dynamic symbols as the loader does, without section headers. It never throws. */
export function readSymbols(layout: Layout): Symbols {
  const { loaded, number, bits, machine } = layout;
  const strings = loaded(first(layout, tag.strings), Math.min(first(layout, tags.stringsSize) ?? 0, longestTable));
  const text = strings.toString('latin1');
  const nameAt = (at: number): string => text.slice(at, Math.min(text.indexOf('\0', at), at + longestName));
  const { names, ...versions } = versionsOf(layout, nameAt);

  const relocated = relocatedSymbols(layout);
  // MIPS fills its global offset table without relocations.
  const firstInGot = (machine === mips ? first(layout, tags.mipsFirstInGot) : undefined) ?? Infinity;
  let count = hashedCount(layout);
  for (const index of relocated.keys()) count = Math.max(count, index + 1);
  const [rowLength, infoAt] = bits === 32 ? [16, 12] : [24, 4];
  const table = loaded(first(layout, tags.symbols), Math.min(count * rowLength, longestTable));
  const versionOf = loaded(first(layout, tags.versionOfSymbol), Math.min(count * 2, longestTable));

  const symbols: DynamicSymbol[] = [];
  for (let index = 1, at = rowLength; at + rowLength <= table.length; index++, at += rowLength) {
    const bound = number(table, at + infoAt, 1) >> 4;
    if (bound === binding.local) continue;
    const isDefined = number(table, at + infoAt + 2, 2) !== 0;
    const isLookedUp = isDefined ? relocated.get(index) === true : relocated.has(index) || index >= firstInGot;
    const version = number(versionOf, index * 2, 2);
    symbols.push({
      name: nameAt(number(table, at, 4)),
      isDefined,
      isRequired: isLookedUp && bound !== binding.weak,
      version: names[version & ~hiddenBit],
      isHidden: (version & hiddenBit) !== 0,
    });
  }
  return { symbols, ...versions };
}
