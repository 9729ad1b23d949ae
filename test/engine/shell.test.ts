import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../../src/base/system/digest.js';
import { checkout, cli, startCli } from '../support/cli.js';
import { containersOf, docker } from '../support/engine.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { startInTerminal } from '../support/terminal.js';
import { tinyProject } from '../support/tiny-project.js';
import { until, untilPrinted } from '../support/waiting.js';

describe("in a package's stage", () => {
  const project = tinyProject({ script: 'test -e /mended' });
  const inStage = (...words) => ['shell', project.manifest, 'first', '--', ...words];

  test('arguments, input, both outputs and the status pass through unchanged', async () => {
    const words = ['two words', '', '010', '1e3', '--help', '--', '$HOME', 'é\n'];
    const input = randomBytes(3 << 20);
    const script = 'printf "<%s>" "$@"; sha256sum >&2; exit 42';
    const result = await cli(inStage('sh', '-c', script, 'sh', ...words), { ...project.options, input });
    const stdout = words.map((word) => `<${word}>`).join('');
    expect(result).toEqual({ status: 42, stdout, stderr: expect.stringContaining(`${digestOf(input)}  -\n`) });
  });

  test('the source is patched, and the environment is that of the build', async () => {
    const patched = tinyProject();
    const manifest = JSON.parse(readFileSync(patched.manifest, 'utf8'));
    Object.assign(manifest.packages.first, { patches: ['./word.patch'], env: { COLOUR: 'green' } });
    const patch = '--- a/word\n+++ b/word\n@@ -1 +1 @@\n-right\n+patched\n';
    writeFiles(patched.folder, { 'manifest.yaml': JSON.stringify(manifest), 'word.patch': patch });
    const script = 'echo "$(cat word) $PWD $DESTDIR $COLOUR $GIVEN ${SECRET-unset}"; no-such-program';
    const args = ['shell', patched.manifest, 'first', '--env', 'GIVEN', '--', 'sh', '-c', script];
    const result = await cli(args, { env: { ...patched.options.env, GIVEN: 'given', SECRET: 'secret' } });
    expect(result).toMatchObject({ status: 127, stdout: 'patched /build/src /out green given unset\n' });
  });

  test.each([
    ['ends a command with 130', 'echo ready; sleep 120', 130],
    ['is left to a command that catches it', 'trap "exit 7" INT; echo ready; while :; do sleep 1; done', 7],
  ])('Ctrl-C %s', async (_, script, status) => {
    const running = startCli(inStage('sh', '-c', script), project.options);
    await untilPrinted(running, 'ready');
    running.child.kill('SIGINT');
    expect((await running.done).status).toBe(status);
    expect(await containersOf(running.child.pid)).toEqual([]);
  });

  test('a pipeline ends when its reader does, with endless input and output', () => {
    const words = [process.execPath, `${checkout}bin/embtk-docker.js`, ...inStage('cat')];
    const script = 'yes | { "$@"; echo "status $?" >&2; } | head -n 1';
    const env = { ...process.env, ...project.options.env };
    const result = spawnSync('sh', ['-c', script, 'sh', ...words], { env, encoding: 'utf8' });
    expect([result.stdout, result.stderr]).toEqual(['y\n', expect.stringMatching(/status 141\n$/)]);
  });

  test('the command that a failed build prints gives a terminal that resizes, takes Ctrl-C and reruns steps', async () => {
    const [, printed] = /embtk-docker (shell .*)/.exec((await project.tryBuild()).stderr);
    const terminal = startInTerminal(printed.split(' '), { ...project.options, columns: 100, rows: 30 });
    await terminal.shows(/\(first\) \/build\/src #/);
    terminal.type('stty size');
    await terminal.shows(/^30 100$/m);
    terminal.resize(120, 40);
    terminal.type('until [ "$(stty size)" = "40 120" ]; do sleep 0.1; done; sh -c "echo RESIZED; exec sleep 120"');
    await terminal.shows(/^RESIZED$/m);
    terminal.press('C-c');
    await terminal.shows(/\^C\n\(first\)/);
    terminal.type('echo "ended $?"; steps; echo "before $?"; touch /mended; steps; cat /out/usr/share/first');
    await terminal.shows(/^ended 130$[^]*^before 1$[^]*^right$/m);
    terminal.press('C-p');
    await terminal.shows(/^right\n.*touch \/mended/m);
    terminal.press('C-u');
    terminal.type('exit 5');
    await terminal.shows(/\[status 5\][^]* icanon/);
  });

  test('closing the window leaves no container', async () => {
    const word = `word-${randomBytes(4).toString('hex')}`;
    const terminal = startInTerminal(inStage('sh', '-c', `while echo ${word}; do sleep 0.01; done`), project.options);
    await terminal.shows(new RegExp(word));
    const [line] = (await docker(['ps', '--no-trunc'])).filter((each) => each.includes(word));
    const pid = Number(/embtk-\w+\.(\d+)-\w+$/.exec(line)[1]);
    terminal.close();
    await until(() => !/^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout));
    expect(await containersOf(pid)).toEqual([]);
  });
});

describe('with the SDK', () => {
  const quickstart = `${checkout}examples/quickstart/manifest.yaml`;
  const program = '#include <stdio.h>\n#include <zlib.h>\nint main(void) { puts(zlibVersion()); }\n';

  test("a program is compiled in the user's folder against the packages, and belongs to the user", async () => {
    const cwd = join(folderWith({ 'my board, é/version.c': program }), 'my board, é');
    const script = 'pwd; $TARGET-cc -static -o version version.c $($PKG_CONFIG --cflags --libs zlib)';
    const result = await cli(['shell', quickstart, '--', 'sh', '-c', script], { cwd });
    expect(result).toMatchObject({ status: 0, stdout: `${cwd}\n` });
    expect(readdirSync(cwd)).toEqual(['version', 'version.c']);
    expect(statSync(join(cwd, 'version')).uid).toBe(process.getuid());
    expect(execFileSync('qemu-arm-static', [join(cwd, 'version')], { encoding: 'utf8' })).toMatch(/^1\.3/);
  });

  test('with a copied folder, new and changed files come back, and nothing is deleted or undone', async () => {
    const cwd = folderWith({ changed: 'old\n', removed: 'kept\n', 'edited here': 'old\n' });
    const script = [
      'echo ready; until [ -e /tmp/go ]; do sleep 0.1; done',
      'echo new >>changed; rm removed; mkdir -p a/b; install changed a/b/tool; ln a/b/tool hard; ln -s /lib link; exit 3',
    ].join('\n');
    const running = startCli(['shell', quickstart, '--copy', '--', 'sh', '-c', script], { cwd });
    await untilPrinted(running, 'ready');
    writeFileSync(join(cwd, 'edited here'), 'mine\n');
    execFileSync('docker', ['exec', '--detach', ...(await containersOf(running.child.pid)), 'touch', '/tmp/go']);

    expect((await running.done).status).toBe(3);
    const texts = ['changed', 'hard', 'removed', 'edited here'].map((name) => readFileSync(join(cwd, name), 'utf8'));
    expect(texts).toEqual(['old\nnew\n', 'old\nnew\n', 'kept\n', 'mine\n']);
    expect([statSync(join(cwd, 'a/b/tool')).mode & 0o777, readlinkSync(join(cwd, 'link'))]).toEqual([0o755, '/lib']);
  });
});

test('doctor finds this machine ready', async () => {
  const { status, stdout } = await cli(['doctor', '--json']);
  const topics = JSON.parse(stdout).findings.map(({ topic }) => topic);
  expect([status, topics]).toEqual([0, ['engine', 'amd64', 'engine disk', 'memory', 'cache']]);
});
