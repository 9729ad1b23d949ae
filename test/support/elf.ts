import { fortifiableIn, hardeningOf, isLoadable } from '../../src/formats/elf/hardening.js';
import { readLayout } from '../../src/formats/elf/layout.js';

export const arm = { machine: 40, bits: 32, endian: 'little' };

const base = 0x8000;
const at = { dynamic: 0x200, interpreter: 0x400, strings: 0x500, symbols: 0x700, hash: 0x900, relocations: 0xa00 };
const more = { versionOf: 0xb00, defined: 0xc00, needed: 0xd00, note: 0xe00, end: 0x1000 };
const copyRelocation = { 8: 126, 21: 19, 40: 20, 62: 5 };

/**
 * A small ELF file, laid out as in the System V ABI. A symbol is NAME or NAME@VERSION, where "@@" marks the default
 * version of a definition. The versions that are used belong to the last needed library. `unused` symbols are undefined,
 * and no relocation names them. `dlopen` is the content of that note.
 */
export function elf({ interpreter = '', needed = [], runpath = '', dlopen = undefined, ...given } = {}) {
  const { machine, bits, endian, defines = [], uses = [], weak = [], copies = [], unused = [] } = { ...arm, ...given };
  const bytes = Buffer.alloc(more.end);
  const word = bits / 8;
  const put = (place, value, length = word) =>
    endian === 'little'
      ? bytes.writeUIntLE(value, place, Math.min(length, 4))
      : bytes.writeUIntBE(value, place + Math.max(length - 4, 0), Math.min(length, 4));
  const putAll = (place, lengths, values) =>
    values.reduce((next, value, index) => put(next, value, lengths[index]) && next + lengths[index], place);
  let stringsSize = 1;
  const string = (text) => (stringsSize += bytes.write(`${text}\0`, at.strings + stringsSize)) - text.length - 1;

  bytes.write(`\x7fELF${bits === 32 ? '\x01' : '\x02'}${endian === 'little' ? '\x01' : '\x02'}`, 'latin1');
  const fields = bits === 32 ? { table: 28, count: 44, row: 32 } : { table: 32, count: 56, row: 56 };
  const columns = bits === 32 ? [4, 8, 16] : [8, 16, 32];
  const note = dlopen ? `${JSON.stringify(dlopen)}\0` : '';
  const segments = [
    [1, 0, more.end],
    [2, at.dynamic, 0x200],
    ...(interpreter ? [[3, at.interpreter, 0x100]] : []),
    ...(note ? [[4, more.note, 16 + note.length]] : []),
  ];
  put(18, machine, 2);
  put(fields.table, 64);
  put(fields.count, segments.length, 2);
  segments.forEach(([type, offset, size], row) => {
    put(64 + row * fields.row, type, 4);
    [offset, base + offset, size].forEach((value, column) => put(64 + row * fields.row + columns[column], value));
  });
  bytes.write(interpreter, at.interpreter);
  bytes.write(`FDO\0${note}`, putAll(more.note, [4, 4, 4], [4, note.length, 0x407c0c0a]));

  const symbols = Object.entries({ defines, copies, uses, weak, unused }).flatMap(([kind, names]) =>
    names.map((each) => ({ kind, ...Object.fromEntries(each.split(/(@+)/).map((part, index) => [index, part])) })),
  );
  const versionsOf = (isOwn) => [
    ...new Set(symbols.flatMap((each) => ((each.kind === 'defines') === isOwn && each[2]) || [])),
  ];
  const [own, taken] = [versionsOf(true), versionsOf(false)];
  let relocations = 0;
  symbols.forEach(({ kind, 0: name, 1: mark, 2: version }, index) => {
    const row = at.symbols + (index + 1) * (bits === 32 ? 16 : 24);
    put(row, string(name), 4);
    putAll(
      row + (bits === 32 ? 12 : 4),
      [1, 1, 2],
      [kind === 'weak' ? 0x20 : 0x10, 0, ['defines', 'copies'].includes(kind) ? 1 : 0],
    );
    const number =
      kind === 'defines' ? 2 + own.indexOf(version) + (mark === '@' ? 0x8000 : 0) : 20 + taken.indexOf(version);
    put(more.versionOf + (index + 1) * 2, version ? number : 1, 2);
    if (kind === 'defines' || kind === 'unused') return;
    const [info, type] = [
      at.relocations + (relocations++ * 2 + 1) * word,
      kind === 'copies' ? copyRelocation[machine] : 2,
    ];
    if (bits === 32) put(info, (index + 1) * 256 + type);
    else if (machine === 8) putAll(info, [4, 3, 1], [index + 1, 0, type]);
    else putAll(info, [4, 4], endian === 'big' ? [index + 1, type] : [type, index + 1]);
  });
  put(at.hash + 4, symbols.length + 1, 4);
  own.forEach((version, index) => {
    const next = index + 1 < own.length ? 28 : 0;
    putAll(more.defined + index * 28, [2, 2, 2, 2, 4, 4, 4, 4], [1, 0, 2 + index, 1, 0, 20, next, string(version)]);
  });
  putAll(more.needed, [2, 2, 4, 4], [1, taken.length, string(needed.at(-1) ?? ''), 16]);
  taken.forEach((version, index) => {
    const next = index + 1 < taken.length ? 16 : 0;
    putAll(more.needed + 16 + index * 16, [4, 2, 2, 4, 4], [0, 0, 20 + index, string(version), next]);
  });

  const tables = { 4: at.hash, 5: at.strings, 6: at.symbols, 17: at.relocations, 0x6ffffff0: more.versionOf };
  [
    ...needed.map((name) => [1, string(name)]),
    ...(runpath ? [[29, string(runpath)]] : []),
    ...Object.entries(tables).map(([tag, offset]) => [Number(tag), base + offset]),
    ...(own.length > 0 ? [[0x6ffffffc, base + more.defined]] : []),
    ...(taken.length > 0 ? [[0x6ffffffe, base + more.needed]] : []),
    [10, stringsSize],
    [18, relocations * 2 * word],
  ]
    .flat()
    .forEach((value, index) => put(at.dynamic + index * word, value));
  return bytes;
}

/** The hardening of a whole file, as `report` reads it. `cLibrary` is the file of the C library that it runs with. */
export function readHardening(file: Buffer, cLibrary?: Buffer) {
  const layoutOf = (bytes: Buffer) => readLayout((from, length) => bytes.subarray(from, from + length));
  const [layout, library] = [layoutOf(file), cLibrary && layoutOf(cLibrary)];
  return layout && isLoadable(layout) ? hardeningOf(layout, new Set(library && fortifiableIn(library))) : undefined;
}
