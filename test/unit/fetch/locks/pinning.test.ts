import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { planProject } from '../../../../src/plan/plan.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { requestsOfFile } from '../../../../src/fetch/locks/pin-requests.js';
import { openLock } from '../../../../src/fetch/locks/write-lock.js';
import { digestOf } from '../../../../src/base/system/digest.js';
import { cli } from '../../../support/cli.js';
import { folderWith, writeFiles } from '../../../support/folders.js';
import { manifestWith } from '../../../support/recipes.js';
import { gitRepository } from '../../../support/repositories.js';
import { files, serve } from '../../../support/servers.js';

const lock = (manifest, places = 'url') =>
  cli(['lock', manifest], { env: { EMBTK_FETCH_FROM: places, EMBTK_DOWNLOAD_DIR: folderWith() } });
const beside = (manifest, name) => join(manifest, '..', name);
const recipeOf = (manifest, name = 'app') => loadProject(manifest).packages.get(name).recipe;

describe('a URL with no hash', () => {
  test('is refused until lock pins it, beside the file that names it', async () => {
    const { url } = await serve(files(folderWith({ 'app.tar': 'app', 'lib.tar': 'lib', 'fix.patch': 'fix' })));
    const manifest = manifestWith(
      { app: { source: `${url}/app.tar`, build: 'make', depends: 'lib' } },
      { 'mine/lib/recipe.yaml': `source: ${url}/lib.tar\npatches: ${url}/fix.patch\nbuild: make\n` },
      { recipes: './mine' },
    );
    expect(() => loadProject(manifest)).toThrow(/manifest.yaml:\d+:\d+: .*"sha256".*"embtk-docker lock"/);
    const { status, stdout } = await lock(manifest);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`app.tar: pinned to sha256 ${digestOf('app')}`)]);
    expect(recipeOf(manifest).source.pin).toMatchObject({ sha256: digestOf('app'), urls: [`${url}/app.tar`] });
    expect(recipeOf(manifest, 'lib').patches[0].pin.sha256).toBe(digestOf('fix'));
    expect(openLock(beside(manifest, 'mine/lib/recipe.lock.yaml')).downloads.size).toBe(2);
  });

  test('keeps its first hash, shares the lock with Git, and leaves it when it is no longer named', async () => {
    const served = folderWith({ 'app.tar': 'first' });
    const { url } = await serve(files(served));
    const manifest = manifestWith({
      app: { source: `${url}/app.tar`, build: 'make' },
      tool: { source: { git: gitRepository({ word: 'one' }).folder }, build: 'make' },
    });
    await lock(manifest);
    writeFiles(served, { 'app.tar': 'tampered' });
    expect((await lock(manifest)).stdout).toContain(`stays at sha256 ${digestOf('first')}`);
    writeFiles('/', { [manifest]: readFileSync(manifest, 'utf8').replace(`${url}/app.tar`, '.') });
    expect((await lock(manifest)).stdout).toContain('app.tar: no longer used');
    const { sources, downloads } = openLock(beside(manifest, 'manifest.lock.yaml'));
    expect([sources.length, downloads.size]).toEqual([1, 0]);
  });

  test('keeps its pin while a mistake hides it, and another is pinned', async () => {
    const served = folderWith({ 'app.tar': 'first', 'lib.tar': 'lib' });
    const { url } = await serve(files(served));
    const app = { source: { url: `${url}/app.tar` }, build: 'make' };
    const manifest = manifestWith({ app });
    await lock(manifest);
    const mistyped = manifestWith({
      app: { ...app, source: { ...app.source, iner: 'a.tar' } },
      lib: { source: `${url}/lib.tar`, build: 'make' },
    });
    writeFiles('/', { [manifest]: readFileSync(mistyped, 'utf8') });
    expect(await lock(manifest)).toMatchObject({ status: 2, stderr: expect.stringContaining('"iner"') });
    const { downloads } = openLock(beside(manifest, 'manifest.lock.yaml'));
    expect([...downloads.values()].map(({ sha256 }) => sha256)).toEqual([digestOf('first'), digestOf('lib')]);
  });

  test('is found in every section that downloads, even in a file that is no whole manifest', () => {
    const text = `
toolchain: { source: [https://a.invalid/gcc] }
kernel: { source: https://a.invalid/linux, version: '6.1', patches: { add: [https://a.invalid/fix] } }
bootloader: { u-boot: { source: https://a.invalid/u-boot } }
packages:
  - app:
      extra-sources: { data: https://a.invalid/data }
      versions: { '2': { source: https://a.invalid/two } }
      when: [{ if: { libc: musl }, patches: https://a.invalid/musl }]
`;
    const requests = requestsOfFile(join(folderWith({ 'part.yaml': text }), 'part.yaml'), []);
    expect(requests.map(({ entry, version }) => `${entry.split('/').at(-1)} ${version ?? '-'}`).sort()).toEqual([
      'data -',
      'fix 6.1',
      'gcc -',
      'linux 6.1',
      'musl -',
      'two 2',
      'u-boot -',
    ]);
  });

  test('is told apart by its query, and the lock holds neither that nor its login', async () => {
    const { host } = await serve((request, response) => response.end(request.url));
    const named = (word) => ({ source: `http://me:hush@${host}/get?token=${word}`, build: 'make' });
    const manifest = manifestWith({ app: named('alpha'), other: named('omega') });
    const { stdout } = await lock(manifest);
    expect(recipeOf(manifest, 'other').source.pin.sha256).toBe(digestOf('/get?token=omega'));
    expect(recipeOf(manifest).source.pin.sha256).toBe(digestOf('/get?token=alpha'));
    expect(stdout + readFileSync(beside(manifest, 'manifest.lock.yaml'), 'utf8')).not.toMatch(/hush|alpha/);
  });

  test('has the hash of the file itself when the server names an encoding', async () => {
    const packed = gzipSync('app');
    const { url } = await serve((_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(packed));
    const manifest = manifestWith({ app: { source: `${url}/a.tar.gz`, patches: `${url}/a.patch`, build: 'make' } });
    await lock(manifest);
    const { source, patches } = recipeOf(manifest);
    expect([source.pin.sha256, patches[0].pin.sha256]).toEqual([digestOf(packed), digestOf('app')]);
  });

  test.each([
    ['missing.tar', 'url', /Cannot pin missing.tar.*404/s],
    ['login.tar', 'url', /it gave a web page/],
    ['app.tar', 'mirror', /Add url to EMBTK_FETCH_FROM/],
  ])('such as %s is not pinned from %s', async (name, places, message) => {
    const { url } = await serve(files(folderWith({ 'app.tar': 'app', 'login.tar': '<!DOCTYPE html>' })));
    const manifest = manifestWith({ app: { source: `${url}/${name}`, build: 'make' } });
    expect(await lock(manifest, places)).toMatchObject({ status: 3, stderr: expect.stringMatching(message) });
    expect(existsSync(beside(manifest, 'manifest.lock.yaml'))).toBe(false);
  });
});

describe("a package of Debian's", () => {
  const pin = (file) => ({
    url: `https://pool.example/${file}`,
    sha256: digestOf(file),
    apt: 'app/trixie',
    snapshot: '1'.repeat(40),
  });
  const [source, patches] = [pin('app_1.2.3.orig.tar.gz'), pin('app_1.2.3-4.debian.tar.xz')];
  const version = '1:1.2.3+dfsg-4';
  const downloads = { 'debian:app': { version, ...source }, 'debian-patches:app': { version, ...patches } };
  const locked = (app) =>
    manifestWith(
      { app: { build: 'make', ...app } },
      { 'manifest.lock.yaml': JSON.stringify({ format: 1, downloads }) },
    );

  test.each(['debian:app', { debian: 'app' }])('that is named %j plans as its long form does', (short) => {
    const inputsOf = (app) => {
      const { inputs } = planProject(loadProject(locked(app))).stages.find(({ name }) => name === 'app');
      return JSON.stringify(inputs, (key, value) => (key === 'locked' ? undefined : value), 1);
    };
    expect(inputsOf({ source: short, patches: [short] })).toBe(
      inputsOf({ source, patches: [{ ...patches, apply: 'debian/patches/series' }] }),
    );
  });

  test('gives its version to a recipe that states none', () => {
    expect(loadProject(locked({ source: 'debian:app' })).packages.get('app').release).toBe('1.2.3');
  });

  test.each([
    [{ source: 'debian:app/bookworm' }, /:\d+:\d+: debian:app\/bookworm is not pinned. Run "embtk-docker lock"/],
    [
      { source: 'debian:app', version: '1.3' },
      /:\d+:\d+: the lock has 1:1.2.3\+dfsg-4 for debian:app, which is not 1.3/,
    ],
    [{ source: { debian: 'app', sha256: source.sha256 } }, /"debian" takes its file from the lock/],
    [{ source: 'debian:--help' }, /expected PACKAGE, PACKAGE\/SUITE/],
  ])('is refused as %j', (app, message) => {
    expect(() => loadProject(locked(app))).toThrow(message);
  });
});

describe('a repository on a server', () => {
  const run = (...args) => cli(args, { env: { EMBTK_FETCH_FROM: 'apt', EMBTK_DOWNLOAD_DIR: folderWith() } });

  test('is not asked by the lock of another package', async () => {
    const { url, requests } = await serve(files(folderWith()));
    const { folder, first } = gitRepository({ v: 'one' });
    const manifest = manifestWith({
      near: { source: { git: folder }, build: 'make' },
      far: { source: { git: `${url}/far.git` }, build: 'make' },
    });
    expect(await run('lock', manifest, 'near')).toMatchObject({ status: 0 });
    const { sources } = openLock(beside(manifest, 'manifest.lock.yaml'));
    expect([sources.map(({ pinned }) => pinned), requests]).toEqual([[first], []]);
  });

  test.each(['git', 'svn', 'submodule'])('is not asked as %s unless EMBTK_FETCH_FROM has url', async (kind) => {
    const { url, requests } = await serve(files(folderWith()));
    const parent = gitRepository({ '.gitmodules': `[submodule "lib"]\npath = lib\nurl = ${url}/far\n` });
    parent.git('update-index', '--add', '--cacheinfo', `160000,${parent.first},lib`);
    parent.git('commit', '--quiet', '--message=lib');
    const source = kind === 'submodule' ? { git: parent.folder } : { [kind]: `${url}/far` };
    const { status, stderr } = await run('lock', manifestWith({ far: { source, build: 'make' } }), 'far');
    expect(stderr).toContain(`${url}/far is not pinned yet, and EMBTK_FETCH_FROM allows only apt. Add url to it.`);
    expect([status, requests]).toEqual([3, []]);
  });
});
