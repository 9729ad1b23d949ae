import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { globMatcher, patternsAsRegex } from '../../../src/formats/glob.js';
import { folderWith } from '../../support/folders.js';

const matches = (dialect, pattern, path) => globMatcher(pattern, dialect, 'a test')(path) !== null;
const nameOf = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 4 });
const pathOf = (name) => fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
const linesOf = (program, args, options) =>
  execFileSync(program, args, { encoding: 'utf8', ...options })
    .split('\n')
    .slice(0, -1);

test.each([
  ['paths', 'crates/*/Cargo.toml', 'crates/.a/Cargo.toml', true],
  ['paths', 'crates/*/Cargo.toml', 'crates/a/b/Cargo.toml', false],
  ['paths', 'crates/**/Cargo.toml', 'crates/a/b/Cargo.toml', true],
  ['paths', 'crates/**/Cargo.toml', 'crates/Cargo.toml', true],
  ['paths', 'lib-[a-c]/Cargo.toml', 'lib-b/Cargo.toml', true],
  ['paths', '*.corp.example', 'git.corp.example', true],
  ['paths', '', 'a', false],
  ['text', '*.dtbo', 'overlays/uart.dtbo', true],
  ['text', '*$*', '../$(BOARD)/a', true],
  ['text', '*', '', true],
  ['text', '$*', 'a$', false],
  ['text', '[a]*', '[a]b', true],
  ['text', '[a]*', 'ab', false],
])('as %s, %j on %j gives %s', (dialect, pattern, path, expected) => {
  expect(matches(dialect, pattern, path)).toBe(expected);
});

test.each(['paths', 'shell', 'text'])('as %s, a name with no wildcard matches itself and no other', (dialect) => {
  const name = nameOf(...'ab.+(){}|,!@^$"\' \\é-');
  fc.assert(
    fc.property(name, name, (one, other) => {
      expect([matches(dialect, one, one), matches(dialect, one, other)]).toEqual([true, one === other]);
    }),
    { numRuns: 2000 },
  );
});

test('a group holds what the star matched', () => {
  expect(globMatcher('/etc/init.d/S??*', 'paths', 'a test')('/etc/init.d/S50agent')[1]).toBe('agent');
});

test("the shell's dialect chooses the files that sh does", () => {
  const files = ['a', 'b', 'ab', '.a', 'a.b', 'a+', 'd/a', 'd/.b', 'd/e/a', '.e/a', '{a,b}'];
  const cwd = folderWith(Object.fromEntries(files.map((file) => [file, ''])));
  const name = nameOf(...'abd*?+', '**', '.a', '.b', '[ab]', '[!a]', '[a-d]', '{a,b}');
  const script = 'for file in $0; do [ ! -f "$file" ] || echo "$file"; done';
  fc.assert(
    fc.property(fc.oneof(name, pathOf(name)), (pattern) => {
      const chosen = files.filter(globMatcher(pattern, 'shell', 'a test'));
      expect(chosen.sort()).toEqual(linesOf('sh', ['-c', script, pattern], { cwd }).sort());
    }),
    { numRuns: 300 },
  );
});

test("awk, Perl and JavaScript read the expression of an image's patterns alike", () => {
  const patterns = fc.array(
    pathOf(nameOf(...'ab*?.[+', '**')).map((path) => `/${path}`),
    { maxLength: 3 },
  );
  const paths = fc.array(
    pathOf(nameOf(...'aab.[+')).map((path) => `/${path}`),
    { minLength: 30, maxLength: 30 },
  );
  fc.assert(
    fc.property(patterns, paths, (some, all) => {
      const regex = patternsAsRegex(some);
      const options = { input: `${all.join('\n')}\n`, env: { ...process.env, REGEX: regex } };
      const expected = all.filter((path) => new RegExp(regex).test(path));
      expect(linesOf('awk', ['$0 ~ ENVIRON["REGEX"]'], options)).toEqual(expected);
      expect(linesOf('perl', ['-lne', 'print if /$ENV{REGEX}/'], options)).toEqual(expected);
    }),
    { numRuns: 50 },
  );
});

test('a pattern that would take years is refused', () => {
  const match = globMatcher(`${'*a'.repeat(20)}b`, 'shell', '"apply"');
  expect(match(`${'a'.repeat(20)}b`)).not.toBeNull();
  expect(() => match('a'.repeat(200))).toThrow(/^"apply": .* takes too long on a+\. Write it with fewer "\*"\.$/);
});
