import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFigures } from '../../../bench/figures.js';
import { checkout } from '../../support/cli.js';
import { folderWith } from '../../support/folders.js';

const files = ['bench/figures.json', 'docs/performance.md', 'README.md'];
const textsIn = (root) => Object.fromEntries(files.map((file) => [file, readFileSync(join(root, file), 'utf8')]));
const committed = textsIn(checkout);
const cases = Object.keys(JSON.parse(committed['bench/figures.json']).cases);
const linesOf = (text) => text.split('\n').map((line) => line.replace(/ +/g, ' ').replace(/--+/g, '--'));

test("the manual's figures are those that the bench last wrote", () => {
  const root = folderWith(committed);
  writeFigures(root, cases, {});
  expect(textsIn(root)).toEqual(committed);
});

test('one case changes only its own rows, on both pages, and says where it ran', () => {
  const root = folderWith(committed);
  const rows = [{ name: 'nothing to do', ours: 0.51234, baselineName: 'Node', baseline: 0.1, aim: 4 }];
  writeFigures(root, cases, { policy: { commit: 'abc1234+', machine: 'a toaster', rows: [] } });
  const before = textsIn(root);
  const { machine } = JSON.parse(committed['bench/figures.json']).cases.idle;
  writeFigures(root, cases, { idle: { commit: 'abc1234+', machine, rows } });
  const after = textsIn(root);
  const onlyIn = (one, other, page) => linesOf(one[page]).filter((line) => !linesOf(other[page]).includes(line));

  expect(before['docs/performance.md']).toMatch(/^- Machine \d: a toaster\.$/m);
  expect(before['docs/performance.md']).not.toContain('simulated on');
  expect(onlyIn(after, before, 'docs/performance.md')).toEqual([
    expect.stringContaining('| nothing to do | 0.512 s | Node | 5.1× | ≤ 4×, missed | | abc1234+ |'),
  ]);
  expect(onlyIn(after, before, 'README.md')).toEqual(['| nothing to do | 0.512 s | 5.1× Node |']);
  for (const page of files.slice(1)) {
    expect(onlyIn(before, after, page)).toEqual([expect.stringContaining('| nothing to do |')]);
  }
});

test('a page that has lost its markers is left as it is, and the measurement is kept', () => {
  const root = folderWith({ ...committed, 'README.md': '# Rewritten\n' });
  const idle = { commit: 'abc1234', machine: 'a toaster', rows: [] };
  expect(() => writeFigures(root, cases, { idle })).toThrow('needs the lines <!--');
  expect(textsIn(root)).toMatchObject({ 'README.md': '# Rewritten\n', [files[0]]: expect.stringContaining('toaster') });
});
