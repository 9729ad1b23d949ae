import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { quoteAll, splitWords } from '../../../src/formats/shell-words.js';
import { flagsOf } from '../../../src/plan/package/guards.js';

const textsOf = (line) => splitWords(line).map(({ text }) => text);

test('any words come back from the line that quotes them', () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(...'a \'"\\$;\n*{}()é') }));
  fc.assert(fc.property(words, (some) => void expect(textsOf(quoteAll(some))).toEqual(some)));
});

test('quotes and backslashes split a line as they do in a shell', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'ab  \'"\\', '\\\na') }), (typed) => {
      const line = `x ${typed.replace(/\\+\n/g, '\\\n')} y`;
      const { status, stdout } = spawnSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
      expect(splitWords(line).some(({ isOpen }) => isOpen)).toBe(status !== 0);
      if (status === 0) expect(textsOf(line)).toEqual(stdout.split('\0').slice(0, -1));
    }),
  );
});

test("a fact and a call of make's are not split", () => {
  expect(textsOf('-D${{ cpu }}x $(call github,a b)/c d')).toEqual(['-D${{ cpu }}x', '$(call github,a b)/c', 'd']);
});

test("the arguments of a call of make's are not taken for the compiler's flags", () => {
  expect(flagsOf('-O2 $(shell pkg-config --cflags zlib) -DA="b c"')).toEqual(['-O2', '-DA=b c']);
});
