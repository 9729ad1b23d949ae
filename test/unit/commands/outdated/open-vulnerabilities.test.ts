import { openIn, wholeRevision } from '../../../../src/commands/outdated/open-vulnerabilities.js';

const id = 'CVE-2026-1111';
const origin = { name: 'a', suite: 'trixie', type: 'deb-src', version: '1:2.4-3' };
const fixedIn = (version) => ({ status: 'resolved', fixed_version: version });
const found = (releases, taken) => openIn({ [id]: { releases } }, { origin, patchedByDebian: [], ...taken });
const whole = { revision: origin };

test.each([
  ['it was never affected', '0', {}],
  ['an earlier release fixed it', '1:2.3-4', {}],
  ['it was fixed before the numbers began again', '20030101-1', {}],
  ['this release fixed it', '1:2.4-1', {}],
  ['this release fixed it, as a stable update', '1:2.4-0+deb13u1', {}],
  ['it has the patches of the revision that fixed it', '1:2.4-3', whole],
])('a source is sound if %s', (_, version, taken) => expect(found({ trixie: fixedIn(version) }, taken)).toEqual([]));

test.each([
  ['a later release', '1:2.5-1', whole],
  ['a later revision', '1:2.4-3+deb13u1', whole],
  ['a patch that the recipe does not take', '1:2.4-2', {}],
  ['a patch that Debian has carried since an earlier release', '1:2.3-2', { patchedByDebian: [id] }],
])('what Debian fixed by %s is open', (_, version, taken) => {
  expect(found({ trixie: fixedIn(version) }, taken)).toMatchObject([{ status: 'open', fixedIn: { version } }]);
});

test("a later suite's patches count for a recipe that takes them all", () => {
  const releases = { trixie: { status: 'open' }, forky: fixedIn('1:2.4-5'), sid: fixedIn('1:2.4-5') };
  expect(found(releases, whole)).toMatchObject([{ fixedIn: { suite: 'forky' } }]);
  expect(found(releases, { revision: { ...origin, suite: 'forky', version: '1:2.4-5' } })).toEqual([]);
});

test('a suite that the tracker has dropped is judged by unstable, and without that is undetermined', () => {
  expect(found({ sid: fixedIn('1:2.5-1') })).toMatchObject([{ status: 'open' }]);
  expect(found({ sid: fixedIn('1:2.0-1') })).toEqual([]);
  expect(found({ bookworm: fixedIn('0') })).toMatchObject([{ status: 'undetermined', fixedIn: null }]);
  expect(found({ trixie: { status: 'undetermined' } })).toMatchObject([{ status: 'undetermined' }]);
});

test("only the whole series, or a binary package, has all of Debian's changes", () => {
  const pin = { file: 'a_2.4-2.debian.tar.xz', apt: { name: 'a', suite: 'trixie' } };
  const taking = (...apply) => wholeRevision({ patches: [{ pin, apply }] }, origin)?.version;
  expect([taking('debian/patches/series'), taking('debian/patches/CVE-*')]).toEqual(['2.4-2', undefined]);
  expect(wholeRevision({}, { ...origin, type: 'deb' })?.version).toBe(origin.version);
});
