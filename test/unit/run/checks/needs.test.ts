import { loadListing } from '../../../../src/load/project/listing.js';
import { needsOfTree } from '../../../../src/plan/rootfs/needs.js';
import { elf } from '../../../support/elf.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';
import { faultsOf, link } from '../../../support/root-trees.js';

/** The faults of a tree with these files, for the needs of a manifest. */
const unmet = (manifest, files) => faultsOf({}, files, { needs: needsOfTree(projectOf(target + manifest)) });
const stating = (needs, rootfs = '{}') =>
  `packages: { app: { script: 'true', rootfs: { needs: ${needs} } } }\nrootfs: ${rootfs}`;

test('Gtk needs a font, from whichever origin, and the failure gives the line to write', async () => {
  const manifest = 'packages: [gtk3]\nrootfs: {}';
  expect(await unmet(manifest, { '/usr/share/fonts/own/Sans.otf': 'font' })).toBe('');
  expect(await unmet(manifest, { '/usr/share/fonts/README': 'text' })).toMatch(
    /the package fontconfig needs font at run time.* Add "dejavu:" under "packages".* "font: false" under "rootfs.needs"/,
  );
  expect(await unmet('packages: [gtk3]\nrootfs: { needs: { font: false } }', {})).toBe('');
});

test.each([
  ['{ program: [gtar, tar] }', { '/bin/tar': link('busybox'), '/bin/busybox': elf() }, { '/bin/tar': link('busybox') }],
  ['{ program: /usr/bin/tar }', { '/usr/bin/tar': elf() }, { '/bin/tar': elf() }],
  ['{ library: libgl.so.1 }', { '/usr/lib/libgl.so.1': elf() }, { '/opt/libgl.so.1': elf() }],
  ['{ files: /etc/ssl }', { '/etc/ssl/certs/all': 'one' }, { '/etc/ssl/certs/all': '' }],
])('the need %s is met only by what would work', async (need, enough, tooLittle) => {
  expect(await unmet(stating(`{ thing: ${need} }`), enough)).toBe('');
  expect(await unmet(stating(`{ thing: ${need} }`), tooLittle)).toContain('the package app needs thing at run time');
});

test("a service's program and a user's shell are needs, unless a partition has them", async () => {
  const manifest = (command) => `packages: { busybox: { services: { agent: ${command} } } }
rootfs: { formats: [ext4], users: { app: { shell: /bin/bash }, locked: { shell: /sbin/nologin } } }
disk: { partitions: { data: { format: ext4, size: 8MiB, mount: /data } } }`;
  const faults = await unmet(manifest('agent'), { '/opt/agent': elf() });
  expect(faults).toMatch(/the service agent needs agent .* The image has \/opt\/agent\. Correct its "command"/);
  expect(faults).toContain('the user app needs /bin/bash');
  expect(await unmet(manifest('/data/agent'), { '/bin/bash': elf() })).toBe('');
});

test.each([
  ['{ tar: true }', 'say what is needed'],
  ['{ tar: { from: tar } }', 'this need names nothing'],
  ['{ tar: { files: bin/tar } }', 'starts with "/"'],
])('the needs %s are a mistake', (needs, message) => {
  expect(String(mistakesOf(target + stating(needs)))).toContain(message);
});

test('each package that a need of the catalogue names is in the catalogue', () => {
  const needing = ['alsa-lib', 'curl', 'file', 'fontconfig', 'logrotate', 'nano', 'rauc', 'xorg-server'];
  const needs = needsOfTree(projectOf(`${target}packages: [${needing.join()}]\nrootfs: {}`));
  const named = needs.flatMap(({ from }) => from ?? []);
  expect(named.length).toBeGreaterThan(needing.length);
  expect(loadListing([]).packages.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
});
