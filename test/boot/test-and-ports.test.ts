import { execFile } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { manifestWith } from '../support/recipes.js';
import { anHour, boot, manifest } from './board.js';

const variant = (keys) => manifestWith({}, {}, { extends: manifest, ...keys });

async function resultsOf(keys, flags = [], options = {}) {
  const only = Object.keys(keys.tests).flatMap((name) => ['--only', name]);
  const { status, stdout } = await cli(['test', variant(keys), '--json', ...only, ...flags], options);
  return { status, ...Object.fromEntries(JSON.parse(stdout).tests.map((result) => [result.name, result])) };
}

beforeAll(() => build(manifest, ['--only', 'rootfs', '--only', 'kernel', '--output', folderWith()]), anHour);

describe('test', () => {
  const onBoard = (run, keys = {}) => ({ boot: true, run, ...keys });

  test('passes for the example', async () => {
    expect(await cli(['test', manifest])).toMatchObject({ status: 0, stdout: expect.stringContaining('ssh is up') });
  });

  test('runs every test in one boot, outlives one that hangs, and says when the board has died', async () => {
    const text = `it's "$HOME" \\n %s é \x01x ${'long '.repeat(400)}`;
    const tests = {
      text: onBoard(`cat <<'END'\n${text}\nEND\ntouch /tmp/left`),
      hangs: onBoard("trap '' INT; echo begun; sleep 600", { timeout: 3 }),
      'same boot': onBoard('ls /tmp/left; exit 7'),
      dies: onBoard('reboot -f'),
      after: onBoard('true'),
    };
    expect(await resultsOf({ tests })).toMatchObject({
      status: 1,
      text: { status: 'passed', output: `${text}\n` },
      hangs: { message: 'it did not end within 3 s', output: 'begun\n' },
      'same boot': {
        message: 'it ended with status 7',
        output: '/tmp/left\n',
        console: expect.stringContaining('login: '),
      },
      dies: { message: 'the board stopped meanwhile' },
      after: { message: 'the board has stopped' },
    });
  });

  test('says how far a board got that never comes up', async () => {
    const keys = { kernel: { 'command-line': 'init=/missing' }, tests: { up: onBoard('true') } };
    // With a password at hand, the kernel starts init itself.
    const { up } = await resultsOf(keys, ['--format', 'squashfs'], { env: { EMBTK_ROOT_PASSWORD: 'sesame' } });
    expect(up.message).toMatch(/no login before it stopped: the kernel panicked: Requested init \/missing failed/);
    expect(up.console).toContain('Kernel panic');
  });

  test.each(['cpio', 'squashfs', 'ext4'])('gets into the %s image that ships, whose root is locked', async (format) => {
    const tests = { locked: onBoard('id -u; grep root /etc/shadow; ! grep shadow /proc/mounts') };
    const { locked } = await resultsOf({ tests }, ['--format', format]);
    expect(locked).toMatchObject({ status: 'passed', output: expect.stringMatching(/^0\nroot:\*:/) });
  });

  test("logs in with root's password", async () => {
    const password = tool('openssl', ['passwd', '-6', '-salt', 'salt', 'sesame']).trim();
    const keys = { rootfs: { users: { root: { password } } }, tests: { up: onBoard('id') } };
    expect((await resultsOf(keys)).up.output).toContain('uid=0');
    const wrong = await resultsOf(keys, [], { env: { EMBTK_ROOT_PASSWORD: 'barley' } });
    expect(wrong.up.message).toContain("root's login was refused. Put the password in EMBTK_ROOT_PASSWORD");
    expect((await resultsOf(keys, [], { env: { EMBTK_ROOT_PASSWORD: 'sesame' } })).up.output).toContain('uid=0');
  });
});

test('--port lets ssh and an HTTP client reach the board', async () => {
  const key = join(folderWith(), 'key');
  tool('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  const withKey = variant({ rootfs: { users: { root: { 'authorized-keys': { file: `${key}.pub` } } } } });
  const system = boot(withKey, 'cpio', ['--port', '0:22', '--port', '0:80']);
  try {
    const start = await system.logIn();
    const portOf = (target) => new RegExp(`port ${target} is at 127.0.0.1:(\\d+)`).exec(start)[1];
    await system.ask('until ip addr show eth0 | grep -q "inet "; do sleep 1; done');

    const content = randomBytes(300_000);
    const settings = ['StrictHostKeyChecking=no', 'UserKnownHostsFile=/dev/null'].flatMap((each) => ['-o', each]);
    const remote = 'mkdir /tmp/www; cat >/tmp/www/file; sha256sum /tmp/www/file';
    const ssh = promisify(execFile)('ssh', [
      '-F',
      'none',
      '-i',
      key,
      '-p',
      portOf(22),
      ...settings,
      'root@127.0.0.1',
      remote,
    ]);
    ssh.child.stdin.end(content);
    expect((await ssh).stdout).toContain(createHash('sha256').update(content).digest('hex'));

    await system.ask('httpd -h /tmp/www');
    const download = async () => Buffer.from(await (await fetch(`http://127.0.0.1:${portOf(80)}/file`)).arrayBuffer());
    for (const copy of await Promise.all([download(), download()])) expect(copy.equals(content)).toBe(true);

    system.type('poweroff');
    expect(await system.ended).toBe(0);
  } finally {
    system.child.kill();
  }
});
