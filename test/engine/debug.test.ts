import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { build, cli, startCli } from '../support/cli.js';
import { crashing, crashingApp } from '../support/crashing.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { manifestWith } from '../support/recipes.js';
import { startInTerminal } from '../support/terminal.js';
import { untilPrinted } from '../support/waiting.js';

// The library has a main.c too, and Meson names it from the build folder.
const library = {
  'my lib/meson.build': "project('scale', 'c')\nshared_library('scale', 'src/main.c', install: true)\n",
  'my lib/src/main.c': '\nint scale(int by) {\n  return 1000 * by;\n}\n',
  'user/user.c': 'int scale(int by);\nint main(void) {\n  return scale(7) != 7000;\n}\n',
};
const packages = {
  busybox: null,
  app: crashingApp,
  scale: { source: { path: './my lib' }, build: 'meson' },
  user: {
    source: { path: './user' },
    depends: ['scale'],
    script: '$CC -o user user.c -lscale && install -D user "$DESTDIR/usr/bin/user"',
  },
};
const keys = { rootfs: { formats: ['tar.bz2'] } };
const manifest = manifestWith(packages, { ...crashing, ...library }, keys);
const own = (path) => join(dirname(manifest), path);
const debug = (...words) => cli(['debug', manifest, ...words]);
const commands = (...all) => ['--batch', ...all.flatMap((each) => ['--ex', each])];
const backtrace = [`weigh (text=0x0) at ${own('app/src/util.c')}:2`, `at ${own('app/src/main.c')}:11`];

test('--batch runs a program to its crash, and shows its output, its source and the backtrace', async () => {
  const { status, stdout, stderr } = await debug('--batch', '--', 'app');
  for (const text of [...backtrace, 'SIGSEGV', 'return text[0] + text[1];']) expect(stdout).toContain(text);
  expect(stderr).toMatch(/^weighing$/m);
  expect(stdout + stderr).not.toMatch(/warning|GDBstub/);
  expect(status).toBe(0);
});

test("a breakpoint in a library shows that package's own file", async () => {
  const { stdout } = await debug(...commands('break scale', 'continue', 'up'), '--', '/usr/bin/user');
  expect(stdout).toMatch(/scale \(by=7\) at .*\/my lib\/src\/main.c:3\n3\s+return 1000 \* by;/);
  expect(stdout).toContain('return scale(7) != 7000;');
});

test('arguments stay as they are, and a child does not wait for a debugger', async () => {
  const { stdout, stderr } = await debug(...commands('continue'), '--', 'app', 'child', "it's $HOME", '007');
  expect(stderr).toContain("<child>\n<it's $HOME>\n<007>\nweighing\nfrom the child\n");
  expect(stdout).toContain('exited normally');
});

test('Ctrl-C on a terminal stops the program, and leaves gdb running', async () => {
  const terminal = startInTerminal(['debug', manifest, '--', 'app', 'wait'], { columns: 200 });
  await terminal.shows(/type "continue"\.\n\(gdb\)/);
  terminal.type('continue');
  await terminal.shows(/weighing/);
  terminal.press('C-c');
  await terminal.shows(/received signal SIGTRAP[^]*\(gdb\)/);
  terminal.type('break *sleep');
  terminal.type('continue');
  await terminal.shows(/Breakpoint 1, .* sleep/);
  terminal.type('with confirm off -- quit');
  await terminal.shows(/\[status 0\]/);
});

test("with --listen, this machine's gdb finds the symbols and the sources", async () => {
  const server = startCli(['debug', manifest, '--listen', '0', '--', 'app'], { cwd: dirname(manifest) });
  await untilPrinted(server, 'gdb-multiarch -x generated/trial/debug/connect.gdb');
  const words = ['--nx', '--batch', '-x', own('generated/trial/debug/connect.gdb'), '-ex', 'continue', '-ex', 'bt'];
  const { stdout } = await promisify(execFile)('gdb-multiarch', words);
  for (const text of [...backtrace, 'return text[0] + text[1];']) expect(stdout).toContain(text);
  expect((await server.done).status).toBe(0);
});

test("--interpreter mi gives an editor the user's own paths", async () => {
  const input = '-exec-continue\n-stack-list-frames\n-gdb-exit\n';
  const { stdout } = await cli(['debug', manifest, '--interpreter', 'mi', '--', 'app'], { input });
  expect(stdout).toMatch(/^\^done,stack=.*func="weigh"/m);
  expect(stdout).toContain(`fullname="${own('app/src/util.c')}",line="2"`);
  expect(stdout).not.toContain('weighing');
});

describe("a release's symbols", () => {
  let release;
  beforeAll(async () => (release = await build(manifest, ['--only', 'rootfs', '--symbols'])));

  test('belong to the stripped program of the image, by its build id', () => {
    const folder = folderWith();
    tool('tar', ['-xf', release.output('.tar.bz2'), '-C', folder, './usr/bin/app']);
    tool('tar', ['-xf', release.output('.tar.gz'), '-C', folder]);
    const [, start, rest] = /Build ID: (..)(\w+)/.exec(tool('readelf', ['-n', join(folder, 'usr/bin/app')]));
    expect(tool('readelf', ['-S', join(folder, 'usr/bin/app')])).not.toMatch(/debug_info|symtab/);
    expect(tool('readelf', ['-S', join(folder, `.build-id/${start}/${rest}.debug`)])).toContain('.debug_info');
  });

  test('open its core file after the source has moved on', async () => {
    // QEMU writes the core file of the program that it runs.
    const dump = 'ulimit -c unlimited; cd /tmp; app >/dev/null 2>&1; gzip -c qemu_app_*.core | od -An -v -tx1';
    const { stdout: hex } = await cli(['run', manifest, '--', 'sh', '-c', dump]);
    const folder = folderWith({ core: gunzipSync(Buffer.from(hex.replace(/\s/g, ''), 'hex')) });
    writeFileSync(join(folder, 'symbols.tar.gz'), readFileSync(release.output('.tar.gz')));
    const later = manifestWith(packages, { ...crashing, ...library, 'app/Makefile': 'broken' }, keys);
    const flags = ['--core', join(folder, 'core'), '--symbols', join(folder, 'symbols.tar.gz'), '--batch'];
    const { stdout } = await cli(['debug', later, ...flags, '--', 'app']);
    expect(stdout).toMatch(/weigh \(text=0x0\) at .*util\.c:2/);
  });
});

test.each([
  [['--', 'apps'], 'Did you mean "app"?'],
  [[], 'name the program after "--"'],
  [['--attach', '--', 'app'], '--attach is for a board. Add --to.'],
  [['--core', manifest, '--', 'app'], 'is not a core file'],
  [['--core', `${manifest}.none`], '--core: cannot read'],
  [['--listen', '1', '--batch', '--', 'app'], '--listen starts no gdb'],
  [['--listen', '70000', '--', 'app'], '--listen takes a port'],
  [['--symbols', manifest, '--', 'app'], 'Add --to or --core'],
])('refuses %j', async (words, message) => {
  expect(await debug(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
