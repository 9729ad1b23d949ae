import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, copyFileSync, mkdirSync, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { checkout, cli } from '../support/cli.js';
import { startDocker26 } from '../support/docker-26.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { expectSameBytes, quickstartManifest } from '../support/same-bytes.js';
import { freePort, privateCertificate } from '../support/servers.js';
import { startInTerminal } from '../support/terminal.js';
import { tinyProject } from '../support/tiny-project.js';

// The one certificate serves both the engine and its client.
const { folder: certificates } = privateCertificate();
const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem'].map((name) => join(certificates, name));
const command = [process.execPath, `${checkout}bin/embtk-docker.js`];
const catchesCtrlC = 'trap "sleep 1; exit 7" INT; echo ready; sleep 120';
let engine, overTls, warm;

beforeAll(async () => {
  const host = `tcp://127.0.0.1:${await freePort()}`;
  engine = await startDocker26(['--host', host, '--tlsverify', '--tlscacert', ca, '--tlscert', cert, '--tlskey', key]);
  overTls = { DOCKER_HOST: host, DOCKER_TLS_VERIFY: '1', DOCKER_CERT_PATH: certificates };
});

test('the quick start has the same bytes on Docker 26 with the containerd store, over tcp with TLS', async () => {
  const [description] = await engine.docker('info', '--format', '{{.ServerVersion}} {{.DriverStatus}}');
  expect(description).toMatch(/^26\..*io\.containerd\.snapshotter/);
  warm = await expectSameBytes(overTls);
});

test("input ends and output goes on over TLS, and a user's new files are that user's", async () => {
  expect(
    await cli(['shell', quickstartManifest, '--', 'rev'], { env: warm, cwd: folderWith(), input: 'ab\n' }),
  ).toMatchObject({
    status: 0,
    stdout: 'ba\n',
  });
  const [cwd, uid, gid] = [folderWith(), 4321, 5432];
  chownSync(cwd, uid, gid);
  for (const path of [certificates, key, warm.EMBTK_CACHE_DIR]) chmodSync(path, 0o755);
  const words = [command[1], 'shell', quickstartManifest, '--', 'sh', '-c', 'whoami; $CC -c -xc /dev/null -o made.o'];
  const result = spawnSync(command[0], words, { cwd, uid, gid, env: { ...warm, HOME: cwd }, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: 'user\n', stderr: '' });
  expect(statSync(join(cwd, 'made.o'))).toMatchObject({ uid, gid });
});

test('a folder that the engine cannot see is copied there and back', () => {
  // In a mount namespace of its own, the client has other files at this path than the engine has.
  const script = 'mount -t tmpfs tmpfs "$0" && cd "$0" && echo here >in && "$@" && cat out';
  const words = ['sh', '-c', script, folderWith(), ...command, 'shell', quickstartManifest, '--', 'cp', 'in', 'out'];
  const result = spawnSync('unshare', ['--mount', ...words], { env: { ...process.env, ...warm }, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: 'here\n', stderr: expect.stringContaining('so it gets a copy') });
});

test('each mistake in the TLS settings is named', async () => {
  const onlyAuthority = folderWith();
  copyFileSync(ca, join(onlyAuthority, 'ca.pem'));
  const complaint = async (change) => (await cli(['doctor'], { env: { ...overTls, ...change } })).stdout;
  expect(await complaint({ DOCKER_TLS_VERIFY: '' })).toContain('it wants TLS');
  expect(await complaint({ DOCKER_CERT_PATH: onlyAuthority })).toContain('it refuses the client certificate');
  expect(await complaint({ DOCKER_CERT_PATH: privateCertificate().folder })).toMatch(/^failed[^]*certificate/);
});

test('a context that the Docker client has made is followed, with its certificates', async () => {
  const env = { DOCKER_CONFIG: folderWith(), DOCKER_HOST: '', DOCKER_CONTEXT: '' };
  const docker = (...words) => execFileSync(engine.client, words, { env: { ...process.env, ...env }, stdio: 'pipe' });
  docker('context', 'create', 'lab', '--docker', `host=${overTls.DOCKER_HOST},ca=${ca},cert=${cert},key=${key}`);
  docker('context', 'use', 'lab');
  expect(await cli(['doctor'], { env })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Docker 26\S* at tcp:\S+ \(the Docker context "lab"\), API 1\.45/),
  });
});

/** Settings whose ssh knows the host "builder": a real sshd, which ssh itself starts for each connection. */
function sshSettings() {
  const folder = folderWith();
  for (const name of ['host', 'user'])
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(folder, name)]);
  mkdirSync('/run/sshd', { recursive: true });
  writeFiles(folder, {
    sshd_config: `HostKey ${folder}/host\nAuthorizedKeysFile ${folder}/user.pub\nStrictModes no\n`,
    config: [
      `ProxyCommand /usr/sbin/sshd -i -f ${folder}/sshd_config`,
      `IdentityFile ${folder}/user\nIdentityAgent none\nBatchMode yes\nLogLevel error`,
      `UserKnownHostsFile ${folder}/known\nStrictHostKeyChecking accept-new\n`,
    ].join('\n'),
    ssh: `#!/bin/sh\nexec /usr/bin/ssh -F ${folder}/config "$@"\n`,
  });
  chmodSync(join(folder, 'ssh'), 0o755);
  const DOCKER_HOST = `ssh://${userInfo().username}@builder${engine.folder}/docker.sock`;
  return { DOCKER_HOST, PATH: `${folder}:${process.env.PATH}` };
}

test("a build, a pipe and Ctrl-C work over ssh, and a refused login shows ssh's own words", async () => {
  const env = sshSettings();
  const project = tinyProject({ env });
  await project.build();
  expect(project.word()).toBe('right\n');
  const piped = await cli(['shell', project.manifest, 'first', '--', 'rev'], { ...project.options, input: 'ab\n' });
  expect(piped).toMatchObject({ status: 0, stdout: 'ba\n' });
  const terminal = startInTerminal(['shell', project.manifest, 'first', '--', 'sh', '-c', catchesCtrlC], {
    ...project.options,
    redirect: '</dev/null',
  });
  await terminal.shows(/^ready/m);
  terminal.press('C-c');
  await terminal.shows(/\[status 7\]/);
  const refused = await cli(['doctor'], { env: { ...env, DOCKER_HOST: 'ssh://nobody-here@builder' } });
  expect(refused).toMatchObject({ status: 3, stdout: expect.stringContaining('Permission denied') });
});

test('prune frees every image of the containerd store', async () => {
  const env = { ...engine.env, EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: '' };
  expect((await cli(['prune', '--all', '--yes'], { env })).stdout).toMatch(/Freed [\d.]+ [MG]iB/);
  expect(await engine.docker('images', '--quiet')).toEqual([]);
});
