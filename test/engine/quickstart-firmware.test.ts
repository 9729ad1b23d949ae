import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build, checkout, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { readImage, textIn, tool, unpackImage } from '../support/images.js';

const manifest = join(checkout, 'examples/quickstart/manifest.yaml');
let result, root, tree;

beforeAll(async () => {
  result = await build(manifest, ['--only', 'rootfs', '--output', folderWith()]);
  root = unpackImage(result.output('squashfs')).folder;
  tree = readImage(result.output('tar.bz2'));
});

describe("the quick start's images", () => {
  test.each(['squashfs', 'jffs2', 'cpio.gz'])('%s holds the same tree as tar.bz2', (format) => {
    expect(readImage(result.output(format))).toEqual(tree);
  });

  test('have no setuid file, since only root has a shell', () => {
    expect(Object.keys(tree).filter((path) => tree[path].mode.includes('s') || path.endsWith('-suid'))).toEqual([]);
    expect(tree['/bin/su'].content).toBe('busybox');
  });

  test('have the standard folders, the host name and the overlay', () => {
    for (const name of 'bin dev etc home lib mnt opt proc root sbin sys tmp usr var'.split(' ')) {
      expect(tree[`/${name}`].mode).toMatch(/^d/);
    }
    expect(textIn(result.output('tar.bz2'), '/etc/hostname')).toBe('quickstart\n');
    expect(tree['/etc/motd']).toMatchObject({ mode: '-rw-r--r--', owner: '0:0' });
  });

  test('hold no development file and no secret', () => {
    const unwanted = /\.(h|a|la|o|pc|json)$|\/(include|share\/man|pkgconfig)(\/|$)|host_key/;
    expect(Object.keys(tree).filter((path) => unwanted.test(path))).toEqual([]);
  });

  test('hold only stripped binaries', () => {
    const files = Object.keys(tree).filter((path) => tree[path].mode.startsWith('-'));
    const binaries = tool(
      'file',
      files.map((path) => root + path),
    ).match(/.*ELF.*/g);
    expect(binaries.length).toBeGreaterThan(8);
    expect(binaries.filter((line) => !/ARM.*, stripped$/.test(line))).toEqual([]);
  });
});

describe('under qemu-arm', () => {
  test.each([
    ['/bin/busybox', ['uname', '-m'], /^armv7l/],
    ['/usr/bin/lua', ['-e', 'print(2 ^ 10 // 1, pcall(error))'], /^1024.0\tfalse/],
    ['/usr/sbin/dropbear', ['-V'], /^Dropbear v20/],
    ['/usr/bin/sensor', ['123456789'], /crc32 cbf43926/],
    ['/usr/bin/worker', [], /caught from a thread: no sensor/],
  ])('%s runs with the libraries of the image', (program, args, expected) => {
    const { status, stdout, stderr } = spawnSync('qemu-arm-static', ['-L', root, root + program, ...args], {
      env: { PATH: process.env.PATH },
    });
    expect(`${stdout}${stderr}`).toMatch(expected);
    expect(status).toBe(0);
  });
});

describe('run', () => {
  test("gives the firmware's shell, which starts other programs and sees only the image", async () => {
    const input = [
      'worker | tr a-z A-Z',
      'dropbearkey -t ed25519 -f /tmp/key 2>&1 | grep -c ^ssh-ed25519',
      "printf '#!/usr/bin/env lua\\nprint(arg[1])' >/tmp/script && chmod +x /tmp/script && /tmp/script 'a b'",
      'ls /usr/bin/gcc /stage 2>/dev/null; cat /etc/hostname /etc/resolv.conf; tail -n 1 /etc/hosts',
      'exit 7',
    ].join('\n');
    const { status, stdout } = await cli(['run', manifest], { input });
    expect(stdout).toBe('CAUGHT FROM A THREAD: NO SENSOR\n1\na b\nquickstart\n127.0.1.1\tquickstart\n');
    expect(status).toBe(7);
  });

  test("passes a command's words on untouched", async () => {
    const { status, stdout } = await cli(['run', manifest, '--', 'printf', '[%s]', '1.50', '$(id) "', '--boot', '']);
    expect([status, stdout]).toEqual([0, '[1.50][$(id) "][--boot][]']);
  });

  test('names a program that the firmware does not have', async () => {
    const { status, stderr } = await cli(['run', manifest, '--', 'gcc']);
    expect(stderr).toContain('the firmware has no program gcc');
    expect(status).toBe(127);
  });
});

test('modprobe finds a module by the aliases that the kernel asks for, unless it is on the blacklist', async () => {
  const script = `mkdir -p "/lib/modules/$(uname -r)" /etc/modprobe.d && cd "/lib/modules/$(uname -r)"
    printf '%s\\n' ccm.ko: stick.ko: bad.ko: >modules.dep
    printf 'alias %s\\n' 'crypto-ccm ccm' 'usb:v1234p* stick' 'usb:v* bad' >modules.alias
    echo blacklist bad >/etc/modprobe.d/own.conf
    modprobe -D crypto-ccm && modprobe -D usb:v1234p0001`;
  const { stdout } = await cli(['run', manifest, '--', 'sh', '-c', script]);
  expect(stdout.match(/\w+\.ko/g)).toEqual(['ccm.ko', 'stick.ko']);
});
