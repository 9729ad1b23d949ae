import { readFileSync } from 'node:fs';
import { Downloads } from '../../../src/fetch/downloads.js';
import { digestOf } from '../../../src/base/system/digest.js';
import { cli } from '../../support/cli.js';
import { folderWith } from '../../support/folders.js';
import { hurried, isolateNetworkSettings, serve } from '../../support/servers.js';

isolateNetworkSettings();

const body = Buffer.from(Array.from({ length: 2000 }, (_, line) => `line ${line}\n`).join(''));
const pinOf = (urls, content = body) => ({ sha256: digestOf(content), file: 'a.tar', urls });
const manyFrom = (url, count) => Array.from({ length: count }, (_, n) => pinOf([`${url}/${n}`], `/${n}`));

function open(retryTimes = {}, more = {}) {
  const delays = [];
  const onDelay = (delay) => delays.push(delay);
  const options = { folder: folderWith(), mirrors: [], places: ['url'], onDelay, ...more };
  const downloads = new Downloads({ ...options, retryTimes: { ...hurried, ...retryTimes } });
  return { delays, fetch: async (pin) => readFileSync(await downloads.fetch(pin)) };
}

/** A server that gives these answers in turn, and then the file. */
const serveAfter = (...answers) =>
  serve((request, response) => (answers.shift() ?? (() => response.end(body)))(request, response));
const status =
  (code, headers = {}) =>
  (_request, response) =>
    response.writeHead(code, headers).end();

describe('a server that limits its rate', () => {
  test.each([
    ['in seconds', () => ({ 'retry-after': '1' })],
    // Its clock is years from this machine's.
    ['as a date', () => ({ date: 'Sun, 06 Nov 1994 08:49:37 GMT', 'retry-after': 'Sun, 06 Nov 1994 08:49:38 GMT' })],
  ])('gives all of 34 files, and is left alone for the Retry-After that it states %s', async (_form, headers) => {
    let [allowance, closedUntil, refused] = [18, 0, 0];
    const { url, host } = await serve((request, response) => {
      if (allowance === 0) [allowance, closedUntil] = [18, performance.now() + 1000];
      if (performance.now() >= closedUntil) return (allowance--, response.end(request.url));
      refused++;
      return response.writeHead(429, headers()).end();
    });
    const { fetch, delays } = open();
    const files = await Promise.all(manyFrom(url, 34).map(fetch));
    expect(files.map(String)).toEqual(Array.from({ length: 34 }, (_, n) => `/${n}`));
    // Only the requests that were already under way.
    expect(refused).toBeLessThanOrEqual(6);
    expect(delays).toEqual([{ host, seconds: 1, reason: 'HTTP 429 Too Many Requests' }]);
  });

  test('gives all of 34 files when it states no wait and takes one request at a time', async () => {
    let running = 0;
    const { url } = await serve((request, response) => {
      if (running > 0) return void response.writeHead(429).end();
      running++;
      setTimeout(() => (running--, response.end(request.url)), 5);
    });
    expect(await Promise.all(manyFrom(url, 34).map(open().fetch))).toHaveLength(34);
  });

  test('is passed over for a place that has the file, and is waited for when none has', async () => {
    const [closed, other] = [await serve(status(429, { 'retry-after': '50' })), await serveAfter()];
    const { fetch, delays } = open();
    expect([await fetch(pinOf([closed.url, other.url])), delays]).toEqual([body, []]);
    const [busy, dead] = [await serveAfter(...Array(5).fill(status(429))), await serve(status(404))];
    expect(await open().fetch(pinOf([busy.url, dead.url]))).toEqual(body);
    expect(dead.requests).toHaveLength(1);
  });

  test('is not waited for when it asks for an hour, and the message says so', async () => {
    const { url, requests } = await serve(status(429, { 'retry-after': '3600' }));
    const { fetch } = open();
    for (const pin of manyFrom(url, 3)) await expect(fetch(pin)).rejects.toThrow(/429 .* asks for a wait of 60 min/);
    expect(requests).toHaveLength(1);
  });

  test('can be interrupted during the wait', async () => {
    const [{ url }, controller] = [await serve(status(429, { 'retry-after': '50' })), new AbortController()];
    const { fetch } = open({}, { signal: controller.signal, onDelay: () => controller.abort() });
    await expect(fetch(pinOf([url]))).rejects.toMatchObject({ status: 130 });
  });

  test('is named by the command that waits for it', async () => {
    const { url } = await serveAfter(status(429, { 'retry-after': '1' }));
    const app = { compiler: 'none', script: 'true', source: { url: `${url}/a.tar`, sha256: digestOf(body) } };
    const cwd = folderWith({ 'm.yaml': JSON.stringify({ target: { cpu: 'cortex-a9' }, packages: { app } }) });
    const env = { EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: '', EMBTK_FETCH_FROM: 'mirror' };
    const mirror = await serve((request, response) =>
      request.url === '/a.tar' ? response.writeHead(302, { location: url }).end() : response.writeHead(404).end(),
    );
    const { stderr } = await cli(['fetch', 'm.yaml'], { cwd, env: { ...env, EMBTK_MIRRORS: mirror.url } });
    expect(stderr).toContain(`waiting 1 s for ${mirror.host}: HTTP 429 Too Many Requests\n`);
    expect(stderr).toContain('downloaded a.tar');
  });
});

describe('a server that fails', () => {
  test.each([408, 500, 502, 503, 504])('is asked again after status %i', async (code) => {
    const { url } = await serveAfter(...Array(4).fill(status(code)));
    expect(await open().fetch(pinOf([url]))).toEqual(body);
  });

  test.each([401, 403, 404, 501])('is not asked again after status %i', async (code) => {
    const { url, requests } = await serveAfter(status(code));
    await expect(open().fetch(pinOf([url]))).rejects.toThrow(`HTTP ${code}`);
    expect(requests).toHaveLength(1);
  });

  test('is asked again after it has been silent, before its answer or within it', async () => {
    const stall = (_request, response) => response.writeHead(200).write(body.subarray(0, 100));
    const { url } = await serveAfter(() => {}, stall);
    const { fetch, delays } = open({ silence: 300 });
    expect([await fetch(pinOf([url])), delays[0].reason]).toEqual([body, 'the server does not answer']);
  });

  test('is waited for once, and not once for each file', async () => {
    const { url, requests } = await serve(status(503));
    const outcomes = await Promise.allSettled(manyFrom(url, 100).map(open({ outage: 200 }).fetch));
    expect(outcomes.map(({ reason }) => reason.message)).toEqual(Array(100).fill(expect.stringContaining('HTTP 503')));
    expect(requests.length).toBeLessThan(30);
  });

  test('for one file still gives the others', async () => {
    const { url } = await serve((request, response) =>
      response.writeHead(request.url === '/0' ? 500 : 200).end(request.url),
    );
    const [[broken, sound], { fetch }] = [manyFrom(url, 2), open()];
    await expect(fetch(broken)).rejects.toThrow('HTTP 500');
    expect(String(await fetch(sound))).toBe('/1');
  });
});

describe('a cut transfer', () => {
  /** Gives at most `most` bytes of the range that is asked for, and then closes the connection. */
  const cutting =
    (most, headers = {}, content = body) =>
    (request, response) => {
      const from = Number(/\d+/.exec(request.headers.range ?? '0')[0]);
      const range = from > 0 && { 'content-range': `bytes ${from}-${content.length - 1}/${content.length}` };
      response.writeHead(range ? 206 : 200, { 'content-length': content.length - from, ...range, ...headers });
      response.write(content.subarray(from, from + most), () => setTimeout(() => response.socket?.end(), 20));
    };
  const date = 'Sun, 06 Nov 1994 08:49:37 GMT';

  test.each([
    ['an entity tag', { etag: '"one"', 'last-modified': date }, '"one"'],
    ['a date', { 'last-modified': date }, date],
    ['a weak entity tag', { etag: 'W/"one"', 'last-modified': date }, undefined],
    ['no validator', {}, undefined],
  ])('with %s goes on where it ended, however often', async (_case, headers, validator) => {
    const { url, requests } = await serve(cutting(2000, headers));
    expect(await open().fetch(pinOf([url]))).toEqual(body);
    expect(requests.length).toBeGreaterThanOrEqual(10);
    const starts = requests.slice(1).map((request) => Number(/^bytes=(\d+)-$/.exec(request.headers.range)[1]));
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));
    expect(new Set(requests.slice(1).map((request) => request.headers['if-range']))).toEqual(new Set([validator]));
  });

  test.each([
    ['ignores the range', []],
    ['refuses the range', [status(416)]],
    ['gives another range', [status(206, { 'content-range': `bytes 7-8/${body.length}` })]],
    ['gives the rest of another file', [cutting(Infinity, {}, Buffer.alloc(body.length))]],
  ])('starts again when the server %s', async (_case, answers) => {
    const { url, requests } = await serveAfter(cutting(2000), ...answers);
    expect(await open().fetch(pinOf([url]))).toEqual(body);
    expect(requests[1].headers.range).toMatch(/^bytes=\d+-$/);
  });
});
