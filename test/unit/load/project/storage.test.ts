import fc from 'fast-check';
import { mountSteps } from '../../../../src/plan/rootfs/mounts.js';
import { mistakesOf, projectOf, target } from '../../../support/projects.js';

interface Card {
  /** The keys of the root partition, and the partitions after it. */
  root?: string;
  more?: string;
  rootfs?: string;
  fstab?: string;
}

function filesOf({
  root = 'rootfs: squashfs',
  more = '',
  rootfs = '',
  fstab = '',
}: Card): [string, Record<string, string>] {
  const manifest = `${target}kernel: { defconfig: tinyconfig }
rootfs: { formats: [squashfs, ext4], overlays: [./overlay], ${rootfs} }
disk: { partitions: { root: { ${root} }, ${more} } }
`;
  return [manifest, { 'overlay/etc/fstab': fstab }];
}

const load = (card: Card) => projectOf(...filesOf(card));
const linesOf = (card: Card): string[] =>
  mountSteps(load(card))
    .late[0]!.slice(1)
    .map((line) => line.replace(/^\S+ /, ''));
const ext4 = (name: string, keys = ''): string => `${name}: { format: ext4, mount: /${name}, ${keys} }`;
const fat = 'boot: { format: vfat, mount: /boot }';

test.each<[Card, string]>([
  [{ more: ext4('data') }, '/data ext4 noatime 0 2'],
  [{ more: ext4('data', 'check: false') }, '/data ext4 noatime 0 0'],
  [{ more: ext4('data', 'mount-options: ro') }, '/data ext4 ro 0 0'],
  [{ more: ext4('data'), fstab: '/dev/sda2 /data/ auto defaults,nosuid 0 0' }, '/data ext4 nosuid,noatime 0 2'],
  [{ more: ext4('data'), fstab: '/dev/sda2 /data ext4 ro,relatime 0 2' }, '/data ext4 ro,relatime 0 2'],
  [{ more: ext4('data', 'mount-options: rw'), fstab: 'LABEL=a /data ext4 ro,sync' }, '/data ext4 ro,sync,rw 0 2'],
  [{ more: ext4('data'), fstab: 'none /data tmpfs size=1m' }, '/data ext4 noatime 0 2'],
  [{ more: 'swap: { format: swap, size: 1MiB, mount-options: pri=3 }' }, 'none swap pri=3 0 0'],
])('%j has the line "%s"', (card, line) => {
  expect(linesOf(card)).toEqual([line]);
});

test.each<[Card, boolean]>([
  [{ root: 'rootfs: ext4' }, false],
  [{ root: 'rootfs: ext4, mount-options: ro' }, true],
  [{ root: 'rootfs: ext4', fstab: '/dev/root / ext2 ro,noauto 0 1' }, true],
  [{ root: 'rootfs: ext4', fstab: '/dev/root / ext2 rw,noauto 0 1' }, false],
  [{}, false],
])('whether %j asks for a read-only root is %s', (card, wanted) => {
  expect(mountSteps(load(card)).late[1]![1]).toMatch(new RegExp(`^read_only_root='?${wanted}`, 'm'));
});

test('an empty partition of the type swap is formatted, and is not turned on unasked', () => {
  const card = { more: 'a-rather-long-name-of-swap: { type: swap, size: 1MiB }' };
  expect(load(card).disk!.partitions[1]!.volume?.name).toBe('swap');
  expect(linesOf(card)).toEqual([]);
});

test.each<[Card, string[]]>([
  [{}, []],
  [{ root: 'rootfs: ext4' }, ['e2fsck']],
  [{ root: 'rootfs: ext4, check: false' }, []],
  [{ root: 'rootfs: ext4, mount-options: ro' }, []],
  [{ fstab: '/dev/root / ext2 rw,noauto 0 1' }, []],
  [{ fstab: '/dev/sda2 /data ext4 noatime 0 2' }, ['e2fsck']],
  [{ fstab: '/dev/sda2 /data ext4 noatime 0 0' }, []],
  [{ more: `${fat}, ${ext4('data')}` }, ['dosfstools', 'e2fsck']],
])('%j brings the checkers %j, to the image alone', (card, checkers) => {
  const { image, sdkPackages } = load(card).contents;
  const among = (items: typeof image): string[] =>
    items
      .map(({ name }) => name)
      .filter((name) => /^(e2|dos)fs/.test(name))
      .sort();
  expect([among(image), among(sdkPackages)]).toEqual([checkers, []]);
});

test.each<[Card, string | undefined]>([
  [{}, undefined],
  [{ more: `${ext4('a')}, ${ext4('b')}, ${fat}` }, '/b'],
  [{ more: `${ext4('data')}, ${ext4('b')}` }, '/data'],
  [{ more: `${ext4('data')}, ${ext4('b', 'persist: true')}` }, '/b'],
  [{ more: `${ext4('a')}, ${ext4('data', 'persist: false')}, ${ext4('b', 'mount-options: ro')}` }, '/a'],
  [{ more: fat }, '/boot'],
  [{ more: fat, root: 'rootfs: ext4' }, undefined],
  [{ fstab: 'ubi0:data /store ubifs defaults 0 0' }, '/store'],
  [{ fstab: '/dev/sda1 /a vfat defaults\n/dev/sdb1 /b ext4 nofail\n/a /c ext4 bind' }, undefined],
])('%j keeps files on %s', (card, point) => {
  expect(load(card).storage!.store?.point).toBe(point);
});

test.each<[Card, string[]]>([
  [{ more: fat }, ['VFAT_FS', 'NLS_CODEPAGE_437']],
  [{ fstab: '/dev/sda2 none swap defaults 0 0' }, ['SWAP']],
  [{ fstab: '/a.img /a erofs loop\n/dev/sda1 /b xfs noauto' }, ['EROFS_FS', 'BLK_DEV_LOOP']],
  [{ rootfs: 'permissions: { /bin/a: { capabilities: cap_net_raw } }' }, ['SQUASHFS_XATTR']],
  [
    { more: ext4('opt'), rootfs: 'permissions: { /opt/a: { capabilities: cap_net_raw } }' },
    ['EXT4_FS', 'EXT4_FS_SECURITY'],
  ],
])('%j needs %j of the kernel', (card, symbols) => {
  const needs = (each: Card): string[] => load(each).kernel!.needs.map(({ symbol }) => symbol);
  const usual = needs({});
  expect(needs(card).filter((symbol) => !usual.includes(symbol))).toEqual(symbols);
});

test.each<[Card, RegExp]>([
  [
    { more: ext4('data', 'mount-options: nosiud') },
    /^manifest.yaml:4.*no mount option "nosiud". Did you mean "nosuid"/,
  ],
  [{ more: ext4('data', 'mount-options: uid=5') }, /ext4 has no mount option "uid=5".*"permissions"/],
  [{ more: ext4('data', 'mount-options: errors=ro') }, /Correct the value of errors/],
  [{ fstab: '# A\ntmpfs /a tmpfs sise=1m' }, /^overlay\/etc\/fstab:2:1: .*Did you mean "size"/],
  [{ fstab: '/dev/sda1 data ext4' }, /^overlay\/etc\/fstab:1:1: this line mounts nothing/],
  [{ root: 'rootfs: ext4, mount-options: ro', fstab: '/dev/root / ext4 rw 0 1' }, /Write ro here too/],
  [{ rootfs: 'persist: [/etc/a]' }, /^manifest.yaml:3.*\/etc\/a cannot be kept: there is no writable partition/],
  [{ rootfs: 'persist: [/etc/a]', root: 'rootfs: ext4, mount-options: ro' }, /no writable partition/],
  [{ rootfs: 'persist: [/etc/a]', more: fat }, /\/boot is vfat, which has no owners/],
  [{ rootfs: 'persist: [/run/a]' }, /lasts only until the next start/],
  [{ rootfs: 'persist: [/usr]' }, /holds the firmware's programs/],
  [{ rootfs: "persist: ['/etc/*.conf']" }, /no plain path/],
  [{ more: `${ext4('a', 'persist: true')}, ${ext4('b', 'persist: true')}` }, /a has "persist" already/],
  [{ more: ext4('a', 'persist: true, mount-options: ro') }, /does not mount it for writing/],
  [{ more: 'a: { format: ext4, check: true }' }, /only what is mounted is checked/],
  [{ more: 'a: { format: swap, size: 1MiB, mount: /swap }' }, /holds no files. Remove "mount"/],
])('%j is refused', (card, message) => {
  expect(mistakesOf(...filesOf(card))).toEqual([expect.stringMatching(message)]);
});

test('a writable root takes "persist" with no other partition', () => {
  expect(mistakesOf(...filesOf({ root: 'rootfs: ext4', rootfs: 'persist: [/var/log]' }))).toEqual([]);
});

test("whatever an overlay's fstab holds, each mistake has its line", () => {
  const word = fc.constantFrom(
    '/',
    '/a',
    'none',
    '#',
    'ext4',
    'swap',
    'tmpfs',
    'ro,,(',
    'bind',
    '2',
    '=',
    'constructor',
  );
  const lines = fc.array(
    fc.array(word, { maxLength: 7 }).map((words) => words.join(' ')),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(lines, (rows) => {
      const mistakes = mistakesOf(...filesOf({ fstab: rows.join('\n') }));
      expect(mistakes.filter((each) => !/^overlay\/etc\/fstab:[1-4]:1: /.test(each))).toEqual([]);
    }),
    { seed: 30, numRuns: 30 },
  );
});
