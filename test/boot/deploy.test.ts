import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build, cli, startCli } from '../support/cli.js';
import { manifestWith } from '../support/recipes.js';
import { anHour, boot, manifest as example } from './board.js';
import { ownSsh } from './ssh.js';

const program = (word) => `#include <stdio.h>
#include <unistd.h>
int main(void) { FILE *said = fopen("/tmp/said", "w"); fputs("${word}\\n", said); fclose(said); pause(); }
`;
const { key, sshThrough, options } = ownSsh();

const agent = {
  source: { path: './agent' },
  script: `$CC $CFLAGS $LDFLAGS -o agent agent.c
    install -D agent "$DESTDIR/usr/bin/agent"
    for file in *.txt; do install -D -m 0644 "$file" "$DESTDIR/opt/agent/$file/the file"; done
    ln -s "$(cat link)" "$DESTDIR/opt/agent/link"`,
  services: { agent: { command: '/usr/bin/agent', user: 'app' } },
};
const files = { 'agent/agent.c': program('first'), 'agent/a.txt': 'a', 'agent/link': 'one' };
const rootfs = {
  users: { root: { 'authorized-keys': { file: `${key}.pub` } } },
  permissions: { '/usr/bin/agent': { owner: 'app', group: 'dialout', mode: '2750' } },
};
const manifest = manifestWith({ agent }, files, { extends: example, rootfs });
const save = (name, content) => writeFileSync(join(dirname(manifest), 'agent', name), content);

let system;
let destination;
const deploy = (...names) => cli(['deploy', manifest, ...names, ...destination], options);
const said = () => system.ask('sleep 2; cat /tmp/said');
const litter = () => system.ask('find / -xdev -name ".embtk-new*" | wc -l');

beforeAll(async () => {
  await build(manifest, ['--only', 'rootfs', '--only', 'kernel']);
  system = boot(manifest, 'ext4', ['--port', '0:22']);
  destination = ['--to', 'root@127.0.0.1', '--port', /is at 127.0.0.1:(\d+)/.exec(await system.logIn())[1]];
  await system.ask('until ip addr show eth0 | grep -q "inet "; do sleep 1; done');
}, anHour);
beforeEach(() => sshThrough());
afterAll(() => system?.child.kill());

test('a board that runs the image has nothing to take', async () => {
  expect(await deploy()).toMatchObject({ status: 0, stdout: 'root@127.0.0.1 was already up to date.\n' });
});

test('an edit replaces the running program, with its owner and mode, and restarts only its service', async () => {
  const others = await system.ask('cat /run/dropbear.pid');
  save('agent.c', program('second'));
  save("it's $new.txt", 'new');
  save('link', 'two');
  const { stdout } = await deploy('agent');
  expect(stdout.split('\n').map((line) => line.replace(/ +/, ' '))).toEqual([
    "copied /opt/agent/it's $new.txt/the file",
    'copied /opt/agent/link',
    'copied /usr/bin/agent',
    'restarted /etc/init.d/S60agent',
    'root@127.0.0.1 is now up to date.',
    '',
  ]);
  expect(await said()).toMatch(/^second\n/);
  const look = 'stat -c "%a %U %G" /usr/bin/agent; readlink /opt/agent/link; cat /opt/agent/it*/*';
  expect(await system.ask(look)).toMatch(/^2750 app dialout\ntwo\nnew/);
  expect(await system.ask('cat /run/dropbear.pid')).toBe(others);
});

test('what a deploy put there goes when the package no longer has it', async () => {
  rmSync(join(dirname(manifest), "agent/it's $new.txt"));
  expect((await deploy('agent')).stdout).toMatch(/^removed +\/opt\/agent\/it's/);
  expect(await system.ask('echo /opt/agent/*')).toMatch(/^\/opt\/agent\/a.txt \/opt\/agent\/link\n/);
});

describe('the old files go on working after', () => {
  beforeAll(() => {
    save('agent.c', program('third'));
    save('large.txt', 'x'.repeat(300_000));
  });
  const refused = async (message) => {
    expect(await deploy('agent')).toMatchObject({ status: 3, stderr: expect.stringMatching(message) });
    expect(await system.ask('sleep 2; echo /opt/agent/*; grep -c second /usr/bin/agent; pidof agent')).toMatch(
      /^\/opt\/agent\/a.txt \/opt\/agent\/link\n1\n\d+\n/,
    );
    expect(await litter()).toMatch(/^0\n/);
  };

  test('a read-only root', async () => {
    await system.ask('mount -o remount,ro /');
    await refused(/is read-only there.*Nothing was changed/).finally(() => system.ask('mount -o remount,rw /'));
  });

  test('a full disk', async () => {
    await system.ask('head -c 100000 /dev/zero >/room; cat /dev/zero >/full; rm /room; sync');
    await refused(/has no room.*Nothing was changed/).finally(() => system.ask('rm /full; sync'));
  });

  test('a connection that is lost in the middle of a file', async () => {
    sshThrough('dd bs=1 count=100000 status=none');
    await refused(/the connection to root@127.0.0.1 was lost.*old files are in place/);
  });

  test.each([
    ['CPU', 'target: { cpu: cortex-a53 }'],
    ['C library', 'toolchain: { libc: glibc }'],
  ])('another %s, which is refused, and ends the build', async (_, keys) => {
    const other = join(dirname(manifest), 'other.yaml');
    writeFileSync(other, `extends: ${manifest}\n${keys}`);
    const { status, stderr } = await cli(['deploy', other, ...destination], options);
    expect(stderr).toMatch(/^error: .* has another CPU or C library .* It is armv7l, with \/lib\/ld-musl-armhf/);
    expect(status).toBe(3);
  });
});

test('--watch deploys at each save, and outlives one that does not compile', async () => {
  const { child, printed, done } = startCli(['deploy', manifest, 'agent', '--watch', ...destination], options);
  const round = async (count) => {
    while (printed.stderr.split('Waiting for a save').length <= count && child.exitCode === null) await sleep(100);
  };
  try {
    await round(1);
    save('agent.c', 'not C');
    await round(2);
    expect(printed.stderr).toContain('error');
    expect(await said()).toMatch(/^third\n/);
    save('agent.c', program('fourth'));
    await round(3);
    expect(await said()).toMatch(/^fourth\n/);
  } finally {
    child.kill('SIGINT');
  }
  expect((await done).status).toBe(130);
});
