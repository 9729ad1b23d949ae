import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { writeFiles } from '../support/folders.js';
import { readImage, textIn, tool } from '../support/images.js';

const longName = `/opt/${'folder-'.repeat(20)}/${'n'.repeat(200)}`;
const oddNames = ['/opt/größe-日本語', `/opt/a b  'c' "d" $(e) ;&|*?[f] \\g`, '/opt/-rf', longName];
const hash = '$6$salt$IxDD3jeSOb5eB1CX5LBsqZFVkJdido3OUILO5Ifz5iwMuTS4XMS130MTSuDDl3aCI6WouIL9AjRbLCelDCy.g.';
const key = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl you@desk';

const service = installing(
  `mkdir -p usr/bin usr/include var/lib/service/empty usr/share/service
   echo 'int main(void) { return 0; }' | $CC -g -x c - -o usr/bin/service
   chown 12:34 usr/bin/service && chmod 6755 usr/bin/service && ln usr/bin/service usr/bin/service-too
   chown 12:34 var/lib/service && chmod 2750 var/lib/service
   touch usr/include/wanted.h usr/include/unwanted.h usr/share/service/demo usr/share/service/large`,
  {
    rootfs: {
      users: { service: { home: '/var/service' } },
      keep: '/usr/include/wanted.h',
      remove: '/usr/share/*/demo',
    },
  },
);

describe('a root filesystem with every kind of file', () => {
  const manifest = firmware(
    {
      packages: { service },
      rootfs: {
        overlays: ['./first', './second'],
        users: { app: { uid: 1000, groups: ['dialout'], password: hash, 'authorized-keys': [key] } },
        'replace-links': ['/opt/way-out'],
        permissions: { '/opt/secret': { mode: '4750', group: 'app' }, '/opt/made': { owner: 'service' } },
        devices: {
          '/dev/ttyS1': { type: 'char', major: 4, minor: 65, mode: '0660', group: 'dialout' },
          '/dev/mtdblock0': { type: 'block', major: 31, minor: 0 },
        },
        remove: ['/usr/share/**/large'],
        'post-build': 'cp opt/secret "$ROOTFS/opt/made"',
        formats: ['squashfs', 'jffs2', 'cpio', 'tar.bz2'],
      },
    },
    {
      ...Object.fromEntries(oddNames.map((name) => [`first${name}`, `${name}\n`])),
      'first/opt/secret': 'first',
      'first/opt/dos.txt': 'data\r\n',
      'first/tmp/file': '',
      'first/var/lib/service/state': '',
      'second/opt/secret': 'second',
      'second/opt/way-out/file': 'stays inside',
    },
  );
  const folder = dirname(manifest);
  let result, tree;

  beforeAll(async () => {
    symlinkSync('/etc/passwd', join(folder, 'first/opt/absolute'));
    symlinkSync('../../../nowhere', join(folder, 'first/opt/dangling'));
    symlinkSync('../etc', join(folder, 'first/opt/way-out'));
    mkdirSync(join(folder, 'first/opt/empty'));
    chmodSync(join(folder, 'first/opt/dos.txt'), 0o664);
    result = await build(manifest, ['--only', 'rootfs']);
    tree = readImage(result.output('tar.bz2'));
  });

  test.each(['squashfs', 'jffs2', 'cpio.gz'])('is the same in %s as in tar.bz2', (format) => {
    expect(readImage(result.output(format))).toEqual(tree);
  });

  test("keeps the owners, modes and hard links of a package's install step, through stripping and overlays", () => {
    const names = ['/usr/bin/service', '/usr/bin/service-too'];
    expect(tree['/usr/bin/service']).toMatchObject({ mode: '-rwsr-sr-x', owner: '12:34', names });
    expect(tree['/var/lib/service']).toMatchObject({ mode: 'drwxr-s---', owner: '12:34' });
    expect(tree['/var/lib/service/empty'].mode).toBe('drwxr-xr-x');
    expect(tree['/tmp'].mode).toBe('drwxrwxrwt');
  });

  test('has the devices and permissions of the manifest', () => {
    expect(tree['/dev/ttyS1']).toMatchObject({ mode: 'crw-rw----', owner: '0:20', content: '4,65' });
    expect(tree['/dev/mtdblock0']).toMatchObject({ mode: 'brw-------', content: '31,0' });
    expect(tree['/dev/console']).toMatchObject({ mode: 'crw-------', content: '5,1' });
    expect(tree['/opt/secret']).toMatchObject({ mode: '-rwsr-x---', owner: '0:1000' });
  });

  test('has the users of the manifest and of recipes', () => {
    const text = (path) => textIn(result.output('tar.bz2'), path);
    expect(text('/etc/passwd')).toContain('\napp:x:1000:1000:app:/home/app:/bin/sh\n');
    expect(text('/etc/passwd')).toContain('\nservice:x:100:100:service:/var/service:/bin/false\n');
    expect(text('/etc/group')).toContain('\ndialout:x:20:app\n');
    expect(text('/etc/shadow')).toContain(`\napp:${hash}:`);
    expect(text('/home/app/.ssh/authorized_keys')).toBe(`${key}\n`);
    expect(tree['/etc/shadow'].mode).toBe('-rw-------');
    expect(tree['/home/app/.ssh']).toMatchObject({ mode: 'drwx------', owner: '1000:1000' });
  });

  test("has an overlay's names, links, empty folders and bytes as they are", () => {
    expect(Object.keys(tree)).toEqual(expect.arrayContaining([...oddNames, '/opt/empty']));
    expect(tree['/opt/absolute']).toMatchObject({ mode: 'lrwxrwxrwx', content: '/etc/passwd' });
    expect(tree['/opt/dangling'].content).toBe('../../../nowhere');
    expect(tree['/opt/dos.txt'].mode).toBe('-rw-r--r--');
    expect(textIn(result.output('tar.bz2'), '/opt/dos.txt')).toBe('data\r\n');
  });

  test('never has a file written through a link', () => {
    expect(tree['/opt/way-out'].mode).toBe('drwxr-xr-x');
    expect(tree['/etc/file']).toBeUndefined();
  });

  test('follows keep, remove and the post-build script', () => {
    const found = Object.keys(tree).filter((path) => /^\/usr\/(include|share\/service)\//.test(path));
    expect(found).toEqual(['/usr/include/wanted.h']);
    expect(tree['/opt/made']).toMatchObject({ owner: '100:0', content: tree['/opt/secret'].content });
    expect(textIn(result.output('tar.bz2'), '/opt/made')).toBe('second');
  });

  test('takes an overlay edit without building a package', async () => {
    const word = randomUUID();
    writeFiles(folder, { 'second/opt/secret': word });
    rmSync(join(folder, 'first/opt/dos.txt'));
    const edited = await build(manifest, ['--only', 'rootfs']);
    expect(edited.built.sort()).toEqual(['rootfs', 'rootfs-cpio', 'rootfs-jffs2', 'rootfs-squashfs', 'rootfs-tar.bz2']);
    expect(textIn(edited.output('tar.bz2'), '/opt/secret')).toBe(word);
    expect(readImage(edited.output('squashfs'))['/opt/dos.txt']).toBeUndefined();
  });
});

test('format options reach the images', async () => {
  const formats = {
    squashfs: { compression: 'XZ', 'block-size': '16KiB' },
    jffs2: { 'erase-block': '128KiB', flash: 'nand', pad: '4MiB' },
  };
  const result = await build(firmware({ rootfs: { formats } }), ['--only', 'rootfs']);
  expect(tool('unsquashfs', ['-s', result.output('squashfs')])).toMatch(/Compression xz\n[^]*Block size 16384\n/);
  expect(tool('jffs2dump', ['-c', result.output('jffs2')])).not.toMatch(/Cleanmarker|Wrong/);
  const flash = readFileSync(result.output('jffs2'));
  expect([flash.length, flash.at(-1), flash.readUInt16LE(128 * 1024)]).toEqual([4 << 20, 0xff, 0x1985]);
});

describe('the build fails', () => {
  async function failure(keys, files = {}) {
    const { status, stderr } = await cli(['build', firmware(keys, files), '--only', 'rootfs']);
    expect(status).toBe(1);
    return stderr;
  }

  test('on what could not work in the image, naming each package and file', async () => {
    const one = installing('mkdir etc && echo 1 >etc/shared && echo same >etc/agreed');
    const two = installing(
      `mkdir -p etc usr/bin && echo 2 >etc/shared && echo same >etc/agreed
       echo 'int f(void) { return 0; }' | $CC -shared -x c - -o /build/libgone.so
       echo 'int f(void); int main(void) { return f(); }' | $CC -x c - -L/build -lgone -o usr/bin/needy
       echo 'int main(void) {}' | $CC -x c - -Wl,--dynamic-linker=/lib/other.so -o usr/bin/alien`,
    );
    const stderr = await failure(
      { packages: { one, two }, rootfs: { overlays: ['./overlay'], formats: ['cpio'] } },
      { 'overlay/etc/init.d/S99app': '#!/bin/sh\r\n', 'overlay/bin/true': readFileSync('/bin/true') },
    );
    expect(stderr).toContain('/etc/shared: the packages one and two install different files');
    expect(stderr).toContain('/usr/bin/needy, from the package two, needs the library libgone.so');
    expect(stderr).toContain('/usr/bin/alien, from the package two, needs the interpreter /lib/other.so');
    expect(stderr).toContain('/etc/init.d/S99app, from the overlay, has CRLF');
    expect(stderr).toMatch(/\/bin\/true, from the overlay, is a binary for .*, but the target is ARM/);
    expect(stderr).not.toContain('agreed');
  });

  test("in the package that was compiled with the container's compiler", async () => {
    const wrong = installing("echo 'int main(void) {}' | gcc -x c - -o wrong");
    expect(await failure({ packages: { wrong }, rootfs: {} })).toContain(
      '/wrong, from the package wrong, is a binary for x86-64',
    );
  });

  test.each([
    ['/usr/bin/absent', 'the manifest has a permission for /usr/bin/absent, which is not in the root filesystem'],
    ['/etc/mtab', '/etc/mtab is a link'],
  ])('on a permission for %s', async (path, message) => {
    expect(await failure({ rootfs: { permissions: { [path]: { mode: '0700' } } } })).toContain(message);
  });

  test('on a file where a package has a folder', async () => {
    const stderr = await failure({ rootfs: { overlays: ['./overlay'] } }, { 'overlay/etc/init.d': '' });
    expect(stderr).toContain('the overlay has a file or link at /etc/init.d, where the package skeleton has a folder');
  });

  test('on an image over its max-size, listing the largest packages', async () => {
    const stderr = await failure({ rootfs: { formats: { cpio: { 'max-size': '100KiB' } } } });
    expect(stderr).toMatch(/over its max-size of 100 KiB.*\n.*iB +(libc\+\+|musl)\n.*iB +(libc\+\+|musl)\n/);
  });
});

test('a package whose only unusual file is one of these keeps it as it is', async () => {
  const kinds = {
    plain: ['touch plain && chmod 640 plain', '-rw-r----- 0:0'],
    owner: ['touch owner && chown 12 owner', '-rw-r--r-- 12:0'],
    group: ['touch group && chgrp 34 group', '-rw-r--r-- 0:34'],
    setuid: ['touch setuid && chmod 4755 setuid', '-rwsr-xr-x 0:0'],
    unread: ['echo text >unread && chmod 111 unread', '---x--x--x 0:0'],
    closed: ['mkdir closed && touch closed/file && chmod 500 closed', 'dr-x------ 0:0'],
    device: ['mknod -m 644 device c 1 3', 'crw-r--r-- 0:0'],
  };
  const packages = Object.entries(kinds).map(([name, [script]]) => [
    name,
    installing(`mkdir srv && cd srv && ${script}`, { compiler: 'none' }),
  ]);
  const manifest = firmware({ packages: Object.fromEntries(packages), rootfs: { formats: ['tar.bz2'] } });
  const entries = readImage((await build(manifest, ['--only', 'rootfs'])).output('tar.bz2'));
  const found = Object.keys(kinds).map((name) => `${entries[`/srv/${name}`].mode} ${entries[`/srv/${name}`].owner}`);
  expect(found).toEqual(Object.values(kinds).map(([, expected]) => expected));
});
