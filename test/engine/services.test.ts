import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync, readFileSync } from 'node:fs';
import { build, cli } from '../support/cli.js';
import { docker } from '../support/engine.js';
import { firmware, installing } from '../support/firmware.js';

const awkward = ['two words', "it's", '$(touch /tmp/ran)', '; touch /tmp/ran', '*', '', '-c', 'a\nb', '\\n%s'];

const agent = `#!/bin/sh
printf '[%s]' "$@" >/tmp/arguments
trap 'echo bye; echo tidy >/tmp/farewell; exit' TERM
sleep 1000 &
echo "$$ $!" >>/tmp/starts
id >/tmp/id
wait
`;

const counting = (name, status, restart) => ({ command: `sh -c 'echo >>/tmp/${name}; exit ${status}'`, restart });

const keys = {
  packages: {
    busybox: null,
    own: installing('install -D "$FILES/agent" usr/bin/agent', {
      compiler: 'none',
      files: 'files',
      services: {
        agent: { command: ['/usr/bin/agent', ...awkward], user: 'app', restart: 'always' },
        once: counting('once', 1),
        content: counting('content', 0, 'on-failure'),
        failing: counting('failing', 1, 'on-failure'),
        deaf: `sh -c 'trap "" TERM; echo $$ >/tmp/deaf; sleep 1000'`,
      },
    }),
  },
  rootfs: { users: { app: { uid: 1234, groups: ['dialout'] } }, formats: ['tar.bz2'] },
};
const manifest = firmware(keys, { 'files/agent': agent });

const functions = `
  await() { for _ in $(seq 300); do eval "$1" 2>/dev/null && return; sleep 0.1; done; echo "never: $1" >&2; exit 1; }
  lines() { wc -l <"/tmp/$1"; }
  alive() { grep -qs . "/proc/$1/cmdline"; }
`;

// The containers of "run" cannot change their user, so these tests make an ordinary one, with the same emulator.
let image;
let emulator;

beforeAll(async () => {
  const { output } = await build(manifest, ['--only', 'rootfs']);
  [image] = await docker(['import', '--message', randomUUID(), output('tar.bz2')]);
  const { stdout } = await cli(['run', manifest, '--', 'sh', '-c', 'tar -c /.embtk/qemu /.embtk/launch | base64']);
  emulator = Buffer.from(stdout, 'base64');
});

afterAll(() => image && docker(['rmi', image]));

async function inFirmware(script) {
  // The launcher reads the memory of a process that has changed its user, and leaves it a note.
  const command = ['/.embtk/launch', 'sh', '-c', `chmod 777 /.embtk; ${functions}${script}`];
  const [container] = await docker(['create', '--network=none', '--cap-add=SYS_PTRACE', image, ...command]);
  try {
    execFileSync('docker', ['cp', '-', `${container}:/`], { input: emulator });
    return (await docker(['start', '--attach', container])).join('\n');
  } finally {
    await docker(['rm', '--force', container]);
  }
}

test('a service starts once as its user, comes back when it is killed, and stops with its children', async () => {
  const printed = await inFirmware(`
    service=/etc/init.d/S60agent
    syslogd -L -O /tmp/log
    $service start; $service start; await 'test -s /tmp/id'
    cat /tmp/id; $service status; echo "starts $(lines starts)"
    kill -KILL $(cat /tmp/starts); await '[ $(lines starts) = 2 ]'
    $service stop; cat /tmp/farewell
    for pid in $(cat /tmp/starts); do ! alive $pid || echo "$pid is left"; done
    sleep 2; echo "starts $(lines starts)"; $service status; echo $?; $service stop; echo $?
    grep -o 'agent: .*' /tmp/log; killall syslogd
    ls /tmp/ran 2>/dev/null; cat /tmp/arguments`);
  expect(printed).toBe(
    [
      'uid=1234(app) gid=1234(app) groups=20(dialout),1234(app)',
      ...['agent is running', 'starts 1', 'tidy', 'starts 2', 'agent is stopped', '3', '0'],
      ...['agent: Killed', 'agent: ended with status 137', 'agent: bye'],
      awkward.map((word) => `[${word}]`).join(''),
    ].join('\n'),
  );
});

test('each restart policy holds, and the shutdown script ends even a service that ignores SIGTERM', async () => {
  const printed = await inFirmware(`
    for name in once content failing deaf; do /etc/init.d/S60$name start; done
    await '[ $(lines failing) -ge 3 ]'
    echo $(lines once) $(lines content); /etc/init.d/S60once status
    rm /etc/init.d/S[1-5]*; /etc/init.d/rcK
    /etc/init.d/S60failing status; await '! alive $(cat /tmp/deaf)'`);
  expect(printed).toBe('1 1\nonce is stopped\nfailing is stopped');
});

test('an edit to a service rebuilds no package, and a program that the image lacks is refused', async () => {
  await build(manifest, ['--only', 'rootfs']);
  const edit = (from, to) => writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(from, to));
  edit('- two words', `- ${randomUUID()}`);
  expect((await build(manifest, ['--only', 'rootfs'])).built).toEqual(['rootfs', 'rootfs-tar.bz2']);
  edit('- /usr/bin/agent', '- /usr/bin/agnet');
  const { status, stderr } = await cli(['build', manifest, '--only', 'rootfs']);
  expect(status).toBe(1);
  expect(stderr).toContain('the service agent needs /usr/bin/agnet at run time');
});

test("a service takes the place of its own package's script of its name, and an overlay takes the service's", async () => {
  const own = installing('install -D /dev/null etc/init.d/S50web', {
    compiler: 'none',
    services: { web: 'httpd -f', time: 'ntpd -n' },
  });
  const { output, warnings } = await build(
    firmware(
      { packages: { busybox: null, own }, rootfs: { overlays: 'overlay', formats: ['tar.bz2'] } },
      { 'overlay/etc/init.d/S60time': 'ours\n' },
    ),
    ['--only', 'rootfs'],
  );
  const tar = (...args) => execFileSync('tar', ['-f', output('tar.bz2'), ...args], { encoding: 'utf8' });
  expect(tar('-t').match(/S\d\dweb/g)).toEqual(['S60web']);
  expect(tar('-xO', '--wildcards', '*S60time')).toBe('ours\n');
  expect(warnings).toEqual([]);
});
