import { BlockList } from 'node:net';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { loadBoards } from '../../../../src/load/project/boards.js';
import { loadProject } from '../../../../src/load/project/load.js';
import { Catalogue } from '../../../../src/load/catalogue/catalogue.js';
import { formatSize, parseSize } from '../../../../src/base/yaml/sizes.js';
import { planProject } from '../../../../src/plan/plan.js';
import { patternsAsRegex } from '../../../../src/formats/glob.js';
import { developmentFiles } from '../../../../src/plan/rootfs/patterns.js';
import { ifupdownCalls } from '../../../../src/plan/rootfs/network.js';
import { planBoot } from '../../../../src/plan/boot.js';
import { planRun } from '../../../../src/plan/run.js';
import { needsOf } from '../../../../src/plan/stage.js';
import { folderWith } from '../../../support/folders.js';

const load = (text, files = {}) =>
  loadProject(`${folderWith({ 'board.yaml': `target: { cpu: cortex-a9 }\n${text}\n`, ...files })}/board.yaml`);
const stageOf = (project, name) => planProject(project).stages.find((stage) => stage.name === name);

describe('the rootfs key', () => {
  test.each([
    ['hostname: under_score', 'expected a host name'],
    ['formats: [squash]', 'Did you mean "squashfs"?'],
    ['formats: { squashfs: { compression: zip } }', 'Did you mean "gzip"?'],
    ['formats: { squashfs: { block-size: 100KiB } }', 'expected a power of two from 4 KiB to 1 MiB'],
    ['formats: { jffs2: { erase-block: 64 } }', 'expected a size from 8 KiB'],
    ['formats: { jffs2: { erase-block: 1MiB, pad: 1.5MiB } }', '"pad" must be a multiple of "erase-block"'],
    ['formats: { cpio: { max-size: big } }', 'expected a size'],
    ['permissions: { /a: { mode: 0789 } }', 'expected an octal mode'],
    ['permissions: { /a/../b: { mode: 755 } }', 'holds ".."'],
    ['permissions: { a: { mode: 755 } }', 'starts with "/"'],
    ['permissions: { /a: { owner: rot } }', 'unknown user "rot". Did you mean "root"?'],
    ['users: { app: { groups: [dialup] } }', 'Did you mean "dialout"?'],
    ['users: { a: { uid: 5 }, b: { uid: 5 } }', 'uid 5 already belongs to "a"'],
    ['users: { "a:b": {} }', 'expected a name'],
    ['users: { app: { authorized-keys: ./id.pub } }', 'expected a public key'],
    ['devices: { /dev/a: { type: char, major: 1 } }', '"minor" is missing'],
    ['network: { eth0: { address: 10.0.0.1 } }', 'such as 192.168.1.2/24'],
    ['post-build: ./absent.sh', 'absent.sh'],
  ])('refuses %s', (line, message) => {
    expect(() => load(`rootfs:\n  ${line}`)).toThrow(message);
  });

  test('refuses secrets without repeating them', () => {
    const users = 'rootfs:\n  users: { root: { password: hunter2, authorized-keys: { file: id } } }';
    const attempt = () => load(users, { id: '-----BEGIN OPENSSH PRIVATE KEY-----\nhunter2' });
    expect(attempt).toThrow(/given as its hash[^]*this is a private key/);
    expect(attempt).not.toThrow('hunter2');
  });

  test.each(['755', '0755', '"0755"', '0o755', '00755'])('reads the mode %s as octal', (typed) => {
    const { rootfs } = load(`rootfs: { permissions: { /a: { mode: ${typed} } } }`);
    expect(rootfs.additions.permissions[0].value.mode).toBe('0755');
  });

  test('gives the four standard formats when it names none', () => {
    const names = planProject(load('rootfs:')).outputs.flatMap(({ group, name }) => (group === 'rootfs' ? name : []));
    expect(names).toEqual(['cpio.gz', 'jffs2', 'squashfs', 'tar.bz2'].map((end) => `rootfs-cortex-a9-musl.${end}`));
  });

  test("keeps one format's options out of the tree and the other formats", () => {
    const [plain, xz] = ['', 'compression: xz'].map((option) =>
      load(`rootfs: { formats: { cpio: {}, squashfs: { ${option} } } }`),
    );
    for (const name of ['rootfs', 'rootfs-cpio']) expect(stageOf(xz, name)).toEqual(stageOf(plain, name));
    expect(stageOf(xz, 'rootfs-squashfs')).not.toEqual(stageOf(plain, 'rootfs-squashfs'));
  });

  test('numbers users and groups around the numbers that are stated', () => {
    const project = load(
      'rootfs: { users: { a: {}, b: { uid: 1000 }, c: { gid: 20 } }, groups: { lab: { gid: 1001 } } }',
    );
    const { users } = project.rootfs.accounts;
    const ids = users.filter((user) => !user.standard).map(({ name, uid, gid }) => `${name} ${uid}:${gid}`);
    expect(ids).toEqual(['a 1001:1000', 'b 1000:1002', 'c 1002:20']);
  });

  test.each([
    [0, '0.0.0.0'],
    [20, '255.255.240.0'],
    [32, '255.255.255.255'],
  ])('writes the prefix /%d as %s', (prefix, mask) => {
    expect(ifupdownCalls([{ name: 'eth0', address: `10.0.0.1/${prefix}` }])[0][3]).toContain(`netmask ${mask}\n`);
  });

  test('reaches a gateway as on the link exactly when it lies outside the subnet', () => {
    fc.assert(
      fc.property(fc.ipV4(), fc.ipV4(), fc.integer({ min: 0, max: 32 }), (host, gateway, prefix) => {
        const subnet = new BlockList();
        subnet.addSubnet(host, prefix);
        const text = ifupdownCalls([{ name: 'eth0', address: `${host}/${prefix}`, gateway }])[0][3];
        expect([text.includes(`gateway ${gateway}\n`), text.includes('onlink')]).toEqual([
          subnet.check(gateway),
          !subnet.check(gateway),
        ]);
      }),
      { seed: 1 },
    );
  });

  test("stated name servers are a plain file, unless a lease's must join them", () => {
    const fixed = { name: 'eth1', address: '10.0.0.2/24', dns: ['10.0.0.1', 'fd00::1'] };
    expect(ifupdownCalls([fixed])[1]).toEqual([
      'put',
      '/etc/resolv.conf',
      '0644',
      'nameserver 10.0.0.1\nnameserver fd00::1\n',
    ]);
    const [interfaces, resolver] = ifupdownCalls([{ name: 'eth0' }, fixed]);
    expect(interfaces[3]).toContain('dns-nameservers 10.0.0.1 fd00::1\n');
    expect(resolver).toEqual(['put_link', '/etc/resolv.conf', '../run/resolv.conf']);
  });
});

describe('sizes', () => {
  test.each(['65536', '0x10000', '64K', '64kb', '64 KiB', '0.0625MiB'])('%s is 64 KiB', (typed) => {
    expect(parseSize(typed)).toBe(65536);
  });

  test('read back from their printed form to within a twentieth', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1 }), (bytes) => Math.abs(parseSize(formatSize(bytes)) - bytes) <= bytes / 20 + 1),
    );
  });
});

describe('path patterns', () => {
  const matches = (patterns, path) => new RegExp(patternsAsRegex(patterns)).test(path);

  test.each([
    ['/usr/*/doc', '/usr/share/doc/a', true],
    ['/usr/*/doc', '/usr/local/share/doc', false],
    ['/usr/**/doc', '/usr/doc', true],
    ['/usr/lib', '/usr/libexec', false],
    ['/bin/?', '/bin/[', true],
  ])('%s against %s is %s', (pattern, path, expected) => expect(matches([pattern], path)).toBe(expected));

  test('take every other character as itself', () => {
    const name = fc.string({ minLength: 1 }).filter((text) => !/[*?/]/.test(text));
    fc.assert(
      fc.property(name, name, (a, b) => matches([`/${a}`], `/${b}`) === (a === b) && matches([`/${a}`], `/${a}`)),
    );
  });

  test('tell development files from data', () => {
    const paths = [
      '/usr/lib/libz.a',
      '/usr/lib/gcc/x/14/crtbegin.o',
      '/usr/include/a.h',
      '/usr/lib/libz.so',
      '/usr/share/x/data.a',
      '/usr/lib/bpf/filter.o',
    ];
    expect(paths.map((path) => matches(developmentFiles, path))).toEqual([true, true, true, false, false, false]);
  });
});

const builtIn = new Catalogue([], []);

test.each([...builtIn.formats.keys()])("the %s format's script passes shellcheck", (name) => {
  const { status, stdout } = spawnSync('shellcheck', ['--shell=sh', '-'], {
    input: `set -e\n${builtIn.format(name).script}`,
  });
  expect([status, String(stdout)]).toEqual([0, '']);
});

describe('the kernel key', () => {
  const kernel = 'kernel: { defconfig: vexpress_defconfig, dtbs: [arm/vexpress-v2p-ca9] }';

  test('gives outputs under the names that the kernel uses', () => {
    const project = load('kernel: { defconfig: vexpress, dtbs: [arm/a.dtb, ./b.dts, ./c.dtsi] }', {
      'b.dts': '',
      'c.dtsi': '',
    });
    const names = planProject(project).outputs.flatMap(({ group, name }) => (group === 'kernel' ? name : []));
    expect(names).toEqual(['zImage', 'a.dtb', 'b.dtb']);
    expect(stageOf(project, 'linux').inputs['env.sh'].text).toContain('KCONFIG_DEFCONFIG=vexpress_defconfig\n');
  });

  test('makes a stage that no edit of the root filesystem or the packages changes', () => {
    const edited = load(`${kernel}\npackages: [lua]\nrootfs: { hostname: other, users: [app] }`);
    expect(stageOf(edited, 'linux')).toEqual(stageOf(load(kernel), 'linux'));
    expect(needsOf(stageOf(edited, 'rootfs'))).toContain('linux');
  });

  test.each([
    ['{ dtbs: [a] }', 'needs "defconfig" or a "config" file'],
    ['{ defconfig: a, config: board.yaml }', 'not both'],
    ['{ defconfig: a, dtbs: [x/a, y/a] }', 'two device trees would be a.dtb'],
    ['{ defconfig: a, dtbs: ["a; b"] }', 'is neither a name'],
    ['{ defconfig: a, version: "6.6" }', 'needs its "source"'],
  ])('refuses %s', (keys, message) => expect(() => load(`kernel: ${keys}`)).toThrow(message));

  test.each([
    ['', undefined, 'Add "rootfs:"'],
    ['rootfs:', undefined, 'Add "kernel:"'],
    ['rootfs:\nkernel: { defconfig: a }', undefined, 'must make vexpress-v2p-ca9.dtb'],
    [`rootfs:\n${kernel}`, 'ext4', 'Add ext4 to the "formats"'],
    [`rootfs:\n${kernel}`, 'tar.bz2', 'unknown format'],
  ])('--boot says what %j lacks before building', (text, format, message) => {
    expect(() => planBoot(load(text), loadBoards([]), format)).toThrow(message);
  });

  test('is not needed to run a program', () => {
    expect(planRun(load('rootfs:'), ['lua', '-v']).command.slice(-2)).toEqual(['lua', '-v']);
  });
});
