import { planProject } from '../../../../src/plan/plan.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { firmware } from '../../../support/firmware.js';

const load = (rootfs, keys = {}, files = {}) => loadProject(firmware({ rootfs, ...keys }, files));
const names = (items) => items.map(({ name }) => name);

test('a time zone is read in any letter case, and brings no other zone', () => {
  const { packages, contents } = load({ timezone: 'america/new york' });
  expect(packages.get('timezone').options.zone).toBe('America/New_York');
  expect(names(contents.image)).toContain('timezone');
  expect(names([...contents.image, ...contents.sdkPackages])).not.toContain('tzdata');
});

test.each([
  [{ timezone: 'Europe/Pariss' }, 'unknown time zone "Europe/Pariss". Did you mean "Europe/Paris"?'],
  [{ timezone: 'Tokyo' }, 'Did you mean "Asia/Tokyo"?'],
  [{ timezone: '../../etc/shadow' }, 'Write a name of the tz database'],
  [{ 'device-manager': 'lua' }, 'unknown device manager "lua"'],
  [{ init: 'systmed' }, 'unknown init system "systmed". Did you mean "systemd"?'],
  [{ locales: ['en_UK'] }, /unknown locale "en_UK". Did you mean "en_\w\w.UTF-8"/],
  [{ locales: ['../../etc'] }, 'Write a language and a country'],
  [{ locales: ['de_DE.ISO-8859-1'] }, 'Write "de_DE.UTF-8"'],
  [{ locales: ['de_DE'] }, 'only glibc has locales'],
  [{ 'device-manager': 'udev' }, 'there is "device-manager: mdev"'],
])('%j is refused at its line', (rootfs, message) => {
  const at = expect.objectContaining({ line: expect.any(Number) });
  const problems = [{ at, message: message.test ? expect.stringMatching(message) : expect.stringContaining(message) }];
  expect(() => load(rootfs)).toThrow(expect.objectContaining({ problems }));
});

test("a device manager of the user's own goes into the image with what it needs", () => {
  const recipe = { 'own/device-managers/hotplug/recipe.yaml': 'script: "true"\ndepends: [zlib]' };
  const { contents } = load({ 'device-manager': 'hotplug' }, { recipes: './own' }, recipe);
  expect(names(contents.image)).toEqual(expect.arrayContaining(['hotplug', 'zlib']));
});

test('the defaults, when stated, change no stage', () => {
  const plan = (rootfs) => planProject(load(rootfs)).stages;
  expect(plan({ init: 'busybox', 'device-manager': 'devtmpfs', 'merged-usr': false, locales: ['C'] })).toEqual(
    plan({}),
  );
});

const glibc = { toolchain: { compiler: 'gcc', libc: 'glibc' } };

test('a locale is read as people write it, and each is made once', () => {
  const { contents } = load({ locales: 'en_US.UTF-8, en-us de_DE.utf8 sr_RS.UTF-8@latin POSIX' }, glibc);
  const locales = contents.image.filter(({ name }) => name.startsWith('locale'));
  expect(locales.map(({ options }) => options.name)).toEqual(['en_US', 'de_DE', 'sr_RS@latin']);
});

describe('systemd', () => {
  test('brings udev and a merged /usr, and udev is compiled once', () => {
    const { rootfs, contents } = load({ init: 'SystemD' }, glibc);
    expect(rootfs).toMatchObject({ init: 'systemd', deviceManager: 'udev', mergedUsr: true });
    const compiled = names(contents.image.filter((item) => item.compiled));
    expect(compiled).toEqual(expect.arrayContaining(['systemd', 'dbus', 'busybox']));
    expect(compiled).not.toContain('systemd-udev');
  });

  test.each([
    [{ init: 'systemd' }, { toolchain: { compiler: 'gcc', libc: 'uclibc' } }, 'it needs glibc. Write "libc: glibc"'],
    [{ init: 'systemd' }, {}, 'it needs glibc'],
    [{ init: 'systemd', 'merged-usr': false }, glibc, 'systemd needs a merged /usr'],
    [{ init: 'systemd', 'device-manager': 'mdev' }, glibc, 'systemd works only with udev'],
    [{}, { packages: ['libinput'] }, 'systemd-udev: it needs glibc'],
    [{}, { ...glibc, packages: ['systemd'] }, 'Write "init: systemd"'],
    [{ init: 'systemd' }, { ...glibc, board: 'vexpress-a9', kernel: { config: { CGROUPS: 'n' } } }, 'needs CGROUPS'],
  ])('%j is refused with %j', (rootfs, keys, message) => {
    const at = expect.objectContaining({ file: expect.stringMatching(/manifest\.yaml$/) });
    const problems = [{ at, message: expect.stringContaining(message) }];
    expect(() => load(rootfs, keys)).toThrow(expect.objectContaining({ problems }));
  });
});
