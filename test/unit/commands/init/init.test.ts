import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from '../../../../src/load/project/load.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { inTmux } from '../../../support/tmux.js';

function expectRootPassword(manifest, password) {
  const hash = loadProject(manifest).rootfs.accounts.users[0].password;
  const expected = execFileSync('openssl', ['passwd', '-6', '-salt', hash.split('$')[2], password]).toString();
  expect(hash).toBe(expected.trim());
  expect(readFileSync(manifest, 'utf8')).not.toContain(password);
}

test('with --yes, root gets a new password, which is printed once', async () => {
  const made = [];
  for (const flags of [[], ['--board', 'vexpress-a9']]) {
    const cwd = folderWith();
    const { stdout, stderr } = await cli(['init', '--yes', ...flags], { cwd });
    const [, password] = /^Root's password is (\S{23})$/m.exec(stdout);
    expect((stdout + stderr).split(password)).toHaveLength(2);
    expectRootPassword(join(cwd, 'manifest.yaml'), password);
    made.push(password);
  }
  expect(made[0]).not.toBe(made[1]);
});

test('the answers to its questions become a manifest', async () => {
  const folder = folderWith();
  const { shows, press } = inTmux(['init'], folder);
  await shows('Project name');
  await press(['gateway', 'Enter'], 'cortex-a9');
  await press(['a15'], '(1 match)');
  await press(['Enter'], 'Compiler');
  await press(['Enter'], 'C library');
  await press(['Enter'], 'Packages');
  await press(['dropbear'], '(1 match)');
  await press(['Tab'], '◼ dropbear');
  await press(['Enter'], 'Languages');
  await press(['Down', 'Enter'], 'Root filesystem');
  await press(['Enter'], "Root's password");
  await press(['Down', 'Enter'], 'Password');
  await press(['sesame', 'Enter'], 'Once more');
  await press(['sesame', 'Enter'], 'status 0');
  expectRootPassword(join(folder, 'manifest.yaml'), 'sesame');
  expect(loadProject(join(folder, 'manifest.yaml'))).toMatchObject({
    name: 'gateway',
    target: { id: 'cortex-a15-musl', languages: ['c', 'c++'] },
    chosen: ['busybox', 'dropbear'],
  });
});

test('with no terminal, flags and defaults give a manifest that links to its schema', async () => {
  const cwd = folderWith();
  expect(
    (await cli(['init', 'my board/m.yaml', '--cpu', 'mips1', '--packages', 'lua,zlib', '--formats', 'none'], { cwd }))
      .status,
  ).toBe(0);
  const file = join(cwd, 'my board/m.yaml');
  expect(loadProject(file)).toMatchObject({
    name: 'my-board',
    target: { compilers: ['gcc'] },
    chosen: ['lua', 'zlib'],
    rootfs: undefined,
  });
  expect(existsSync(new URL(/\$schema=(.*)/.exec(readFileSync(file, 'utf8'))[1]))).toBe(true);
});

test.each([
  [[], ['c'], false],
  [['--packages', 'jack2'], ['c', 'c++'], true],
  [['--languages', 'cpp'], ['c', 'c++'], true],
])('with --yes and %j, the languages are %j', async (flags, languages, hasLibrary) => {
  const cwd = folderWith();
  expect((await cli(['init', '--yes', ...flags], { cwd })).status).toBe(0);
  const { target, packages } = loadProject(join(cwd, 'manifest.yaml'));
  expect([target.languages, packages.has('libc++')]).toEqual([languages, hasLibrary]);
});

test('it never overwrites a file', async () => {
  const cwd = folderWith({ 'manifest.yaml': 'mine' });
  expect(await cli(['init'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('already exists') });
  expect(readFileSync(join(cwd, 'manifest.yaml'), 'utf8')).toBe('mine');
});

test('wrong flags are all named, their text stays text, and nothing is written', async () => {
  const cwd = folderWith();
  const { status, stderr } = await cli(['init', '--cpu', 'cortex-a99', '--name', 'a\nrootfs:', '--packages', 'luaa'], {
    cwd,
  });
  expect(status).toBe(2);
  for (const words of ['"cortex-a9"', 'expected a name', '"lua"']) expect(stderr).toContain(words);
  expect(readdirSync(cwd)).toEqual([]);
});
