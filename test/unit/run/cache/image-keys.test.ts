import fc from 'fast-check';
import { hostImageKey, hostLayers } from '../../../../src/run/cache/image-keys.js';
import { loadHostImage } from '../../../../src/load/catalogue/host-image.js';

const image = loadHostImage();
const tools = fc.shuffledSubarray([...image.groups.keys()]);
const changed = (layer, change) => ({
  ...layer,
  packages: layer.packages.map((pin, at) => (at ? pin : { ...pin, ...change })),
});
const withGroup = (group) => ({ ...image, groups: new Map([...image.groups, [group.name, group]]) });

test('two lists of tool groups have the same key exactly when they name the same groups', () => {
  fc.assert(
    fc.property(tools, tools, (a, b) => {
      expect(hostImageKey(image, [...a, ...a].reverse())).toBe(hostImageKey(image, a));
      expect(hostImageKey(image, a) === hostImageKey(image, b)).toBe(a.toSorted().join() === b.toSorted().join());
    }),
  );
});

test("a package's hash is in the key, and the places that have it are not", () => {
  const keyWith = (change) => hostImageKey({ ...image, base: changed(image.base, change) }, []);
  expect(keyWith({ sha256: '0'.repeat(64) })).not.toBe(hostImageKey(image, []));
  expect(keyWith({ urls: ['https://mirror.invalid/a.deb'], snapshot: undefined })).toBe(hostImageKey(image, []));
});

test('a change to one group leaves the keys of images without it alone', () => {
  const other = withGroup(changed(image.groups.get('cmake'), { sha256: '0'.repeat(64) }));
  expect(hostImageKey(other, ['llvm'])).toBe(hostImageKey(image, ['llvm']));
  expect(hostImageKey(other, ['llvm', 'cmake'])).not.toBe(hostImageKey(image, ['llvm', 'cmake']));
});

test('LLVM lies directly on the base, so that every image shares one copy of it', () => {
  expect(
    hostLayers(image, ['cmake', 'llvm', 'autotools'])
      .map(({ name }) => name)
      .join(),
  ).toBe('base,llvm,autotools,cmake');
});
