import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { debugfs, mtools, partitionFile } from '../support/disks.js';
import { firmware } from '../support/firmware.js';

const everyKindOfFile = String.raw`
  mkdir -p opt/empty opt/shared && cd opt
  seq 70000 >text && ln text text-too && : >nothing && ln nothing nothing-too
  head -c 20000 /usr/bin/gzip | gzip -n >packed && truncate -s 30000 holes && echo x >>holes && truncate -s 50001 holes
  for name in 'größe 日本語' "$(printf 'new\nline')" "$(printf 'latin\344')" ' [a]*' $(printf %0254d 0); do echo 1 >"$name"; done
  ln -s text short && ln -s $(printf %0200d 0)/$(printf %053d 0) long && chown -h 12:34 long
  mkfifo pipe && mknod -m 640 block b 255 254 && mknod character c 4 65
  echo 2 >setuid && chown 65535:65534 setuid && chmod 6751 setuid && chown 12:34 shared && chmod 3770 shared
  echo 3 >able && setcap cap_net_raw,cap_bpf+ep able`;

describe('a tree with every kind of file', () => {
  const dropping = { 'drop-capabilities': true };
  const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  const fatNames = [
    'ő.wav',
    'o.wav',
    'čeština.txt',
    'œuvre.txt',
    'ø',
    'ß.TXT',
    '日本語/é',
    '.hidden',
    ' a',
    'aux.c',
    'Mixed.TXT',
  ];
  const manifest = firmware(
    {
      rootfs: {
        users: { app: { uid: 1000 } },
        overlays: ['./overlay'],
        'post-build': everyKindOfFile,
        permissions: {
          '/data': { owner: 'app', group: 'app', mode: '0750', recursive: true },
          '/data/replaced': { mode: '0640' },
          '/data/wifi.conf': { mode: '0600' },
        },
        formats: { cpio: dropping, jffs2: dropping, ubi: dropping, erofs: {}, ext4: {}, squashfs: {}, 'tar.bz2': {} },
      },
      disk: {
        partitions: {
          boot: { format: 'vfat', mount: '/mnt', check: false, files: [{ file: './boot', as: '/' }] },
          opt: { format: 'ext4', mount: '/opt', check: false },
          inner: { format: 'ext4', mount: '/data/inner', check: false },
          data: {
            format: 'ext4',
            mount: '/data',
            check: false,
            files: [{ file: './seed', as: '/' }, './hook'],
            permissions: { '/tool': { owner: 0, mode: '4755', capabilities: 'cap_net_raw' } },
          },
        },
      },
    },
    {
      ...Object.fromEntries(fatNames.map((name) => [`boot/${name}`, 'text'])),
      ...{ 'overlay/mnt/word': 'root', 'overlay/data/calibration': 'root', 'overlay/data/replaced': 'root' },
      ...{ 'seed/replaced': 'seed', 'seed/inner/word': 'seed', 'seed/tool': '', 'seed/wifi.conf': '', 'seed/key': key },
      hook: '',
    },
  );
  let disk: string;
  beforeAll(async () => {
    chmodSync(join(dirname(manifest), 'hook'), 0o755);
    const { output, warnings } = await build(manifest, ['--only', 'rootfs,disk']);
    expect(warnings).toEqual([]);
    disk = output('\\.img');
  });

  function factsOf(image: string, path: string): string {
    return /Mode: +(\d+)[^]*User: +(\d+) +Group: +(\d+)/
      .exec(debugfs(image, `stat ${path}`))!
      .slice(1)
      .join(' ');
  }

  test('keeps its names on FAT, beside what the root has at the mount point', () => {
    const boot = partitionFile(disk, 1);
    expect(mtools('mdir', boot, '-/', '-b', '-a').trimEnd().split('\n').sort()).toEqual(
      [...fatNames, '日本語/', 'word'].map((name) => `::/${name}`).sort(),
    );
  });

  test('gives a mounted partition the content of its folder', () => {
    const [opt, inner, data] = [2, 3, 4].map((number) => partitionFile(disk, number));
    expect(factsOf(opt, '/setuid')).toBe('06751 65535 65534');
    expect(debugfs(opt, 'ea_list /able')).toContain('security.capability');
    expect(debugfs(opt, 'stat /text')).toContain('Links: 2');
    expect(['/calibration', '/replaced'].map((path) => debugfs(data, `cat ${path}`))).toEqual(['root', 'seed']);
    expect(debugfs(inner, 'cat /word')).toBe('seed');
    expect(debugfs(data, 'ls /inner')).not.toContain('word');
  });

  test("gives a partition's files their execute bit and permissions, and closes a private key", () => {
    const data = partitionFile(disk, 4);
    const paths = ['/', '/hook', '/replaced', '/wifi.conf', '/key', '/tool'];
    expect(paths.map((path) => factsOf(data, path))).toEqual([
      ...['0750', '0755', '0640', '0600', '0600'].map((mode) => `${mode} 1000 1000`),
      '04755 0 1000',
    ]);
    expect(debugfs(data, 'ea_list /tool')).toContain('security.capability');
  });

  test('is read back from the slow format by verify', async () => {
    const { status, stderr } = await cli(['verify', manifest, '--only', 'rootfs-tar.bz2', '--verbose']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('==> read-back') });
  });
});

describe('an image that would not hold its tree', () => {
  const lossy = `description: Loses a file
extension: lossy
script: tar -cf "$IMAGE" -C "$ROOTFS" --exclude=hosts . # ${randomUUID()}
list: list_tar <"$IMAGE"
`;
  const forgetful = `description: Leaves its files out of the block map
tools: [ext4]
label: { pattern: '.', rule: any }
id: uuid
partition-type: linux
script: mke2fs -q -t ext4 -d "$FILES" "$IMAGE" && echo 0 1048576 >"$USED"
list: mkdir copy && debugfs -R 'rdump / copy' "$IMAGE" && rm -r copy/lost+found && list_folder copy
`;
  const manifest = firmware(
    {
      recipes: './own',
      rootfs: {
        'post-build': 'mknod dev/wide c 256 0 && setcap cap_net_raw+ep etc/hostname',
        formats: { cpio: {}, jffs2: {}, lossy: { 'drop-capabilities': true }, slow: { 'drop-capabilities': true } },
      },
    },
    {
      'own/formats/lossy.yaml': lossy,
      'own/formats/slow.yaml': `${lossy.replace('lossy', 'slow')}slow-list: true\n`,
    },
  );

  test('fails the build, which names each file', async () => {
    const { status, stderr } = await cli(['build', manifest, '--only', 'rootfs', '--keep-going']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/the lossy image does not hold what it was given.*\n +\/etc\/hosts is missing/);
    expect(stderr).toMatch(/\/etc\/hostname has file capabilities.*"cpio: { drop-capabilities: true }"/);
    expect(stderr).toContain('/dev/wide has the numbers 256,0. Use device numbers up to 255.');
    expect(stderr).not.toContain('the slow image');
  });

  test('fails verify, if its list is too slow for the build', async () => {
    const { status, stderr } = await cli(['verify', manifest, '--only', 'rootfs-slow']);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('/etc/hosts is missing') });
  });

  test("fails if the block map lacks a partition's content", async () => {
    const disk = { partitions: { data: { format: 'forgetful', files: ['./large'] } } };
    const files = { 'own/filesystems/forgetful.yaml': forgetful, large: 'x'.repeat(2 << 20) };
    const { status, stderr } = await cli(['build', firmware({ recipes: './own', disk }, files), '--only', 'disk']);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/\/large has 2097152 bytes with the MD5/),
    });
  });
});
