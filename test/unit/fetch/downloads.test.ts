import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { digestOf } from '../../../src/base/system/digest.js';
import { Downloads } from '../../../src/fetch/downloads.js';
import { folderWith } from '../../support/folders.js';
import {
  basic,
  files,
  freePort,
  hurried,
  isolateNetworkSettings,
  privateCertificate,
  serve,
  startProxy,
} from '../../support/servers.js';

isolateNetworkSettings();

const body = Buffer.from('the source\n'.repeat(1000));
const pinOf = (urls, more = {}) => ({ sha256: digestOf(body), file: 'a+b~1.tar', urls, ...more });
const good = (_request, response) => response.end(body);
const open = (options = {}) =>
  new Downloads({ folder: folderWith(), mirrors: [], places: ['mirror', 'url'], retryTimes: hurried, ...options });
const fetched = async (pin, options = {}) => readFileSync(await open(options).fetch(pin));
const failureOf = (pin, options = {}) =>
  open(options)
    .fetch(pin)
    .then(
      () => ({ message: 'it was fetched' }),
      (error) => error,
    );

const faults = {
  'a dead link': [(_request, response) => response.writeHead(404).end(), /HTTP 404 Not Found/],
  'an error page with status 200': [(_request, response) => response.end('<html>Sign in'), /wrong hash.* a web page/],
  'another file': [(_request, response) => response.end('other'), /wrong hash: it gave 5 bytes with sha256 d9298a/],
  'a cut transfer': [
    (_request, response) =>
      response.writeHead(200, { 'content-length': body.length }).write(body.subarray(0, 9), () => response.destroy()),
    /cut after \d+ of 11000 bytes/,
  ],
  'a redirect loop': [(_request, response) => response.writeHead(302, { location: '/' }).end(), /10 redirects/],
};

describe('a bad download', () => {
  test.each(Object.keys(faults))('%s moves on to the next place', async (fault) => {
    const [bad, next] = [await serve(faults[fault][0]), await serve(good)];
    expect(await fetched(pinOf([bad.url, next.url]))).toEqual(body);
    expect(bad.requests).not.toHaveLength(0);
  });

  test('when every place fails, each is listed with its reason and nothing is cached', async () => {
    const servers = await Promise.all(Object.values(faults).map(([handler]) => serve(handler)));
    const closed = `http://127.0.0.1:${await freePort()}`;
    const folder = folderWith();
    const pin = pinOf([...servers.map(({ url }) => url), closed]);
    const { status, message } = await failureOf(pin, { folder, mirrors: [folderWith(), join(folder, 'none')] });
    const reasons = Object.values(faults).map(([, reason]) => reason);
    const expected = [/a\+b~1.tar/, /no such file/, /no such folder/, ...reasons, /ECONNREFUSED/, /EMBTK_MIRRORS/];
    expect(message.split('\n')).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
    expect(status).toBe(3);
    expect(readdirSync(join(folder, 'sha256'))).toEqual([]);
  });

  test('a server that is busy once is asked again', async () => {
    const server = await serve((request, response) =>
      server.requests.length === 1 ? response.writeHead(503).end() : good(request, response),
    );
    expect(await fetched(pinOf([server.url]))).toEqual(body);
  });

  test('a body that is compressed on its way arrives as the file', async () => {
    const packed = gzipSync(body);
    const { url } = await serve((_request, response) => response.setHeader('content-encoding', 'gzip').end(packed));
    expect(await fetched(pinOf([url]))).toEqual(body);
    expect(await fetched(pinOf([url], { sha256: digestOf(packed) }))).toEqual(packed);
  });

  test('a damaged file in the cache is fetched again', async () => {
    const [{ url }, folder] = [await serve(good), folderWith()];
    writeFileSync(await open({ folder }).fetch(pinOf([url])), body.toString().replace('the', 'THE'));
    expect(await fetched(pinOf([url]), { folder })).toEqual(body);
  });

  test('an interrupted transfer ends with status 130 and leaves no file', async () => {
    const [controller, folder] = [new AbortController(), folderWith()];
    const { url } = await serve((_request, response) => response.write('the start'));
    const options = { folder, signal: controller.signal, onProgress: () => controller.abort() };
    expect((await failureOf(pinOf([url]), options)).status).toBe(130);
    expect(readdirSync(join(folder, 'sha256'))).toEqual([]);
  });

  test('a download folder that cannot be made is named, with its setting', async () => {
    const folder = join(folderWith({ file: '' }), 'file');
    expect((await failureOf(pinOf([]), { folder })).message).toMatch(/Cannot write .*EMBTK_DOWNLOAD_DIR/);
  });
});

describe('places', () => {
  test('they are tried in the order mirror, url, snapshot, and only those that are allowed', async () => {
    const { url, requests } = await serve((request, response) =>
      request.url.startsWith('/file/') ? good(request, response) : response.writeHead(404).end(),
    );
    const pin = pinOf([`${url}/own`], { snapshot: 'f'.repeat(40) });
    const options = { mirrors: [`${url}/m/`], snapshotArchive: url };
    expect(await fetched(pin, { ...options, places: ['snapshot', 'url', 'mirror'] })).toEqual(body);
    expect((await failureOf(pin, { ...options, places: ['url'] })).message).toContain('allows only url');
    const asked = ['/m/a%2Bb~1.tar', `/m/sha256/${pin.sha256}`, '/own', `/file/${pin.snapshot}`, '/own'];
    expect(requests.map((request) => request.url)).toEqual(asked);
  });

  test('a folder of files, a URL of one and a copy of a download folder are each a mirror', async () => {
    const [named, folder] = [folderWith({ 'a+b~1.tar': body }), folderWith()];
    expect(await fetched(pinOf([]), { mirrors: [named], folder })).toEqual(body);
    for (const mirror of [
      `file://${named}`,
      folder,
      (await serve(files(named))).url,
      (await serve(files(folder))).url,
    ]) {
      expect(await fetched(pinOf([]), { mirrors: [mirror] })).toEqual(body);
    }
  });

  test('offline, only the cache and folders are read', async () => {
    const { url, requests } = await serve(good);
    const options = { offline: true, mirrors: [url] };
    expect((await failureOf(pinOf([url]), options)).message).toContain('embtk-docker fetch');
    expect(await fetched(pinOf([url]), { offline: true, mirrors: [folderWith({ 'a+b~1.tar': body })] })).toEqual(body);
    expect(requests).toEqual([]);
  });

  test('a file that is asked for many times is downloaded once, with its progress', async () => {
    const [{ url, requests }, folder, events] = [await serve(good), folderWith(), []];
    const downloads = open({ folder, onProgress: (event) => events.push(event) });
    await Promise.all([1, 2, 3].map(() => downloads.fetch(pinOf([url]))));
    await open({ folder }).fetch(pinOf([url]));
    expect(requests).toHaveLength(1);
    const whole = { file: 'a+b~1.tar', received: body.length, total: body.length };
    expect(events.slice(-2)).toEqual([false, true].map((done) => ({ ...whole, done })));
  });

  test('several builds may fill one folder at once', async () => {
    const [{ url }, folder] = [await serve(good), folderWith()];
    expect(await Promise.all([1, 2, 3].map(() => fetched(pinOf([url]), { folder })))).toEqual([body, body, body]);
    expect(readdirSync(join(folder, 'sha256'))).toEqual([digestOf(body)]);
  });
});

describe('a company network', () => {
  const { authority, tls } = privateCertificate();

  test.each(['NODE_EXTRA_CA_CERTS', 'SSL_CERT_FILE', 'CURL_CA_BUNDLE'])(
    '%s names a private authority',
    async (name) => {
      const { url } = await serve(good, tls);
      expect((await failureOf(pinOf([url]))).message).toContain('set NODE_EXTRA_CA_CERTS');
      process.env[name] = authority;
      expect(await fetched(pinOf([url]))).toEqual(body);
    },
  );

  test('https is tunnelled through HTTPS_PROXY and http is sent to http_proxy, with their login', async () => {
    const [proxy, secure, plain] = [await startProxy('me:p@ss'), await serve(good, tls), await serve(good)];
    process.env.SSL_CERT_FILE = authority;
    process.env.HTTPS_PROXY = `http://me:p%40ss@${proxy.host}`;
    process.env.http_proxy = `me:p%40ss@${proxy.host}`;
    for (const { url } of [secure, plain]) expect(await fetched(pinOf([`${url}/a`]))).toEqual(body);
    expect(proxy.passed).toEqual([`CONNECT ${secure.host}`, `GET ${plain.url}/a`]);
  });

  test('NO_PROXY names hosts that go direct', async () => {
    const [proxy, secure, plain] = [await startProxy('me:pass'), await serve(good, tls), await serve(good)];
    Object.assign(process.env, { SSL_CERT_FILE: authority, NO_PROXY: '.example.org, 127.0.0.1' });
    process.env.HTTP_PROXY = process.env.HTTPS_PROXY = `http://me:pass@${proxy.host}`;
    for (const { url } of [secure, plain]) expect(await fetched(pinOf([url]))).toEqual(body);
    expect(proxy.passed).toEqual([]);
  });

  test("a URL's login follows a redirect on its own server, and does not go to another", async () => {
    const other = await serve(good);
    const own = await serve((request, response) =>
      response.writeHead(302, { location: request.url === '/a' ? '/b' : other.url }).end(),
    );
    expect(await fetched(pinOf([`http://me:p%40ss@${own.host}/a`]))).toEqual(body);
    const logins = [...own.requests, ...other.requests].map(({ headers }) => headers.authorization);
    expect(logins).toEqual([basic('me:p@ss'), basic('me:p@ss'), undefined]);
  });

  test('no password or token of a URL, a mirror or a proxy is in the message', async () => {
    const [proxy, { host }] = [await startProxy('me:right'), await serve(good, tls)];
    process.env.HTTPS_PROXY = `http://me:SECRET@${proxy.host}`;
    const urls = [`https://me:SECRET@${host}/a`, `https://SECRET@${host}/b`, `https://${host}/c?token=SECRET`];
    const { message } = await failureOf(pinOf(urls), { mirrors: [`https://me:SE/CRET@${host}`] });
    expect(message).toMatch(/407/);
    expect(message).not.toContain('CRET');
    process.env.HTTPS_PROXY = 'socks5://me:SECRET@127.0.0.1:1';
    expect((await failureOf(pinOf(urls))).message).toMatch(/^HTTPS_PROXY is not an http or https URL(?!.*SECRET)/);
  });
});
