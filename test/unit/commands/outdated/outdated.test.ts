import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { isLaterRelease, isNewer, originsOf } from '../../../../src/fetch/debian/origin.js';
import { cli } from '../../../support/cli.js';
import { debianMirror } from '../../../support/debian-archive.js';
import { sourcePackage } from '../../../support/debian-packages.js';
import { folderWith } from '../../../support/folders.js';
import { manifestWith } from '../../../support/recipes.js';
import { files, serve } from '../../../support/servers.js';

const [old, fresh, logged] = ['CVE-2020-1111', 'CVE-2026-2222', 'CVE-2026-3333'];
const names = ['same', 'bumped', 'patched', 'bare', 'repackaged', 'lost', 'gone'];
const before = names.map((name) =>
  sourcePackage(name, '1:1.9-1', [`${old}.patch`].slice(name === 'repackaged' ? 1 : 0)),
);
const after = {
  trixie: [
    ...before.filter(({ Package }) => Package !== 'gone'),
    sourcePackage('bumped', '1:1.10-1', [], { '1:1.10-1': logged, '1:1.9-1': 'CVE-2019-0000' }),
    sourcePackage('repackaged', '1:1.9-2', ['spelling.patch']),
  ],
  'trixie-updates': [sourcePackage('bare', '1:1.9-1+deb13u1', [`${fresh}.patch`])],
  'trixie-security': ['patched', 'lost'].map((name) =>
    sourcePackage(name, '1:1.9-1+deb13u1', [`${old}.patch`, `${fresh}.patch`]),
  ),
};

const recipeOf = (name) => ({
  source: `debian:${name}`,
  script: 'true',
  ...(!['bare', 'repackaged'].includes(name) && { patches: [`debian:${name}`] }),
});
const manifest = manifestWith(
  {
    ...Object.fromEntries(names.map((name) => [name, recipeOf(name)])),
    headers: { ...recipeOf('bare'), cpe: [] },
    fetched: { source: { url: 'https://example.invalid/a.tar.gz', sha256: 'a'.repeat(64) }, script: 'true' },
    local: { source: './local', script: 'true' },
  },
  { 'local/file': '' },
);
const lock = () => readFileSync(join(dirname(manifest), 'manifest.lock.yaml'), 'utf8');
const downloads = { EMBTK_DOWNLOAD_DIR: folderWith() };

async function laterMirror() {
  const mirror = await debianMirror(after);
  rmSync(join(mirror.folder, 'debian-security/pool/main/l'), { recursive: true });
  return { ...mirror, env: { ...mirror.env, ...downloads } };
}

beforeAll(async () => {
  const { env } = await debianMirror({ trixie: before });
  expect(await cli(['lock', manifest], { env: { ...env, ...downloads } })).toMatchObject({ status: 0 });
}, 60_000);

test("a manifest's pins are told apart, with the fixes that each lacks, and its lock stays as it is", async () => {
  const locked = lock();
  const { status, stdout } = await cli(['outdated', manifest, '--json'], await laterMirror());
  const { outdated, current, vulnerable, unchecked, warnings } = JSON.parse(stdout);
  expect(vulnerable).toBeNull();
  expect(outdated.map(({ name, change, newest, security, fixes }) => [name, change, newest, security, fixes])).toEqual([
    ['bare', 'unpatched', '1:1.9-1+deb13u1', true, [fresh]],
    ['bumped', 'version', '1:1.10-1', true, [logged]],
    ['lost', 'patches', '1:1.9-1+deb13u1', true, null],
    ['patched', 'patches', '1:1.9-1+deb13u1', true, [fresh]],
  ]);
  expect(current).toEqual(['headers', 'repackaged', 'same']);
  expect(unchecked).toContainEqual({ name: 'fetched', reason: 'it comes from a URL' });
  expect(unchecked).toContainEqual({ name: 'gone', reason: 'trixie has no package gone' });
  expect(unchecked).toContainEqual({ name: 'musl', reason: 'trixie has no package musl' });
  expect(stdout).not.toContain('"local"');
  expect(warnings).toEqual([expect.stringContaining('what lost 1:1.9-1+deb13u1 fixes is not known')]);
  expect([status, lock()]).toEqual([0, locked]);
}, 60_000);

test("with no argument it checks this folder's manifest, and elsewhere the catalogue", async () => {
  const { env } = await laterMirror();
  const { stdout } = await cli(['outdated'], { env, cwd: dirname(manifest) });
  expect(stdout).toMatch(/^ {2}patched +1:1\.9-1 +1:1\.9-1\+deb13u1 +new patches +CVE-2026-2222$/m);
  expect(stdout).toContain('4 outdated, 3 current.');
  expect(stdout).toMatch(/^Open vulnerabilities are not known.*EMBTK_SECURITY_TRACKER/m);
  const later = ['zlib', 'lua5.3', 'u-boot'].map((name) => sourcePackage(name, '9:9999-1'));
  const others = ['bookworm', 'forky'].flatMap((suite) => [suite, `${suite}-security`]).map((suite) => [suite, []]);
  const mirror = await debianMirror({ trixie: later, 'trixie-backports': [], ...Object.fromEntries(others) });
  const { outdated } = JSON.parse((await cli(['outdated', '--json'], { env: mirror.env, cwd: folderWith() })).stdout);
  expect(outdated).toMatchObject([
    { name: 'lua', version: '5.3' },
    { name: 'u-boot' },
    { name: 'u-boot-tools' },
    { name: 'zlib' },
  ]);
}, 60_000);

describe("with the security tracker's data", () => {
  const issue = (releases) => ({ description: 'An overflow', scope: 'local', releases });
  const open = { status: 'open', repositories: {}, urgency: 'low' };
  const fixedIn = (version) => ({ status: 'resolved', repositories: {}, fixed_version: version, urgency: 'low' });
  const data = JSON.stringify({
    same: {
      [old]: issue({ trixie: open }),
      [fresh]: issue({ trixie: open, forky: fixedIn('1:2.0-1'), sid: fixedIn('1:2.0-1') }),
    },
    // Debian has carried this patch since an earlier release, and the recipe takes no patches.
    bare: { [fresh]: issue({ trixie: fixedIn('1:1.8-2') }) },
    linux: { [fresh]: issue({ trixie: open }) },
  });
  const folder = folderWith({ 'data/json': data, 'data/page': '<html>Log in</html>' });
  const outdatedWith = async (more, ...flags) =>
    cli(['outdated', manifest, ...flags], { env: { ...(await laterMirror()).env, ...more } });

  test('a current package is listed with what its patches leave open', async () => {
    const { url } = await serve(files(folder));
    const { stdout } = await outdatedWith({ EMBTK_SECURITY_TRACKER: `${url}/data/json` }, '--json');
    const fix = { suite: 'forky', version: '1:2.0-1' };
    expect(JSON.parse(stdout)).toMatchObject({
      current: expect.arrayContaining(['same']),
      trackerUnread: null,
      vulnerable: [
        { name: 'bare', open: [{ id: fresh, fixedIn: { suite: 'trixie' } }] },
        { name: 'same', debian: 'same', open: [{ id: fresh, status: 'open', urgency: 'low', fixedIn: fix }] },
      ],
    });
  }, 60_000);

  test('the data may be a file, and the answer says what was never looked at', async () => {
    const { stdout } = await outdatedWith({ EMBTK_SECURITY_TRACKER: join(folder, 'data/json') });
    expect(stdout).toMatch(/^ {2}same +CVE-2026-2222 +low +1:2\.0-1 \(forky\)$/m);
    expect(stdout).toMatch(/knows of 1 open vulnerability in what was checked\.\nNever checked: .*Go modules/);
  }, 60_000);

  test('a copy that is something else is a failure', async () => {
    const result = await outdatedWith({ EMBTK_SECURITY_TRACKER: join(folder, 'data/page') });
    expect(result).toMatchObject({ status: 3, stdout: '', stderr: expect.stringContaining("tracker's data") });
  }, 60_000);
});

test('without the security index there is no answer', async () => {
  const mirror = await laterMirror();
  rmSync(join(mirror.folder, 'debian-security'), { recursive: true });
  const result = await cli(['outdated', manifest], { env: { ...mirror.env, EMBTK_DOWNLOAD_DIR: folderWith() } });
  expect(result).toMatchObject({ status: 3, stdout: '', stderr: expect.stringContaining('index of trixie-security') });
}, 60_000);

test.each([[['absent.yaml']], [[manifest, '--catalogue']], [['--recipes', 'absent']]])(
  'a wrong command line is refused',
  async (args) => {
    expect((await cli(['outdated', ...args])).status).toBe(2);
  },
);

describe('a pin that is written out', () => {
  const upstream = fc.stringMatching(/^\d{1,2}(\.\d{1,2}){0,2}([+~-][a-c]\d)?$/);
  const revision = fc.stringMatching(/^[1-9](\+deb13u[1-9])?$/);
  const versionOf = (...files) =>
    originsOf(files.map((file) => ({ file, apt: { name: 'a', suite: 'trixie' } })))[0].version;

  test("has the version in its files' names, whatever Debian's epoch", () => {
    fc.assert(
      fc.property(upstream, revision, (own, debian) => {
        const version = `${own}-${debian}`;
        const tarball = `a_${own}.orig.tar.xz`;
        for (const ending of ['.debian.tar.xz', '.diff.gz'])
          expect(versionOf(tarball, `a_${version}${ending}`)).toBe(version);
        expect(versionOf(`a_${version}_all.deb`)).toBe(version);
        expect([isNewer(`2:${version}`, version), isNewer(`2:${version}.1`, version)]).toEqual([false, true]);
        expect([isNewer(version, versionOf(tarball)), isLaterRelease(version, versionOf(tarball))]).toEqual([
          true,
          false,
        ]);
      }),
    );
  });

  test("has its patches' revision, though the tarball was pinned from a later one", () => {
    const pin = (file, version) => ({ file, apt: { name: 'a', suite: 'trixie' }, locked: { version } });
    const pins = [pin('a_1.orig.tar.xz', '1-1+deb13u2'), pin('a_1-1+deb13u1.debian.tar.xz', '1-1+deb13u1')];
    expect(originsOf(pins)).toMatchObject([{ version: '1-1+deb13u1' }]);
  });

  test('is behind a release exactly when its numbers are', () => {
    const numbers = fc.tuple(fc.nat(12), fc.nat(12));
    fc.assert(
      fc.property(numbers, numbers, revision, revision, (a, b, ofA, ofB) => {
        const isLater = (a[0] - b[0] || a[1] - b[1]) > 0;
        expect(isLaterRelease(`1:${a.join('.')}+dfsg-${ofA}`, `${b.join('.')}-${ofB}`)).toBe(isLater);
      }),
    );
  });
});
