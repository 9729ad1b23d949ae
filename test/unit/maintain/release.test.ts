// The runner of "npm run test:release", on a small checkout with a real jest. Its tests note in a log that they ran.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, existsSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkout, startCli } from '../../support/cli.js';
import { folderWith, writeFiles } from '../../support/folders.js';
import { untilPrinted } from '../../support/waiting.js';

const support = `
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const root = process.cwd();
exports.ran = (name) => fs.appendFileSync(root + '/ran.log', name + '\\n');
exports.flag = (name) => fs.existsSync(root + '/' + name + '.log');
exports.cli = (command, name, keys = 'target: { cpu: cortex-a9 }') => {
  const folder = fs.mkdtempSync(require('node:os').tmpdir() + '/embtk-test-');
  fs.writeFileSync(folder + '/manifest.yaml', keys + '\\nrecipes: [' + root + '/recipes]\\npackages: [' + name + ']');
  execFileSync(process.execPath, ['bin/embtk-docker.js', command, folder + '/manifest.yaml']);
  fs.rmSync(folder, { recursive: true });
};`;
const testFile = (body) => `const { ran, flag, cli } = require('../support/support.js');\n${body}\n`;
const recipe = (script, description = 'A package') => `description: ${description}\nbuild: script\nscript: ${script}\n`;

function smallCheckout(files) {
  const root = realpathSync(
    folderWith({
      '.gitignore': 'node_modules\n*.log\n',
      'package.json': JSON.stringify({ scripts: { jest: 'jest' }, jest: { transform: {}, watchman: false } }),
      'scripts/run-suite.sh': '#!/bin/sh\nshift\nexec node_modules/.bin/jest --runInBand "$@"\n',
      'bin/embtk-docker.js': '',
      'src/commands/build/command.ts': "import '../../plan.js';",
      'src/commands/verify/command.ts': "import '../../plan.js';",
      'src/plan.ts': '',
      'test/support/support.js': support,
      ...files,
    }),
  );
  chmodSync(join(root, 'scripts/run-suite.sh'), 0o755);
  symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'));
  const author = '-c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false';
  execFileSync('sh', ['-c', `git init -q && git add . && git ${author} commit -qm First`], { cwd: root });
  const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : '');
  const start = (...args) => {
    rmSync(join(root, 'ran.log'), { force: true });
    return startCli(args, { cwd: root, bin: `${checkout}dist-maintain/release/main.js` });
  };
  const run = async (...args) => ({ ...(await start(...args).done), ran: read('ran.log').split('\n').filter(Boolean) });
  /** The cells of the table's row. */
  const row = (name, table = read('docs/tested.md')) =>
    new RegExp(`\`${name}\`(.*)`)
      .exec(table)[1]
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  return { root, read, start, run, row };
}

test('tests of the tool: a failure stops nothing, and only a pass whose inputs are unchanged is kept', async () => {
  const { root, read, run, row } = smallCheckout({
    'test/unit/a.test.ts': testFile("test('a', () => { ran('a'); expect(flag('mended')).toBe(true); });"),
    'test/unit/b.test.ts': testFile("test('b', () => ran('b')); // Reads sample.txt."),
    'test/unit/sample.txt': 'one',
    'test/browser/broken.test.ts': testFile("if (!flag('mended')) throw new Error('no'); test('c', () => ran('c'));"),
    'test/browser/late.test.ts': testFile("test('d', () => {}); afterAll(() => expect(flag('mended')).toBe(true));"),
  });
  const first = await run();
  expect([first.status, first.ran.sort()]).toEqual([1, ['a', 'b']]);
  const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
  expect(row('unit')).toEqual([
    'failed',
    '1 failed, 1 passed',
    '1',
    commit,
    expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
  ]);
  expect(row('browser')[1]).toBe('2 failed');

  writeFiles(root, { 'mended.log': '', 'docs/guide.md': 'No test reads this.' });
  expect(await run()).toMatchObject({ status: 0, ran: ['a', 'c'] });

  const record = read('maintain/release/record.json');
  writeFiles(root, { 'test/unit/sample.txt': 'two' });
  const status = await run('--status');
  expect(status).toMatchObject({ status: 1, ran: [] });
  expect(status.stdout).toContain('Stale, since its code or fixtures changed:\n  test/unit/b.test.ts\n3 of 4 parts');
  expect(read('maintain/release/record.json')).toBe(record);

  writeFiles(root, { 'src/plan.ts': '// Changed.' });
  expect(await run('--minutes', '0')).toMatchObject({ status: 1, ran: [] });
  expect([row('unit')[1], row('browser')[1]]).toEqual(['2 stale', '2 stale']);
});

test('tests of stages resume one by one, and run again when their own keys or commands change', async () => {
  const { root, read, start, run, row } = smallCheckout({
    'recipes/one/recipe.yaml': recipe('echo one'),
    'recipes/two/recipe.yaml': recipe('echo two'),
    'test/boot/long.test.ts': testFile(`
      describe('one', () => {
        beforeAll(() => { ran('one'); cli('build', 'one', 'board: vexpress-a9'); });
        test('works', () => {});
      });
      test('two', async () => {
        ran('two');
        if (!flag('go')) await new Promise(() => process.stdout.write('waiting\\n'));
        cli('verify', 'two');
      }, 600_000);
      test('of the tool', () => { ran('tool'); cli('plan', 'one'); });`),
  });
  const interrupted = start();
  await untilPrinted(interrupted, 'waiting');
  interrupted.child.kill('SIGINT');
  expect((await interrupted.done).status).toBe(130);
  expect(row('boot').slice(0, 2)).toEqual(['partly run', '2 never run, 1 passed']);
  expect([row('vexpress-a9')[0], row('pc')[0]]).toEqual(['passed', 'never run']);

  writeFiles(root, { 'go.log': '' });
  expect(await run('boot')).toMatchObject({ status: 0, ran: ['two', 'tool'] });
  for (const path of [root, tmpdir(), checkout]) expect(read('maintain/release/record.json')).not.toContain(path);

  writeFiles(root, { 'src/plan.ts': '// Changed.', 'recipes/two/recipe.yaml': recipe('echo two', 'Other words') });
  writeFiles(root, { 'recipes/one/recipe.yaml': recipe('echo changed') });
  expect(await run('boot/long', '--name', '^(one|two)$')).toMatchObject({ status: 0, ran: ['one'] });
  expect(row('boot').slice(0, 2)).toEqual(['stale', '1 stale, 2 passed']);

  appendFileSync(join(root, 'src/commands/verify/command.ts'), '// Changed.');
  const { stdout } = await run('--status');
  expect(stdout).toContain('a command that it runs, changed:\n  test/boot/long.test.ts: two\n');
  expect(row('vexpress-a9', stdout)[0]).toBe('passed');
});

test('a word that names no suite, and a record of a later format, are refused', async () => {
  const { root, run } = smallCheckout({ 'test/unit/a.test.ts': '' });
  expect(await run('uni')).toMatchObject({ status: 2, stderr: expect.stringContaining('Name one of unit') });
  writeFiles(root, { 'maintain/release/record.json': '{ "format": 2 }' });
  expect(await run()).toMatchObject({ status: 2, stderr: expect.stringContaining('is not of format 1') });
});
