import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, cli, expectSuccess } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { bedManifest } from './bed.js';
import { anHour, boot } from './board.js';
import { ownSsh } from './ssh.js';

const { key, options } = ownSsh();
const keys = folderWith();
const manifest = bedManifest('busybox', {
  version: '1.0',
  update: {
    certificate: `${keys}/update.crt`,
    key: { file: `${keys}/update.key` },
    'slot-size': '32MiB',
    tries: 1,
    timeout: 300,
    health: '! grep -q broken /etc/os-release',
  },
  packages: { dropbear: null },
  rootfs: {
    network: 'dhcp',
    persist: ['/var/lib/agent'],
    users: { root: { password: '', 'open-to-network': true, 'authorized-keys': { file: `${key}.pub` } }, agent: {} },
  },
});

let system;
let port: string;
let before: string;
const deploy = (flags: string[], more = options) =>
  cli(['deploy', manifest, '--to', 'root@127.0.0.1', '--port', port, ...flags], more);
const update = (version: string, ...flags: string[]) => deploy(['--update', '--set', `version=${version}`, ...flags]);
const ssh = (script: string): string =>
  tool('ssh', ['-p', port, 'root@127.0.0.1', script], { env: { ...process.env, ...options.env } });
const running = (): string => ssh('. /etc/os-release; echo $VERSION $(/sbin/keep-slot status)').trim();
/** What must outlive an update. */
const lasting = (): string =>
  ssh('cat /var/lib/agent/note; stat -c "%U %G %u %a" /var/lib/agent/note') +
  tool('ssh-keyscan', ['-T', '60', '-t', 'ed25519', '-p', port, '127.0.0.1']).replace(/^#.*\n/gm, '');

beforeAll(async () => {
  await expectSuccess(['keys', keys]);
  await build(manifest, ['--only', 'disk']);
  system = boot(manifest, undefined, ['--port', '0:22']);
  port = /is at 127.0.0.1:(\d+)/.exec(await system.logIn())[1];
  await system.ask('until ip addr show eth0 | grep -q "inet "; do sleep 1; done');
  ssh('cd /var/lib/agent && echo remember >note && chown agent:agent note && chmod 640 note');
  before = lasting();
}, anHour);
afterAll(() => system?.child.kill());

test('a plain deploy points at --update', async () => {
  const added = 'packages.extra={ compiler: none, script: "install -D /dev/null $DESTDIR/usr/share/extra" }';
  expect(await deploy(['--set', added])).toMatchObject({ status: 3, stderr: expect.stringContaining('Use --update') });
});

test('1.1 is streamed into the other slot and kept, by a board whose clock says 1970', async () => {
  expect(before).toMatch(/^remember\nagent agent \d+ 640\n.* ssh-ed25519 /);
  ssh('date -s @1000');
  const { stderr, ...result } = await update('1.1');
  expect({ stderr, ...result }).toMatchObject({
    status: 0,
    stdout: 'root@127.0.0.1 runs 1.1 in slot B, which is kept.\n',
  });
  expect(stderr).toMatch(/It took [\d.]+ [kK]i?B of the bundle's [\d.]+ Mi?B/);
  expect([running(), lasting()]).toEqual(['1.1 B kept', before]);
}, 600_000);

test('an unsigned bundle is refused; signed, it brings 1.2, with a new user and no forwarded port', async () => {
  const flags = ['--set', 'version=1.2', '--set', 'update.key=false', '--set', 'rootfs.users.aardvark={}'];
  const bundle = (await build(manifest, ['--only', 'update', ...flags])).output('raucb');
  const described = JSON.parse(readFileSync(join(bundle, '../embtk-release.json'), 'utf8'));
  expect(described).toMatchObject({ version: '1.2', root: { users: { aardvark: {} } } });
  expect(await deploy(['--update', ...flags])).toMatchObject({ status: 2, stderr: expect.stringMatching(/unsigned/) });
  expect(await deploy(['--update', '--bundle', bundle])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is unsigned, so no board takes it/),
  });
  const cutShort = join(folderWith({ bundle: readFileSync(bundle).subarray(0, -100) }), 'bundle');
  expect(await deploy(['--update', '--bundle', cutShort])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/did not install the bundle[^]*Signature size/),
  });
  expect(running()).toBe('1.1 B kept');

  await expectSuccess(['sign', bundle, '--key', `${keys}/update.key`]);
  const wrapper = readFileSync(join(options.env.PATH.split(':')[0], 'ssh'), 'utf8');
  const bin = folderWith({ ssh: wrapper.replace(' "$@"', ' -o ClearAllForwardings=yes "$@"') });
  chmodSync(join(bin, 'ssh'), 0o755);
  ssh('date -s 2100-01-01');
  expect(await deploy(['--update', '--bundle', bundle], { env: { PATH: `${bin}:${process.env.PATH}` } })).toMatchObject(
    {
      status: 0,
      stderr: expect.stringMatching(/It took (.*) of the bundle's \1\./),
    },
  );
  expect([running(), lasting()]).toEqual(['1.2 A kept', before]);
  expect(ssh('id -un aardvark; ls /var/lib/rauc')).toMatch(/^aardvark\n(?![^]*raucb)/);
}, 600_000);

test('a version that fails its health check is reported as rolled back', async () => {
  expect(await update('1.3-broken', '--set', 'update.timeout=30')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/has rolled back to 1.2 in slot A, .*\n {2}"health" ended with status 1/),
  });
  expect([running(), lasting()]).toEqual(['1.2 A kept', before]);
}, 900_000);

test('powering off ends the emulator, which has outlived each restart', async () => {
  ssh('poweroff || true');
  expect(await system.ended).toBe(0);
});
