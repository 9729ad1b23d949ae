import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/cli.js';
import { startDocker26 } from '../support/docker-26.js';
import { folderWith } from '../support/folders.js';
import { expectSameBytes } from '../support/same-bytes.js';
import { freePort, privateCertificate } from '../support/servers.js';
import { tinyProject } from '../support/tiny-project.js';

// The one certificate serves both the engine and its client.
const { folder: certificates } = privateCertificate();
const [ca, cert, key] = ['ca.pem', 'cert.pem', 'key.pem'].map((name) => join(certificates, name));
let engine, overTls;

beforeAll(async () => {
  const host = `tcp://127.0.0.1:${await freePort()}`;
  engine = await startDocker26(['--host', host, '--tlsverify', '--tlscacert', ca, '--tlscert', cert, '--tlskey', key]);
  overTls = { DOCKER_HOST: host, DOCKER_TLS_VERIFY: '1', DOCKER_CERT_PATH: certificates };
});

test('the quick start has the same bytes on Docker 26 with the containerd store, over tcp with TLS', async () => {
  const [description] = await engine.docker('info', '--format', '{{.ServerVersion}} {{.DriverStatus}}');
  expect(description).toMatch(/^26\..*io\.containerd\.snapshotter/);
  await expectSameBytes(overTls);
});

test('input ends and output goes on over TLS', async () => {
  const project = tinyProject({ env: overTls });
  const piped = await cli(['shell', project.manifest, 'first', '--', 'rev'], { ...project.options, input: 'ab\n' });
  expect(piped).toMatchObject({ status: 0, stdout: 'ba\n' });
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

test('prune frees every image of the containerd store', async () => {
  const env = { ...engine.env, EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: '' };
  expect((await cli(['prune', '--all', '--yes'], { env })).stdout).toMatch(/Freed [\d.]+ [MG]iB/);
  expect(await engine.docker('images', '--quiet')).toEqual([]);
});
