import { readdirSync, readFileSync } from 'node:fs';
import { shipped } from '../../../../src/base/installation.js';
import { loadHostImage, readImageLock } from '../../../../src/load/catalogue/host-image.js';
import { readPackedLayers } from '../../../../src/load/catalogue/packed-layers.js';
import { Images } from '../../../../src/run/stages/images.js';
import { debianMirrors, otherComponents } from '../../../../src/fetch/debian/apt-index.js';

test('the lock is that of the lists as they are now', () => {
  const lists = readdirSync(shipped('images/host/tools')).filter((file) => file.endsWith('.list'));
  const wanted = (file) =>
    readFileSync(shipped('images/host/tools', file), 'utf8').replace(/#.*/g, '').match(/\S+/g).sort();
  const locked = Object.entries(readImageLock().layers).map(([name, layer]) => [`${name}.list`, layer.wanted]);
  expect(Object.fromEntries(locked)).toEqual(Object.fromEntries(lists.map((file) => [file, wanted(file)])));
});

test('each package has a hash, a place in apt and a permanent place', () => {
  const { base, groups } = loadHostImage();
  for (const pin of [base, ...groups.values()].flatMap(({ packages }) => packages)) {
    expect(`${pin.file} ${pin.sha256} ${pin.snapshot}`).toMatch(/^\S+_(amd64|all)\.deb [0-9a-f]{64} [0-9a-f]{40}$/);
    expect(pin.apt).toEqual({
      name: pin.file.split('_')[0],
      suite: /~bpo13/.test(pin.file) ? 'trixie-backports' : 'trixie',
    });
  }
});

test('no group repeats the base, and groups that share a package share its version in a suite', () => {
  const { base, ...groups } = readImageLock().layers;
  const all = Object.values(groups).flatMap(({ packages }) => packages);
  expect(all.filter(({ name }) => base.packages.some((each) => each.name === name))).toEqual([]);
  expect(new Set(all.map(({ sha256 }) => sha256)).size).toBe(
    new Set(all.map(({ name, suite }) => `${name}/${suite}`)).size,
  );
});

test("the machine's Debian mirror comes before vendors, and security and other systems are left out", () => {
  const targets = [
    'https://vendor.example/apt/ stable main',
    'http://mirror.example/debian-security/ bookworm-security main',
    'http://mirror.example/debian/ bookworm main',
    'http://mirror.example/debian/ bookworm main',
    'http://mirror.example/ubuntu/ noble main',
  ];
  expect(debianMirrors(targets.join('\n'))).toEqual(['http://mirror.example/debian/', 'https://vendor.example/apt/']);
  expect(debianMirrors(targets.join('\n'), 'trixie-security')).toEqual(['http://mirror.example/debian-security/']);
});

test("the components beyond main are Debian's own that the machine reads", () => {
  const targets = ['main', 'non-free-firmware', 'contrib', 'edge'].map((each) => `http://mirror.example/ sid ${each}`);
  expect(otherComponents([...targets, 'http://vendor.example/ noble non-free'].join('\n'))).toEqual([
    'contrib',
    'non-free-firmware',
  ]);
});

test('the packed layers are those of the lock; if not, run "npm run pack:image"', async () => {
  const engine = { images: { claim: async () => true } };
  const images = new Images({ engine, hostImage: loadHostImage() });
  const names = [await images.ensure([], []), await images.ensure(['llvm'], [])];
  expect(readPackedLayers().map(({ image }) => image)).toEqual(names);
});
