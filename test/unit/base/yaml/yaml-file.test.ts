import { join } from 'node:path';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { decodeText, maximumTextBytes } from '../../../../src/base/yaml/text-file.js';
import { parseYaml, readYaml } from '../../../../src/base/yaml/yaml-file.js';
import { folderWith } from '../../../support/folders.js';

const plain = (node) =>
  ({
    empty: () => null,
    scalar: () => node.text,
    list: () => node.items.map(plain),
    map: () => Object.fromEntries([...node.entries].map(([key, { value }]) => [key, plain(value)])),
  })[node.kind]();

function read(content) {
  const problems = [];
  const node = readYaml(join(folderWith({ 'a.yaml': content }), 'a.yaml'), problems);
  return {
    value: node && plain(node),
    problems: problems.map(({ at, message }) => `${at.line}:${at.column}: ${message}`),
  };
}

describe('text as people save it', () => {
  const savings = {
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  };
  const texts = fc.array(fc.string({ unit: 'grapheme' })).map((lines) => `# ${lines.join('\n')}`);

  test.each(Object.keys(savings))('%s reads like the clean text', (kind) => {
    fc.assert(fc.property(texts, (text) => decodeText(savings[kind](text)) === text));
  });

  test.each([
    ['UTF-16LE', Buffer.from('\uFEFFname: a\r\n', 'utf16le')],
    ['UTF-16BE', Buffer.from('\uFEFFname: a\n', 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from('name: a\n', 'utf16le')],
    ['a program', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0])],
  ])('%s is refused with its cause', (_, bytes) => {
    expect(read(bytes).problems).toEqual([expect.stringMatching(/^1:1: .*UTF-16.* Save the file as UTF-8\.$/)]);
  });

  test.each(['\n', '\r\n', '\r'])('a code page is refused at its first line, where lines end with %j', (end) => {
    const bytes = Buffer.concat([
      Buffer.from(`# Größe \uFFFD${end}${end}`),
      Buffer.from(`name: Größe${end}`, 'latin1'),
    ]);
    expect(read(bytes).problems).toEqual([
      expect.stringMatching(/^3:1: .*Windows code page.* Save the file as UTF-8\.$/),
    ]);
  });
});

describe('YAML', () => {
  test('a scalar is the text as typed', () => {
    expect(read('mode: 0755\nversion: 5.10\ncountry: no\nnothing:\nword: "null"').value).toEqual({
      mode: '0755',
      version: '5.10',
      country: 'no',
      nothing: null,
      word: 'null',
    });
  });

  test('any tree of texts that is written as YAML reads back', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        fc.string(),
        fc.array(tie('tree'), { maxLength: 4 }),
        fc.dictionary(fc.stringMatching(/^[a-z]{1,8}$/), tie('tree'), { maxKeys: 4, noNullPrototype: true }),
      ),
    }));
    fc.assert(fc.property(tree, (value) => void expect(plain(parseYaml(stringify(value), 'a', []))).toEqual(value)));
  });

  test('any text gives a document or a mistake with its place, and never throws', () => {
    const pieces = fc.constantFrom(
      ...'[]{}:,-?&*!|>#"\'%@\t\n'.split(''),
      ' ',
      'a',
      ': ',
      '- ',
      '\n  ',
      '<<',
      '---',
      '&a ',
      '*a',
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 30, size: 'max' }), (parts) => {
        const problems = [];
        const node = parseYaml(parts.join(''), 'a', problems);
        return (
          (node !== undefined || problems.length > 0) && problems.every(({ at }) => at.line >= 1 && at.column >= 1)
        );
      }),
      { numRuns: 2000 },
    );
  });

  test('anchors and merge keys work, and the map’s own keys win', () => {
    expect(read('a: &base { x: 1, y: 2 }\nb:\n  y: 3\n  <<: *base\n').value.b).toEqual({ x: '1', y: '3' });
  });

  test.each([
    ['a duplicate key', 'a: 1\nb: 2\na: 3\n', /^3:1: "a" is already set on line 1/],
    ['a tab', 'a:\n\tb: 1\n', /^2:1: .*Indent with spaces/],
    ['a tab after a value', 'a:\n  b: 1\n\tc: 2\n', /^3:1: .*Indent with spaces/],
    ['a no-break space', 'a:\u00a0b\nc: d\n', /^1:3: .*no-break space/],
    ['a Markdown fence', '```yaml\na: b\n```\n', /^1:1: .*Markdown/],
    ['a second document', 'a: 1\n---\nb: 2\n', /^2:1: a second YAML document/],
    ['an unquoted pattern', 'remove: *.a\n', /^1:9: there is no anchor ".a"/],
    ['an alias inside its own anchor', 'a: &a [*a]\n', /^1:8: there is no anchor "a"/],
    ['an unquoted "!"', 'password: !locked\n', /^1:11: .*Quote a value that starts with "!"/],
  ])('%s is a mistake with its line and column', (_, text, message) => {
    expect(read(text).problems[0]).toMatch(message);
  });

  const bomb = (first, width) =>
    Array.from({ length: 25 }, (_, n) => `a${n}: &a${n} ${n ? `[${Array(width).fill(`*a${n - 1}`)}]` : first}`).join(
      '\n',
    );

  test.each([
    ['a huge file', '#'.repeat(maximumTextBytes + 1), /limit is 1 MiB/],
    ['deep brackets', '['.repeat(500_000), /limit of 32 levels/],
    ['deep block lists', '- '.repeat(200_000), /limit of 32 levels/],
    ['depth that aliases add up to', bomb('x', 1).replaceAll('[', '[[').replaceAll(']', ']]'), /limit of 32 levels/],
    ['an alias bomb', bomb('x', 9), /aliases expanded/],
    ['a long text repeated by aliases', bomb('x'.repeat(100_000), 9), /aliases expanded/],
    ['a flood of values', `[${'a,'.repeat(400_000)}]`, /limit of 100000 YAML tokens/],
  ])('%s is refused against a stated limit', (_, text, message) => {
    expect(read(text)).toEqual({ value: undefined, problems: [expect.stringMatching(message)] });
  });
});
