import type { ReadBytes } from '../tar/tar-index.js';

export const segmentType = { load: 1, dynamic: 2, interpreter: 3, note: 4, stack: 0x6474e551, relro: 0x6474e552 };
export const tag = {
  end: 0,
  needed: 1,
  strings: 5,
  soname: 14,
  rpath: 15,
  debug: 21,
  bindNow: 24,
  runpath: 29,
  flags: 30,
  flags1: 0x6ffffffb,
};

export interface Segment {
  type: number;
  flags: number;
  offset: number;
  address: number;
  /** Its size in the file. */
  size: number;
}

/** The kind of processor that an ELF header names. */
export interface Machine {
  machine: number;
  bits: 32 | 64;
  endian: 'little' | 'big';
}

/** An ELF file as its loader sees it. None of this needs section headers. */
export interface Layout extends Machine {
  /** The header's `e_type`. */
  type: number;
  segments: Segment[];
  interpreter?: string;
  /** The values of the dynamic entries with this tag, and the strings that they point to. */
  valuesOf: (wanted: number) => number[];
  stringsOf: (wanted: number) => string[];
  /** The bytes that are loaded at an address, and the first bytes of a segment. */
  loaded: (address: number | undefined, length: number) => Buffer;
  contentOf: (segment: Segment) => Buffer;
  /** A number in the file's byte order, of a word's length unless another is given. Past the end it is zero. */
  number: (bytes: Buffer, at: number, length?: number) => number;
}

/** No real table or string is longer, and a damaged file must not decide how much is read. */
const longestTable = 1 << 16;
const longestString = 4096;

/** Gives undefined for what is not ELF, and never throws. */
export function readLayout(read: ReadBytes): Layout | undefined {
  const header = read(0, 64);
  const [wordSize = 0, order = 0] = [header[4], header[5]];
  const isValid = header.length >= 20 && [1, 2].includes(wordSize) && [1, 2].includes(order);
  if (!isValid || header.toString('latin1', 0, 4) !== '\x7fELF') return undefined;

  const word = wordSize * 4;
  const number = (bytes: Buffer, at: number, length = word): number => {
    if (at + length > bytes.length) return 0;
    if (length === 8)
      return number(bytes, at + (order === 1 ? 4 : 0), 4) * 2 ** 32 + number(bytes, at + (order === 1 ? 0 : 4), 4);
    return order === 1 ? bytes.readUIntLE(at, length) : bytes.readUIntBE(at, length);
  };
  const rows = (table: Buffer, rowLength: number): Buffer[] =>
    Array.from({ length: Math.floor(table.length / rowLength) }, (_, row) =>
      table.subarray(row * rowLength, (row + 1) * rowLength),
    );
  const table = (at: number, length: number): Buffer => read(at, Math.min(length, longestTable));
  const firstString = (bytes: Buffer): string =>
    bytes.toString('utf8', 0, bytes.includes(0) ? bytes.indexOf(0) : undefined);

  const segmentLength = 8 + 6 * word;
  const segmentTable = table(number(header, 24 + word), number(header, 32 + 3 * word, 2) * segmentLength);
  const segments = rows(segmentTable, segmentLength).map((row) => ({
    type: number(row, 0, 4),
    flags: number(row, word === 4 ? 24 : 4, 4),
    offset: number(row, word),
    address: number(row, 2 * word),
    size: number(row, 4 * word),
  }));
  // A file of debugging symbols keeps the segments but not their content.
  const filled = segments.filter(({ size }) => size > 0);
  const loaded = (at: number | undefined, length: number): Buffer => {
    const holder = filled.find(
      ({ type, address, size }) =>
        type === segmentType.load && at !== undefined && at >= address && at < address + size,
    );
    return holder && at !== undefined ? read(holder.offset + at - holder.address, length) : Buffer.alloc(0);
  };

  const dynamic = filled.find(({ type }) => type === segmentType.dynamic);
  const all = rows(table(dynamic?.offset ?? 0, dynamic?.size ?? 0), 2 * word).map(
    (row) => [number(row, 0), number(row, word)] as const,
  );
  const end = all.findIndex(([kind]) => kind === tag.end);
  const valuesOf = (wanted: number): number[] =>
    (end < 0 ? all : all.slice(0, end)).filter(([kind]) => kind === wanted).map(([, value]) => value);

  const [strings] = valuesOf(tag.strings);
  const stringsOf = (wanted: number): string[] =>
    strings === undefined
      ? []
      : valuesOf(wanted)
          .map((at) => loaded(strings + at, longestString))
          .filter(({ length }) => length > 0)
          .map(firstString);

  const interpreter = filled.find(({ type }) => type === segmentType.interpreter);
  return {
    type: number(header, 16, 2),
    machine: number(header, 18, 2),
    bits: word === 4 ? 32 : 64,
    endian: order === 1 ? 'little' : 'big',
    interpreter: interpreter && firstString(read(interpreter.offset, longestString)),
    contentOf: ({ offset, size }) => table(offset, size),
    ...{ segments, valuesOf, stringsOf, loaded, number },
  };
}
