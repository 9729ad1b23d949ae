import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { compareDebianVersions, isVersionOf, upstreamVersion } from '../../../src/formats/debian-version.js';

const piece = fc.string({ unit: fc.constantFrom(...'0019.+~aZ'), maxLength: 4 });
const version = fc
  .tuple(fc.constantFrom('', '0:', '1:'), piece, fc.option(piece))
  .map(([epoch, upstream, revision]) => `${epoch}1${upstream}${revision ? `-${revision}` : ''}`);

test('versions come in the order that Debian gives them', () => {
  const rising = [
    '1.0~rc1-1',
    '1.0-1~deb13u2',
    '1.0-1',
    '1.0-1+deb13u2',
    '1.0-1+deb13u10',
    '1.0a-1',
    '1.0.1-1',
    '1:0.9',
  ];
  expect(rising.toReversed().sort(compareDebianVersions)).toEqual(rising);
});

(spawnSync('dpkg', ['--version']).status === 0 ? test : test.skip)('any two compare as they do in dpkg', () => {
  const agrees = (a, b) => {
    const relation = ['lt', 'eq', 'gt'][Math.sign(compareDebianVersions(a, b)) + 1];
    return spawnSync('dpkg', ['--compare-versions', a, relation, b]).status === 0;
  };
  fc.assert(fc.property(version, version, agrees), { seed: 1, numRuns: 300 });
});

test.each([
  ['1:1.3.dfsg+really1.3.1-1+deb13u1', '1.3.1', '1.3'],
  ['1.9.22~dfsg-4', '1.9.22', '1.9.22'],
  ['6.13+ds-1', '6.13', 'v6.13'],
  ['6.5+20250216-2', '6.5+20250216', '6.5-20250216'],
  ['2.1.13-stable-1~deb13u1', '2.1.13-stable', '2.1.13'],
  ['3.25', '3.25', '3'],
])('%s packages %s, which a recipe may call %s', (debian, upstream, stated) => {
  expect(upstreamVersion(debian)).toBe(upstream);
  expect([isVersionOf(upstream, stated), isVersionOf(upstream, `${stated}0`)]).toEqual([true, false]);
});
