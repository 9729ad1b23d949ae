// The scripts that settle /etc/fstab and the kept paths in the finished tree.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';

const scripts = join(checkout, 'images/scripts/rootfs');
const treeWith = (lines: string[], files: Record<string, string> = {}): string =>
  folderWith({ 'etc/fstab': lines.map((line) => `${line}\n`).join(''), ...files });

function run(script: string, root: string, ...args: string[]) {
  const env = { ...process.env, ROOTFS: root };
  return spawnSync('perl', [`-I${scripts}`, join(scripts, script), ...args], { env, encoding: 'utf8' });
}

function settled(root: string, ...partitions: string[]): string[] {
  expect(run('fstab.pl', root, ...partitions)).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(join(root, 'etc/fstab'), 'utf8').trimEnd().split('\n');
}

describe('/etc/fstab', () => {
  const data = 'UUID=1 /data ext4 noatime 0 0';

  test.each([
    '/data/keys /etc/keys none bind 0 0',
    '/data/a\\040b /opt none bind 0 0',
    '/data/apps.img /opt squashfs loop 0 0',
    '/data/swap none swap sw 0 0',
    'overlay /etc overlay lowerdir=/etc,upperdir=/data/upper,workdir=/data/work 0 0',
    'overlay /opt overlay lowerdir=/opt:/data/more 0 0',
    'tmpfs /data/cache/ tmpfs defaults 0 0',
    '/storage/keys /etc/keys none bind 0 0',
  ])('"%s" comes after the partition that it needs, with its comment', (line) => {
    const root = treeWith(['# Top', 'tmpfs /database tmpfs defaults', '# Why', line, data]);
    symlinkSync('/data', join(root, 'storage'));
    expect(settled(root, data)).toEqual(['# Top', 'tmpfs /database tmpfs defaults', data, '# Why', line]);
  });

  test('a bind that saves a folder stays before the overlay that covers it', () => {
    const lines = ['/var /mnt/var none bind', 'overlay /var overlay lowerdir=/mnt/var,upperdir=/run/u,workdir=/run/w'];
    expect(settled(treeWith(lines))).toEqual(lines);
  });

  test('a partition whose line is gone gets it back', () => {
    const swap = 'UUID=2 none swap defaults 0 0';
    const lines = ['/dev/sda1 /data vfat ro', '/dev/sda2 none swap sw'];
    expect(settled(treeWith(lines), data, swap)).toEqual([lines[1], data, swap]);
  });

  test('missing mount points are made, inside the tree, and as a file for a bind of a file', () => {
    const outside = folderWith();
    const root = treeWith(['tmpfs /link/a tmpfs', '/etc/fstab /opt/copy none bind', 'none /sys/fs/x debugfs']);
    symlinkSync(outside, join(root, 'link'));
    settled(root);
    expect([join(root, outside, 'a'), join(outside, 'a'), join(root, 'sys')].map(existsSync)).toEqual([
      true,
      false,
      false,
    ]);
    expect(statSync(join(root, 'opt/copy')).isFile()).toBe(true);
  });

  test("the names of owners become numbers, in a partition's line too", () => {
    const root = treeWith(
      ['tmpfs /a tmpfs uid=7', '# uid=app', 'tmpfs\t/uid=app  tmpfs uid=app,x-uid=app,gid=app 0 0'],
      {
        'etc/passwd': 'apple:x:5:5::/:\napp:x:1000:1001::/:\n',
        'etc/group': 'app:x:1001:\n',
      },
    );
    expect(settled(root, 'UUID=1 /boot vfat utf8,gid=app 0 0')).toEqual([
      'tmpfs /a tmpfs uid=7',
      '# uid=app',
      'tmpfs\t/uid=app  tmpfs uid=1000,x-uid=app,gid=1001 0 0',
      'UUID=1 /boot vfat utf8,gid=1001 0 0',
    ]);
  });

  test.each([
    ['tmpfs /a tmpfs gid=staff', /\/a has gid=staff, and the image has no such group/],
    ['/dev/sda1 /data f2fs defaults 0 2', /asks for a check, and the image has no fsck.f2fs/],
    ['PARTUUID=1-01 /data ext4 defaults', /BusyBox cannot find PARTUUID=1-01/],
    ['tmpfs /etc/fstab/a tmpfs', /lies below a file/],
  ])('"%s" is refused', (line, message) => {
    expect(run('fstab.pl', treeWith([line]))).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test('in any order of any lines, none is lost, none is covered by a later one, and each has its source', () => {
    const path = fc
      .array(fc.constantFrom('a', 'ab', 'b'), { minLength: 1, maxLength: 3 })
      .map((names) => `/${names.join('/')}`);
    const paths = fc.uniqueArray(path, { maxLength: 6 });
    const liesIn = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
    const lines = fc
      .tuple(paths, paths)
      .map(([disks, binds]) => [
        ...disks.map((each) => `/dev/x ${each} ext4`),
        ...binds.map((each) => `${each} /m${each} none bind`),
      ])
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
    fc.assert(
      fc.property(lines, (given) => {
        const sorted = settled(treeWith(given)).filter(Boolean);
        expect(sorted.toSorted()).toEqual(given.toSorted());
        const rows = sorted.map((line) => line.split(' '));
        rows.forEach(([source, point], index) => {
          expect(rows.slice(index + 1).filter(([, later]) => liesIn(point, later) || liesIn(source, later))).toEqual(
            [],
          );
        });
      }),
      { seed: 30, numRuns: 30 },
    );
  });
});

describe('the kept paths', () => {
  const lines = [
    'UUID=1 /var ext4 noatime',
    'UUID=2 /factory ext4 ro',
    '/var/keys /etc/keys none bind',
    'tmpfs /opt/app/cache tmpfs',
  ];
  const keep = (who: string, ...paths: string[]) => {
    const root = treeWith(lines, { 'etc/app.conf': '' });
    symlinkSync('../opt', join(root, 'etc/link'));
    return { root, ...run('persist.pl', root, ...paths.flatMap((path) => [who, path])) };
  };

  test('come in order, without those that a writable partition holds, and a missing one becomes a folder', () => {
    const paths = [
      '/srv/a.d',
      '/var/lib/app',
      '/etc/keys',
      '/var/log',
      '/factory/x',
      '/srv',
      '/etc/app.conf',
      '/srv',
      '/root/.ssh',
    ];
    const { root, stdout, status } = keep('the manifest', ...paths);
    expect([stdout, status]).toEqual(['/etc/app.conf /factory/x /root/.ssh /srv /srv/a.d /var/log', 0]);
    expect(statSync(join(root, 'srv/a.d')).isDirectory()).toBe(true);
  });

  test.each([
    ['/opt/app', /would cover \/opt\/app\/cache/],
    ['/etc/link/x', /leads to \/opt\/x/],
    ['/etc/other.conf', /has no such file/],
    ['/etc/app.conf/x', /below a file/],
  ])("%s is refused in a manifest, and left out of a package's", (path, message) => {
    expect(keep('the manifest', path)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(keep('agent', path)).toMatchObject({ status: 0, stdout: '' });
  });
});
