import fc from 'fast-check';
import { moduleGraph } from '../../../../src/fetch/languages/go-graph.js';
import { idOf, parseGoMod } from '../../../../src/fetch/languages/go-mod.js';
import { compareVersions } from '../../../../src/fetch/languages/semver.js';

const goMod = (go, ...required) => `go ${go}\n${required.map((each) => `require ${each}\n`).join('')}`;

async function graphOf(main, others) {
  const { read, selected } = await moduleGraph(parseGoMod(main), async (each) => parseGoMod(others[idOf(each)] ?? ''));
  return [read, selected].map((modules) => modules.map(idOf).sort());
}

test('an old module takes the newest version that anything asks for, but for an excluded one and itself', async () => {
  const others = {
    'a v1.0.0': goMod('1.21', 'c v1.9.0', 'm v0.1.0'),
    'b v1.0.0': goMod('1.12', 'c v1.10.0', 'a v1.0.0', 'c v1.11.0'),
  };
  expect(await graphOf(`module m\nexclude c v1.11.0\n${goMod('1.16', 'a v1.0.0', 'b v1.0.0')}`, others)).toEqual([
    ['a v1.0.0', 'b v1.0.0', 'c v1.10.0', 'c v1.9.0', 'm v0.1.0'],
    ['a v1.0.0', 'b v1.0.0', 'c v1.10.0'],
  ]);
});

test('a newer module looks below a dependency only from an old one down', async () => {
  const others = {
    'new v1.0.0': goMod('1.17', 'pruned v1.0.0'),
    'old v1.0.0': goMod('1.16', 'middle v1.0.0'),
    'middle v1.0.0': goMod('1.21', 'deep v1.0.0'),
  };
  const [read] = await graphOf(goMod('1.21.0', 'new v1.0.0', 'old v1.0.0'), others);
  expect(read).toEqual(['deep v1.0.0', 'middle v1.0.0', 'new v1.0.0', 'old v1.0.0']);
});

test('versions are in the order of semver.org', () => {
  const inOrder = `v0.0.0-20200101000000-abcdef v0.0.0-20210101000000-012345 v1.0.0-0.2020 v1.0.0-alpha v1.0.0-alpha.1
    v1.0.0-alpha.beta v1.0.0-beta.2 v1.0.0-beta.11 v1.0.0-rc10 v1.0.0-rc9 v1.0.0 1.9 1.10 1.10.1 v2.0.0+incompatible`.split(
    /\s+/,
  );
  const shuffled = fc.shuffledSubarray(inOrder, { minLength: inOrder.length });
  fc.assert(
    fc.property(shuffled, (versions) => void expect(versions.toSorted(compareVersions)).toEqual(inOrder)),
    { seed: 1 },
  );
  const opposite = (a, b) => Math.sign(compareVersions(a, b)) + Math.sign(compareVersions(b, a)) === 0;
  fc.assert(fc.property(fc.string(), fc.string(), opposite), { seed: 1 });
});
