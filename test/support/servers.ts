import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { folderWith } from './folders.js';

const started = [];
afterAll(() => started.forEach((server) => server.close().closeAllConnections()));

/** Starts a loopback server. `requests` holds each request that it has had. */
export async function serve(handler, tls = undefined) {
  const requests = [];
  const listener = (request, response) => {
    requests.push(request);
    handler(request, response);
  };
  const server = tls ? https.createServer(tls, listener) : http.createServer(listener);
  started.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${server.address().port}`;
  return { server, requests, host, url: `${tls ? 'https' : 'http'}://${host}` };
}

/** Waits that are short enough for a test. A server's own Retry-After is still taken as it is. */
export const hurried = { firstWait: 4, longestWait: 100, limit: 60_000, outage: 60_000, brief: 20, silence: 60_000 };

/** A handler that passes each request on to another loopback server. */
export const forwardTo = (host) => (request, response) => {
  const { method, headers, url } = request;
  const onward = http.request(`http://${host}${url}`, { method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  );
  request.pipe(onward.on('error', () => response.destroy()));
};

export const basic = (login) => `Basic ${Buffer.from(login).toString('base64')}`;

/** A handler that serves a folder, to everyone or to `user:password`. */
export function files(folder, login = undefined) {
  return (request, response) => {
    const file = join(folder, decodeURIComponent(request.url.replace(/\?.*/, '')));
    if (login && request.headers.authorization !== basic(login)) {
      response.writeHead(401, { 'www-authenticate': 'Basic realm="test"' }).end();
    } else if (existsSync(file) && statSync(file).isFile()) response.end(readFileSync(file));
    else response.writeHead(404).end();
  };
}

/** A proxy to loopback servers that wants `user:password`. `passed` lists what it let through. */
export async function startProxy(login) {
  const passed = [];
  const allowed = (request) =>
    request.headers['proxy-authorization'] === basic(login) && /^(http:\/\/)?127\.0\.0\.1:/.test(request.url);
  const proxy = await serve((request, response) => {
    if (!allowed(request)) return response.writeHead(407, { 'proxy-authenticate': 'Basic realm="test"' }).end();
    passed.push(`${request.method} ${request.url}`);
    const onward = http.request(request.url, { method: request.method, headers: request.headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    return request.pipe(onward.on('error', () => response.destroy()));
  });
  proxy.server.on('connect', (request, client) => {
    client.on('error', () => {});
    if (!allowed(request)) {
      return client.end('HTTP/1.1 407 No\r\nProxy-Authenticate: Basic realm="test"\r\nConnection: close\r\n\r\n');
    }
    passed.push(`CONNECT ${request.url}`);
    const onward = connect(Number(request.url.split(':')[1]), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.pipe(onward).pipe(client);
    });
    return onward.on('error', () => client.destroy()).unref();
  });
  return { ...proxy, passed };
}

/** A certificate for 127.0.0.1 from a new authority, whose own certificate is the file `authority`. */
export function privateCertificate() {
  const cwd = folderWith();
  const request = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256';
  const openssl = (words) => execFileSync('openssl', `${request} ${words}`.split(' '), { cwd, stdio: 'pipe' });
  openssl('-subj /CN=authority -keyout ca.key -out ca.pem');
  openssl(
    '-subj /CN=server -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1',
  );
  const read = (name) => readFileSync(join(cwd, name));
  return { folder: cwd, authority: join(cwd, 'ca.pem'), tls: { key: read('key.pem'), cert: read('cert.pem') } };
}

/** A loopback port on which nothing listens. */
export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Gives each test of a file `process.env` with none of the machine's network or Git settings, to change at will. */
export function isolateNetworkSettings() {
  const original = { ...process.env };
  const reset = (keep) => {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, Object.fromEntries(Object.entries(original).filter(([name]) => keep(name))));
  };
  beforeEach(() => {
    reset((name) => !/_proxy$|^GIT_|^SSL_CERT|CA_(CERTS|BUNDLE)$/i.test(name));
    Object.assign(process.env, { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' });
  });
  afterAll(() => reset(() => true));
}
