import { join } from 'node:path';
import { loadProject } from '../../../../src/load/project/load.js';
import { openLock } from '../../../../src/fetch/locks/write-lock.js';
import { folderWith } from '../../../support/folders.js';
import { manifestWith } from '../../../support/recipes.js';

/** Every version that a release has offered. Add to it, and never take from it: keep an old one under "versions". */
const released = `
  alsa-lib 1.2.14, busybox 1.37.0, bzip2 1.0.8, dbus 1.16.2, dnsmasq 2.91, dropbear 2025.89, dropbear 2026.94, expat 2.5.0,
  freetype 2.12.1, gdbserver 16.3, iptables 1.8.11, jack2 1.9.22, jq 1.6, libelf 0.192, libevent 2.1.13, libffi 3.4.8,
  libnl 3.7.0, libpcap 1.10.5, libpng 1.6.39, libxml2 2.9.14, ltrace 0.7.91, lua 5.3, lua 5.4, lzo 2.10, mtd-utils 2.3.0,
  ncurses 6.5-20250216, oniguruma 6.9.9, openssl 3.0.20, pcre2 10.46, pixman 0.44.0, popt 1.19, sqlite 3.46.1,
  strace 6.1, tcl 8.6.16, tcpdump 4.99.3, tzdata 2026b, zlib 1.3.1, zstd 1.5.7,
  lighttpd 1.4.79, lighttpd 1.4.85, tcpdump 4.99.6`
  .split(',')
  .map((each) => each.trim().split(' '));

const toolchain = { compiler: 'gcc', libc: 'glibc' };
const load = (packages) => loadProject(manifestWith(packages, { 'own/file': '' }, { toolchain }));

test.each(released)('%s %s is still built from its own source', (name, version) => {
  const item = [...load({ [name]: { version } }).packages.values()].find((each) => each.name.endsWith(name));
  expect(item.version).toBe(version);
  if (item.recipe.source) expect(item.recipe.source.pin.file).toContain(version.replace(/-.*/, ''));
});

test('an outdated version warns, unless the manifest brings the source', () => {
  expect(load({ jq: '1.6' }).notes).toMatchObject([
    { stage: 'jq', message: expect.stringMatching(/^jq 1\.6 gets no more security fixes.*to build 1\.\d/) },
  ]);
  expect(load({ jq: {} }).notes).toEqual([]);
  const { notes } = load({ expat: { version: '2.5.0', source: { path: './own' } } });
  expect(notes.map(({ message }) => message)).toEqual([expect.stringContaining('has another source')]);
});

test('a lock of the first release opens', () => {
  const pin = { system: 'git', url: 'app', ref: 'HEAD', pinned: 'a'.repeat(40), sha256: 'b'.repeat(64) };
  const text = `# Pins Git and Subversion sources. Commit this file. "embtk-docker lock" moves the pins.
format: 1
sources:
  - system: git
    url: app
    ref: HEAD
    pinned: ${pin.pinned}
    sha256: ${pin.sha256}
`;
  const folder = folderWith({ 'one.lock.yaml': text, 'none.lock.yaml': 'format: 1\nsources: []\n' });
  expect(openLock(join(folder, 'one.lock.yaml')).sources).toEqual([pin]);
  expect(openLock(join(folder, 'none.lock.yaml')).sources).toEqual([]);
});
