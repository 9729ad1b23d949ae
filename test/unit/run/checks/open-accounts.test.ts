import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runChecks } from '../../../../src/run/checks/checks.js';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { mistakesOf, projectOf, stagesOf, target } from '../../../support/projects.js';

const withRoot = (keys) => `${target}rootfs: { users: { root: ${keys} } }\n`;
const manifests = {
  silent: `${target}rootfs:`,
  empty: withRoot("{ password: '' }"),
  allowed: withRoot("{ password: '', open-to-network: true }"),
  counted: `${target}rootfs: { users: app }`,
  stated: `${target}rootfs: { users: { app: { uid: 1000 } } }`,
  own: `${target}rootfs: { users: { root: { password: '' } }, network-logins: { programs: webterm, started-from: /opt } }`,
};
const checks = Object.fromEntries(
  Object.entries(manifests).map(([name, text]) => [name, stagesOf(text).get('rootfs').checks]),
);
const passwd = 'root:x:0:0::/root:/bin/sh\napp:x:1000:1000::/:/bin/sh\nsshd:x:74:74::/:/bin/false\n';
const shadow = (root, app = '*') => `root:${root}:1::::::\napp:${app}:1::::::\nsshd:*:1::::::\n`;

/** Checks a tree whose one program has these links. Every file is the overlay's. */
async function faultsOf(manifest, files, links = ['sh', 'login', 'nc', 'telnetd', 'dropbear', 'sshd', 'webterm']) {
  const all = { 'etc/passwd': passwd, 'etc/shadow': shadow(''), 'etc/dropbear/key': '', 'bin/box': '', ...files };
  const origin = ['the overlay', '', ...Object.keys(all).map((path) => `/${path}`), ''].join('\0');
  const tree = Object.entries(all).map(([path, text]) => [`root/${path}`, text]);
  const folder = folderWith({ ...Object.fromEntries(tree), 'origins/1': origin });
  for (const [path, text] of tree) if (/^(#!|$)/.test(text)) chmodSync(join(folder, path), 0o755);
  for (const name of links) symlinkSync('box', join(folder, 'root/bin', name));
  execFileSync('tar', ['-cf', 'result.tar', './root', './origins'], { cwd: folder });
  const result = join(folder, 'result.tar');
  return runChecks({ name: 'rootfs', checks: checks[manifest] }, result, async () => result).then(
    () => '',
    (error) => error.message,
  );
}

test('an account that a script adds may not share a number that was chosen for another', async () => {
  const files = { 'etc/passwd': `${passwd}admin:x:1000:1000::/:/bin/sh\n`, 'etc/shadow': shadow('*') };
  expect(await faultsOf('counted', files)).toMatch(/uid 1000 to both app and admin.*app: { uid: 1001 }/);
  expect(await faultsOf('stated', files)).toBe('');
});

test('root is locked unless the manifest says otherwise', () => {
  const passwordOf = (manifest) => projectOf(manifest).rootfs.accounts.users[0].password;
  expect([manifests.silent, withRoot('{ shell: /bin/ash }'), manifests.empty].map(passwordOf)).toEqual(['*', '*', '']);
});

test.each([
  ['etc/init.d/S50ssh', '#!/bin/sh\ncase $1 in start) dropbear -R ;; esac', 'dropbear'],
  ['etc/init.d/S50ssh', '#!/bin/sh\nDAEMON="/bin/sshd"\n', 'sshd'],
  ['etc/inittab', '::respawn:-/bin/telnetd -F', 'telnetd'],
  ['etc/inetd.conf', '23 stream tcp nowait root telnetd telnetd -i', 'telnetd'],
  ['etc/inetd.conf', '23 stream tcp nowait root /bin/login', 'login with nowait'],
  ['usr/lib/systemd/system/a@.service', '[Service]\nExecStart=-/bin/sshd -i', 'sshd'],
  ['var/spool/cron/crontabs/root', '@reboot telnetd', 'telnetd'],
  ['usr/libexec/wrapper', '#!/bin/sh\nexec nc -lk -p 23 \\\n  -e /bin/login', 'nc with login'],
  ['usr/share/app/functions.sh', 'start() { box ftpd; }', 'ftpd'],
])('an empty password is refused when %s has %j', async (path, text, login) => {
  expect(await faultsOf('empty', { [path]: text })).toContain(
    `root has an empty password, and /${path}, from the overlay, runs ${login}, which offers a login on the network`,
  );
  expect(await faultsOf('allowed', { [path]: text })).toBe('');
  expect(await faultsOf('silent', { [path]: text, 'etc/shadow': shadow('*') })).toBe('');
});

test.each([
  ['etc/inittab', '# ::respawn:telnetd\n::respawn:/bin/login # not telnetd'],
  ['etc/fstab', 'tmpfs /etc/dropbear tmpfs'],
  ['etc/init.d/S10keys', '#!/bin/sh\ndropbearkey -f /etc/dropbear/key; rm /run/sshd.pid'],
  ['etc/init.d/S50ftp', '#!/bin/sh\n[ ! -x /usr/sbin/vsftpd ] || vsftpd'],
  ['usr/share/help.txt', 'Run telnetd.'],
])('%s with %j starts no login', async (path, text) => {
  expect(await faultsOf('empty', { [path]: text })).toBe('');
});

test("the catalogue's start script of Dropbear counts", async () => {
  const script = readFileSync(join(checkout, 'recipes/packages/network/dropbear/files/start.sh'), 'utf8');
  expect(await faultsOf('empty', { 'etc/init.d/S50dropbear': script })).toContain('runs dropbear');
});

test("any user's empty password counts, in either account file", async () => {
  const telnet = { 'etc/inittab': '::respawn:telnetd' };
  expect(await faultsOf('silent', { 'etc/shadow': shadow('*', '') })).toBe('');
  expect(await faultsOf('allowed', { ...telnet, 'etc/shadow': shadow('', '') })).toMatch(
    /usable:\n {2}\/etc\/shadow, from the overlay, gives app an empty password.*runs telnetd[^\n]*$/,
  );
  const inPasswd = { ...telnet, 'etc/shadow': shadow('*'), 'etc/passwd': passwd.replace('app:x', 'app:') };
  expect(await faultsOf('silent', inPasswd)).toContain('/etc/passwd, from the overlay, gives app an empty password');
});

test('an overlay cannot open root, under any name, unless the manifest says so', async () => {
  expect(await faultsOf('silent', {})).toContain(`If that is meant, write "users: { root: { password: '' } }"`);
  expect(await faultsOf('empty', {})).toBe('');
  expect(await faultsOf('empty', { 'etc/passwd': `${passwd}toor::0:0::/:/bin/sh\n` })).toContain('gives toor an empty');
});

test("a manifest's own login program and start-up folder count", async () => {
  const files = { 'opt/programs.conf': 'command=webterm' };
  expect(await faultsOf('empty', files)).toBe('');
  expect(await faultsOf('own', files)).toContain('runs webterm');
});

test('a service is found before the build', () => {
  const telnet = (command) => `packages: { busybox: { services: { telnet: ${command} } } }`;
  expect(mistakesOf(manifests.empty + telnet('telnetd -F'))).toEqual([
    expect.stringMatching(/^manifest.yaml:2:\d+: root has an empty password, and the service telnet runs telnetd/),
  ]);
  expect(mistakesOf(`${manifests.empty}packages: [openssh]`)).toEqual([expect.stringContaining('the service sshd')]);
  expect(mistakesOf(manifests.allowed + telnet('telnetd -F'))).toEqual([]);
  expect(mistakesOf(`${manifests.silent}\n${telnet('telnetd -F')}`)).toEqual([]);
  expect(mistakesOf(`${manifests.empty}packages: { openssh: { services: { sshd: false } } }`)).toEqual([]);
});
