import fc from 'fast-check';
import { readLayout } from '../../../../src/formats/elf/layout.js';
import { requiredByNotes } from '../../../../src/formats/elf/notes.js';
import { readSymbols } from '../../../../src/formats/elf/symbols.js';
import { arm, elf } from '../../../support/elf.js';
import { faultsOf, link } from '../../../support/root-trees.js';

const musl = '/lib/ld-musl-arm.so.1';

/** The faults of a tree with a program, its library and some more files. */
function withLibrary(program, library, { interpreter = '/lib/ld.so', machine = arm, files = {}, builtIn = [] } = {}) {
  const app = {
    [interpreter]: elf({ ...machine, defines: ['from_loader'] }),
    '/bin/a': elf({ ...machine, interpreter, needed: ['liba.so'], ...program }),
    '/lib/liba.so': link('liba.so.1'),
    '/lib/liba.so.1': elf({ ...machine, ...library }),
  };
  return faultsOf({ app, other: files }, {}, { machine, builtIn });
}

describe.each([
  arm,
  { machine: 8, bits: 32, endian: 'big' },
  { machine: 8, bits: 64, endian: 'little' },
  { machine: 21, bits: 64, endian: 'big' },
  { machine: 62, bits: 64, endian: 'little' },
])('on machine $machine, $bits-bit and $endian-endian', (machine) => {
  test('a program needs its functions and copied variables, but no weak symbol and none that it never uses', async () => {
    const program = { uses: ['read', 'from_loader', 'reset'], copies: ['level'], weak: ['maybe'], unused: ['alias'] };
    expect(await withLibrary(program, { defines: ['read', 'reset', 'level'] }, { machine })).toBe('');
    expect(await withLibrary(program, { defines: ['read'] }, { machine })).toContain(
      '/bin/a, from the package app, needs the symbols level, reset, which none of its libraries has (liba.so).',
    );
  });

  test('a version must be there', async () => {
    const program = { uses: ['read@A_1', 'reset@A_2'] };
    expect(await withLibrary(program, { defines: ['read@A_1', 'read@@A_2', 'reset@@A_2'] }, { machine })).toBe('');
    expect(await withLibrary(program, { defines: ['read@@A_1', 'reset@@A_1'] }, { machine })).toMatch(
      /the symbol reset@A_2, .* the version A_2 of liba\.so/,
    );
  });

  test('a library that a note requires must be there', async () => {
    const opening = (priority, ...soname) => withLibrary({ dlopen: [{ soname, priority }] }, {}, { machine });
    expect(await opening('required', 'libb.so.2', 'liba.so.1')).toBe('');
    expect(await opening('recommended', 'libb.so.2')).toBe('');
    expect(await opening('required', 'libb.so.2')).toContain('must open the library libb.so.2');
  });
});

test('a library with no versions passes for any', async () => {
  expect(await withLibrary({ uses: ['read@A_1'] }, { defines: ['read'] })).toBe('');
});

test("musl's loader does not see a hidden version", async () => {
  const pair = [{ uses: ['read@A_1'] }, { defines: ['read@A_1'] }];
  expect(await withLibrary(...pair)).toBe('');
  expect(await withLibrary(...pair, { interpreter: musl })).toContain('read@A_1');
});

test('a library may take a symbol from its program, but each of its programs must have it', async () => {
  const pair = [{ defines: ['log'] }, { uses: ['log'] }];
  expect(await withLibrary(...pair)).toBe('');
  const files = { '/bin/b': elf({ interpreter: '/lib/ld.so', needed: ['liba.so'] }) };
  expect(await withLibrary(...pair, { files })).toContain(
    '/lib/liba.so.1, from the package app, needs the symbol log, which nothing defines when /bin/b loads it.',
  );
});

test("a program's own copy of a library counts before the system's", async () => {
  const files = { '/opt/lib/liba.so': elf({ defines: ['reset'] }) };
  expect(await withLibrary({ uses: ['reset'], runpath: '$ORIGIN/../opt/lib' }, {}, { files })).toBe('');
  expect(await withLibrary({ uses: ['reset'] }, {}, { files })).toContain('reset');
});

test('a plug-in may take its symbols from any file, and only a built-in package may lack their host', async () => {
  const files = { '/usr/lib/a/plug-in.so': elf({ uses: ['register'] }) };
  expect(await withLibrary({ defines: ['register'] }, {}, { files })).toBe('');
  expect(await withLibrary({}, {}, { files })).toContain('register, which no program or library of the image has');
  expect(await withLibrary({}, {}, { files })).toContain('link that program with -rdynamic');
  expect(await withLibrary({}, {}, { files, builtIn: ['other'] })).toBe('');
});

test('the symbols of a library that is missing are not named too', async () => {
  expect(await withLibrary({ needed: ['libgone.so'], uses: ['read'] }, {})).not.toContain('symbol');
});

describe('the reader of symbols', () => {
  const layoutOf = (bytes) => readLayout((at, length) => bytes.subarray(at, at + length));
  const machines = fc.record({ bits: fc.constantFrom(32, 64), endian: fc.constantFrom('little', 'big') });

  test('gives back what a file defines and requires', () => {
    const names = fc.array(fc.stringMatching(/^\w{1,20}$/), { maxLength: 6 });
    fc.assert(
      fc.property(machines, names, names, names, (machine, defines, uses, weak) => {
        const { symbols } = readSymbols(layoutOf(elf({ ...machine, defines, uses, weak })));
        const named = (key) => symbols.filter((symbol) => symbol[key]).map(({ name }) => name);
        expect([named('isDefined'), named('isRequired')]).toEqual([defines, uses]);
      }),
    );
  });

  test('never throws on a damaged file', () => {
    const place = fc.tuple(fc.integer({ min: 2, max: 14 }), fc.nat(150)).map(([table, at]) => table * 256 + at);
    const content = { needed: ['liba.so'], defines: ['a@@A'], uses: ['b@B'], dlopen: [{ soname: ['c'] }] };
    fc.assert(
      fc.property(machines, fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 80 }), (machine, changes) => {
        const bytes = elf({ ...machine, ...content });
        for (const [at, value] of changes) bytes[at] = value;
        expect(() => [readSymbols(layoutOf(bytes)), requiredByNotes(layoutOf(bytes))]).not.toThrow();
      }),
      { numRuns: 1000 },
    );
  });
});
