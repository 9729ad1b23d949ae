import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { digestOf } from '../../../../src/base/system/digest.js';
import { connect, negotiate } from '../../../../src/run/engine/connection.js';
import { addressOf, endpointsToTry } from '../../../../src/run/engine/endpoints.js';
import { sshArguments } from '../../../../src/run/engine/transport.js';
import { cli } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';

const context = (name, docker) => ({
  [`.docker/contexts/meta/${digestOf(name)}/meta.json`]: JSON.stringify({ Name: name, Endpoints: { docker } }),
});
const hosts = (env) => endpointsToTry(env).endpoints.map(({ host }) => host);
const chosen = (host) => ({ chosen: true, endpoints: [{ host, origin: 'DOCKER_HOST' }] });

test('DOCKER_HOST comes before DOCKER_CONTEXT, which comes before the current context', () => {
  const HOME = folderWith({
    '.docker/config.json': '\uFEFF{ "currentContext": "current" }',
    ...context('current', { Host: 'unix:///current.sock' }),
    ...context('named', { Host: 'ssh://builder.invalid' }),
  });
  expect(hosts({ HOME, DOCKER_HOST: 'tcp://127.0.0.1:1', DOCKER_CONTEXT: 'named' })).toEqual(['tcp://127.0.0.1:1']);
  expect(hosts({ HOME, DOCKER_HOST: '', DOCKER_CONTEXT: 'named' })).toEqual(['ssh://builder.invalid']);
  expect(hosts({ HOME })).toEqual(['unix:///current.sock']);
  expect(endpointsToTry({ HOME, DOCKER_CONTEXT: 'default' }).chosen).toBe(false);
});

test('with no choice made, the sockets of Docker, Docker Desktop, Colima, rootless Docker and Podman are tried', () => {
  const HOME = folderWith();
  const sockets = ['/var/run/docker.sock', `${HOME}/.docker/run/docker.sock`, `${HOME}/.colima/default/docker.sock`];
  const expected = [...sockets, '/run/me/docker.sock', '/run/me/podman/podman.sock'].map((path) => `unix://${path}`);
  expect(hosts({ HOME, XDG_RUNTIME_DIR: '/run/me' }).filter((host) => expected.includes(host))).toEqual(expected);
});

test('a missing context and a damaged configuration are named, and its passwords are not shown', () => {
  expect(() => endpointsToTry({ HOME: folderWith(), DOCKER_CONTEXT: 'gone' })).toThrow('context "gone" does not exist');
  const HOME = folderWith({ '.docker/config.json': '{ "auth": hunter2 }' });
  expect(() => endpointsToTry({ HOME })).toThrow(
    /config\.json: it is not valid JSON\. Repair it, or set DOCKER_HOST\.$/,
  );
});

test.each([
  [{ ApiVersion: '1.41', MinAPIVersion: '1.12' }, '1.41'],
  [{ ApiVersion: '1.52', MinAPIVersion: '1.44' }, '1.45'],
  [{ ApiVersion: '1.100', MinAPIVersion: '1.60' }, '1.60'],
  [{ ApiVersion: '1.40' }, '1.40'],
])('an engine that offers %j is spoken to in %s', (offer, version) => {
  expect(negotiate(offer)).toBe(version);
});

test('an engine that is too old is refused with the remedy', () => {
  expect(() => negotiate({ ApiVersion: '1.39' })).toThrow('install Docker 20.10 or later');
});

test('an ssh address becomes arguments that cannot be taken for options', () => {
  expect(sshArguments(new URL('ssh://me@[::1]:2222/run/d.sock')).slice(5).join(' ')).toBe(
    '-l me -p 2222 -- ::1 docker --host unix:///run/d.sock system dial-stdio',
  );
  expect(sshArguments(new URL('ssh://-v')).slice(5, 7)).toEqual(['--', '-v']);
  expect(() => sshArguments(new URL('ssh://builder.invalid/a;b'))).toThrow('characters that ssh cannot pass');
});

test('a password in an address is never shown', () => {
  fc.assert(
    fc.property(fc.constantFrom('ssh://', 'tcp://', ''), fc.string(), (scheme, password) => {
      const host = `${scheme}me:x${password}@builder.invalid:22`;
      expect(addressOf({ host, origin: '' })).toBe(`${scheme}me@builder.invalid:22`);
    }),
  );
});

test.each(['ftp://127.0.0.1', 'tcp://', 'not an address'])('the address %j gets the forms that work', async (host) => {
  await expect(connect(chosen(host))).rejects.toThrow('use unix:///PATH, tcp://HOST:PORT or ssh://USER@HOST');
});

test('when nothing answers, the message has the fault of each socket that exists', async () => {
  const HOME = folderWith({ 'run/docker.sock': '' });
  mkdirSync(join(HOME, 'run/podman'));
  const server = createServer((_, response) => response.end('<html>a web page</html>'));
  await new Promise((resolve) => server.listen(join(HOME, 'run/podman/podman.sock'), resolve));
  const all = endpointsToTry({ HOME, XDG_RUNTIME_DIR: join(HOME, 'run'), TMPDIR: HOME }).endpoints;
  const endpoints = all.filter(({ host }) => host.includes(HOME));

  const failure = await connect({ chosen: false, endpoints }).catch((error) => error);
  server.close();
  expect(failure.message.replaceAll(HOME, '~').split('\n').slice(0, -1)).toEqual([
    'No container engine answers.',
    '  unix://~/run/docker.sock (rootless Docker): nothing is listening',
    '  unix://~/run/podman/podman.sock (rootless Podman): what answers there is not a container engine',
  ]);
});

test('doctor with no engine gives status 3 and what to do, and still checks the cache', async () => {
  const folder = folderWith();
  const env = { DOCKER_HOST: `unix://${folder}/none.sock`, EMBTK_CACHE_DIR: join(folder, 'not/yet') };
  const { status, stdout } = await cli(['doctor'], { env });
  expect(status).toBe(3);
  expect(stdout).toMatch(/^failed +engine +No container engine answers[^]*correct DOCKER_HOST[^]* cache .*not\/yet/);
});
