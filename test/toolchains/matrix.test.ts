import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { everyTarget, probeFlags, probeSource } from '../support/targets.js';
import { buildRow, longestBuild, source } from './built-row.js';
import { rows } from './rows.js';

const basics = `floating point 1.414214 0.396
division -8999973000080 -999767
atomic 4294967297 2 3 3 0
cancelled 1 7
user tester
PATH_MAX 4096
`;

describe.each(rows)('$name', (row) => {
  const compilers = [row.toolchain.compiler ?? 'clang'].flat();
  const languages = row.toolchain.languages ?? ['c', 'c++'];
  let built;
  beforeAll(async () => void (built = await buildRow(row)), longestBuild);

  test('it builds with no warning', () => expect(built.warnings).toEqual([]));

  describe.each(compilers.flatMap((compiler) => ['dynamic', 'static'].map((linking) => [compiler, linking])))(
    '%s, %s:',
    (compiler, linking) => {
      const flags = ['-Os', '-pthread', ...(linking === 'static' ? ['-static'] : [])];

      test('C has floating point, 64-bit division, thread cancellation, getpwuid and PATH_MAX', async () => {
        await built.sdk(compiler, ...flags, '-o', 'basics', source('basics.c'), '-lm', '-latomic');
        expect(await built.emulate('./basics')).toBe(basics);
      });

      test('the ELF attributes are those of the manifest', async () => {
        const described = await built.run('readelf', '--file-header', '--arch-specific', '--segments', 'basics');
        for (const attribute of row.attributes) expect(described).toMatch(attribute);
        expect(/interpreter: (.*)\]/.exec(described)?.[1]).toBe(linking === 'static' ? undefined : built.target.loader);
      });

      if (!languages.includes('c++')) return;
      test('a C++ exception crosses threads', async () => {
        await built.sdk(compiler === 'gcc' ? 'g++' : 'clang++', ...flags, '-o', 'exceptions', source('exceptions.cpp'));
        expect(await built.emulate('./exceptions')).toBe('unwound\ncaught 2.5\n');
      });
    },
  );

  test('cc is the first compiler, and link-time optimisation works with it', async () => {
    expect(await built.sdk('cc', '--version')).toMatch(compilers[0] === 'gcc' ? /\(GCC\) 14/ : /clang version 19/);
    await built.sdk('cc', '-O2', '-flto', '-pthread', '-o', 'whole', source('basics.c'), '-lm', '-latomic');
    expect(await built.emulate('./whole')).toBe(basics);
  });

  test('-Ofast calls only functions that the C library has', async () => {
    await built.sdk('cc', '-Ofast', '-o', 'sines', source('sines.c'), '-lm');
    expect(await built.emulate('./sines')).toBe('0.9093\n');
  });

  test('crypt() hashes a password', async () => {
    const program = '#include <crypt.h>\n#include <stdio.h>\nint main(void) { puts(crypt("secret", "$6$salt")); }\n';
    writeFileSync(join(built.folder, 'hash.c'), program);
    await built.sdk('cc', '-o', 'hash', 'hash.c', '-lcrypt');
    expect(await built.emulate('./hash')).toBe(await built.run('openssl', 'passwd', '-6', '-salt', 'salt', 'secret'));
  });

  if (row.target.hardening !== 'none') {
    test.each(compilers)('%s hardens a program, which stops when it overruns a buffer', async (compiler) => {
      await built.sdk(compiler, '-Os', '-o', 'overrun', source('overrun.c'));
      const described = await built.run(
        'readelf',
        '--wide',
        '--file-header',
        '--segments',
        '--dynamic',
        '--syms',
        'overrun',
      );
      for (const sign of [/Type: +DYN/, /GNU_RELRO/, /BIND_NOW/, /GNU_STACK.* RW +0/, /__stack_chk_fail/])
        expect(described).toMatch(sign);
      expect(await built.emulate('./overrun', 'short')).toBe('short\n');
      // glibc's fortified strcpy notices first. musl traps, and uClibc-ng aborts.
      const signal = expect.stringMatching(/^SIG(ABRT|ILL|TRAP|SEGV)$/);
      const stderr = expect.stringMatching(row.toolchain.libc === 'glibc' ? /buffer overflow detected/ : /^/);
      await expect(built.emulate('./overrun', 'x'.repeat(26))).rejects.toMatchObject({ signal, stderr });
    });
  }

  if (languages.includes('fortran')) {
    test('Fortran runs', async () => {
      await built.sdk('gfortran', '-o', 'product', source('product.f90'));
      expect(await built.emulate('./product')).toBe('sum  54.0\n');
    });
  }

  if (languages.includes('obj-c++')) {
    test.each([
      ['gcc', 'objective-c'],
      ['g++', 'objective-c++'],
    ])('%s makes %s that runs', async (driver, language) => {
      await built.sdk(driver, '-o', 'counter', '-x', language, source('counter.m'), '-lobjc');
      expect(await built.emulate('./counter')).toBe('Counter 42\n');
    });
  }

  if (compilers.includes('gcc')) {
    test("GCC compiles a file for every row of the CPU table in this CPU's family", async () => {
      const { triple, facts } = built.target;
      const family = everyTarget('gcc').filter((target) => target.facts.family === facts.family);
      expect(family.length).toBeGreaterThan(3);
      writeFileSync(join(built.folder, 'probe.c'), probeSource);
      for (const target of family) {
        const order =
          facts.family === 'mips' ? { big: '-EB', little: '-EL' }[target.endian] : `-m${target.endian}-endian`;
        // The compiler itself: its driver would add this row's FPU and ABI.
        await built.run(join(built.tools, `gnu/bin/${triple}-gcc`), order, ...probeFlags(target), 'probe.c');
      }
    });
  }
});
