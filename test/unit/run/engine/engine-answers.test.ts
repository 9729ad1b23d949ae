import { createServer } from 'node:http';
import { join } from 'node:path';
import { connect } from '../../../../src/run/engine/connection.js';
import { ImageStore } from '../../../../src/run/engine/image-store.js';
import { textUpload } from '../../../../src/run/engine/uploads.js';
import { folderWith } from '../../../support/folders.js';

const name = 'localhost/embtk/base:1';
const version = { 'GET /version': [200, { ApiVersion: '1.45' }] };
const details = { Id: 'one', RepoTags: [name], Created: '2025-01-01T00:00:00Z', RootFS: { Layers: ['a'] } };
let server, asked;

afterEach(() => server.close());

/** Connects to a server that gives these answers, by method and path. */
async function engineThatSays(answers) {
  const socket = join(folderWith(), 'engine.sock');
  asked = [];
  server = createServer((request, response) => {
    asked.push(`${request.method} ${request.url.replace(/^\/v1\.\d+|\?.*/g, '')}`);
    const [status, body] = answers[asked.at(-1)] ?? [404, { message: 'no such thing' }];
    request
      .resume()
      .on('end', () => response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body)));
  });
  await new Promise((resolve) => server.listen(socket, resolve));
  return connect({ chosen: true, endpoints: [{ host: `unix://${socket}`, origin: 'DOCKER_HOST' }] });
}

const paused = 'Docker Desktop is manually paused. Unpause it through the Whale menu or Dashboard.';

test.each([
  [503, { message: paused }, `it says: ${paused} (HTTP code 503)`],
  [500, `${paused}\n`, `it says: ${paused} (HTTP code 500)`],
  [503, '<html>busy</html>', 'not a container engine (HTTP code 503)'],
  [404, 'page not found', 'not a container engine (HTTP code 404)'],
])('the answer %i %j to the first request is told as it is meant', async (status, body, told) => {
  await expect(engineThatSays({ 'GET /version': [status, body] })).rejects.toThrow(told);
});

test.each([
  ['failed to extract layer', /could not load an image: Error unpacking image .*failed to extract layer/],
  ['write /var/lib/containerd/x: no space left on device', /disk of the container engine is full/],
])('an image that is loaded but not unpacked (%s) is a failure, and is removed', async (reason, told) => {
  const lines = [`Loaded image: ${name}\n`, `Error unpacking image ${name}: ${reason}\n`];
  const connection = await engineThatSays({
    ...version,
    'POST /images/load': [200, lines.map((stream) => `${JSON.stringify({ stream })}\r\n`).join('')],
    [`DELETE /images/${name}`]: [200, []],
  });
  const layers = [{ content: 'a'.repeat(64), ...textUpload('a.tar', 'layer') }];
  await expect(new ImageStore(connection).load([{ name, layers }])).rejects.toThrow(told);
  expect(asked.at(-1)).toBe(`DELETE /images/${name}`);
});

test('an image that has no history is still listed', async () => {
  const connection = await engineThatSays({
    ...version,
    'GET /images/json': [200, [{ Id: 'one' }]],
    'GET /images/one/json': [200, details],
    'GET /images/one/history': [500, { message: 'snapshot sha256:a does not exist: not found' }],
  });
  expect(await new ImageStore(connection).list()).toMatchObject([{ name, bytes: 0, layers: ['a'] }]);
});
