import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { encodeLike } from '../../../../src/commands/configure/saved-text.js';
import { applyEdits } from '../../../../src/load/manifest/yaml-edit.js';
import { decodeText } from '../../../../src/base/yaml/text-file.js';

const set = (text, path, value) => applyEdits(text, [{ path: path.split('/'), value }]);

test.each([
  ['a value beside a comment', 'a:\n  b:   1   # why\n', 'a/b', 'x', 'a:\n  b:   x   # why\n'],
  [
    'a new key, in the indentation of the file',
    'a:\n    b: 1 # one\n    # c: 3\nd: 4\n',
    'a/c/e',
    2,
    'a:\n    b: 1 # one\n    c:\n        e: 2\n    # c: 3\nd: 4\n',
  ],
  [
    'a key under an empty one',
    'p:\n  lua: # scripts\n  zlib:\n',
    'p/lua/version',
    '5.3',
    "p:\n  lua: # scripts\n    version: '5.3'\n  zlib:\n",
  ],
  ['a key under "true"', 'p:\n  lua: true\n', 'p/lua/a', 1, 'p:\n  lua:\n    a: 1\n'],
  [
    'a key after a block scalar',
    'p:\n  s: |\n    # shell\n    make\n\nq: 1\n',
    'p/t',
    null,
    'p:\n  s: |\n    # shell\n    make\n  t:\n\nq: 1\n',
  ],
  ['a key in a file with no last line end', 'a: 1', 'b', 2, 'a: 1\nb: 2'],
  ['a key of a flow map', 't: { cpu: a } # c\n', 't/fpu', 'neon', 't: { cpu: a, fpu: neon } # c\n'],
  ['a key in JSON', '{"t": {"cpu":"a"}}', 't/cpu', 'b', '{"t": {"cpu": b}}'],
  ['a name in a flow list', 'p: [a, b]\n', 'p/c', null, 'p: [a, b, c]\n'],
  ['a setting of a name in a flow list', 'p: [a, b]\n', 'p/a/v', 1, 'p: [{ a: { v: 1 } }, b]\n'],
  ['a name in a block list', 'p:\n- a # one\nq: 1\n', 'p/b/v', 1, 'p:\n- a # one\n- b:\n    v: 1\nq: 1\n'],
  ['a setting of a name in a block list', 'p:\n  - a # one\n', 'p/a/v', 1, 'p:\n  - a: { v: 1 } # one\n'],
  ['a second name beside a lone one', 'p: a\n', 'p/b', null, 'p: [a, b]\n'],
  ['a list whose items have comments', 'l:\n  - c # one\n  - d # two\n', 'l', ['c', 'e'], 'l:\n  - c # one\n  - e\n'],
  ['a first item', 'l:\n  # why\n  - c # one\n', 'l', ['e', 'c'], 'l:\n  - e\n  # why\n  - c # one\n'],
  ['a repeated item', 'l:\n- c # one\n- d\n', 'l', ['c', 'd', 'c'], 'l:\n- c # one\n- d\n- c\n'],
  ['moved items', 'l:\n- c # one\n# why\n- d # two', 'l', ['d', 'c'], 'l:\n# why\n- d # two\n- c # one'],
  ["an item's new value", 'l:\n- -DN=1 # why\n', 'l', ['e', '-DN=2'], "l:\n- e\n- '-DN=2' # why\n"],
  ['a first item in brackets', 'l: [\n  c, # one\n]\n', 'l', ['e', 'c'], 'l: [\n  e,\n  c, # one\n]\n'],
  ['the last item taken out', 'l: # all\n  # why\n  - c\n', 'l', [], 'l: [] # all\n  # why\n'],
  ['a word in place of a list with comments', 'l:\n- c # one\n- d\n', 'l', 'c', 'l:\n- c # one\n'],
  ['a list in place of a word on its own line', 'l:\n  c # one\n', 'l', ['c', 'e'], 'l:\n  [c, e] # one\n'],
  ['a word in place of a block list', 'l: # both\n  - c\n  - d\nm: 1\n', 'l', 'c', 'l: c # both\nm: 1\n'],
  [
    'a removed entry',
    'p:\n  # about a\n  a:\n    v: 1 # mine\n  # about b\n  b:\n',
    'p/a',
    undefined,
    'p:\n  # about a\n  # about b\n  b:\n',
  ],
  [
    'a removed item of a block list',
    'p:\n  - a-b\n  - c:\n      v: 1\n  - d\n',
    'p/c',
    undefined,
    'p:\n  - a-b\n  - d\n',
  ],
  ['a removed first name', 'p: [a, b]\n', 'p/a', undefined, 'p: [b]\n'],
  ['a removed last name', 'p: [a, b: { v: 1 }]\n', 'p/b', undefined, 'p: [a]\n'],
  ['a removed name after a comment', 'p: [\n  a, # one,\n  b\n]\n', 'p/b', undefined, 'p: [\n  a, # one,\n  \n]\n'],
])('only the edited characters change for %s', (_, before, path, value, after) => {
  expect(set(before, path, value)).toBe(after);
});

test('a value that an anchor shares is refused, since editing it would change others', () => {
  const text = 'a: &shared { v: 1 }\nb: *shared\n';
  expect(() => set(text, 'a/v', 2)).toThrow(/anchor/);
  expect(() => set(text, 'b/v', 2)).toThrow(/anchor/);
});

test('any edit of any map, in block or flow style, gives the map with that edit', () => {
  const key = fc.constantFrom('a', 'b', 'c++', 'no');
  const leaf = fc.oneof(fc.string({ unit: 'binary', maxLength: 8 }), fc.constantFrom('a\n# b\n', '5.10', 'x: y', ''));
  const section = fc.dictionary(key, leaf, { minKeys: 1 });
  const map = fc.dictionary(key, section, { minKeys: 1 });
  const style = fc.constantFrom('block', 'flow');
  fc.assert(
    fc.property(
      map,
      style,
      key,
      key,
      fc.option(leaf, { nil: undefined }),
      (before, collectionStyle, outer, inner, value) => {
        const text = stringify(before, { collectionStyle });
        const expected = parse(text);
        if (value !== undefined) expected[outer] = { ...expected[outer], [inner]: value };
        else delete expected[outer]?.[inner];
        const actual = parse(applyEdits(text, [{ path: [outer, inner], value }]));
        if (actual[outer] === null) actual[outer] = {};
        expect(actual).toEqual(expected);
      },
    ),
    { numRuns: 400 },
  );
});

test('any list becomes any other, and no item that stays loses its comments', () => {
  const words = fc.array(fc.constantFrom('a', 'b', '-O2', '-O3', '-DN=1', '-DN=2', 'x y'), { maxLength: 6 });
  fc.assert(
    fc.property(words, words, fc.boolean(), (before, wanted, isFlow) => {
      fc.pre(before.length > 0);
      const lines = before.map(
        (word, at) => `  # above ${at}\n  ${isFlow ? `${word},` : `- ${word}`} # beside ${at}\n`,
      );
      const after = set(isFlow ? `l: [\n${lines.join('')}  ]\nm: 1\n` : `l:\n${lines.join('')}m: 1\n`, 'l', wanted);
      expect(parse(after)).toEqual({ l: wanted, m: 1 });
      const count = (list, word) => list.filter((each) => each === word).length;
      before.forEach((word, at) => {
        expect(after).toContain(`# above ${at}`);
        if (count(wanted, word) >= count(before, word)) expect(after).toContain(isFlow ? `# beside ${at}` : lines[at]);
      });
    }),
    { numRuns: 400 },
  );
});

const encodings = {
  'CRLF and a byte-order mark': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'mixed line ends': (text) => Buffer.from(text.replace('\n', '\r\n')),
};

test.each(Object.entries(encodings))('a file saved with %s stays so', (_, encode) => {
  const original = encode('# café\nt:\n  cpu: a # déjà\n');
  const edited = set(set(decodeText(original), 't/cpu', 'b'), 't/fpu', 'c');
  expect(encodeLike(original, edited)).toEqual(encode('# café\nt:\n  cpu: b # déjà\n  fpu: c\n'));
});
