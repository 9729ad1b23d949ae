import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compareReleases } from '../../../../src/commands/diff/diff.js';
import { comparisonText } from '../../../../src/commands/diff/text.js';
import { readPartitionTable } from '../../../../src/formats/partition-table.js';
import { claimsOfBundle } from '../../../../src/formats/rauc-bundle.js';
import { plannedRelease } from '../../../../src/run/release/describe.js';
import { releaseText } from '../../../../src/run/release/release.js';
import { bootSigners } from '../../../../src/run/release/signers.js';
import { hierarchy, pairOf } from '../../../support/certificates.js';
import { mebibyte, tableOf } from '../../../support/disks.js';
import { folderWith } from '../../../support/folders.js';
import { tool } from '../../../support/images.js';
import { projectOf } from '../../../support/projects.js';
import { archive } from '../../../support/root-trees.js';

const [first, second] = [pairOf('update'), pairOf('update')];
const [A, B] = [first.certificate, second.certificate];
const file = (sha256, size) => ({ type: 'file', mode: '0755', owner: '0:0', size, sha256, from: 'app' });
const partition = (number, name, offset, more) => ({
  ...{ number, name, id: `1a2b3c4d-0${number}`, type: '83' },
  ...{ offset: offset * mebibyte, size: 8 * mebibyte, ...more },
});

const release = () => ({
  ...{ name: 'gateway', version: '1.0', target: 'a7' },
  packages: { app: { result: 'a' }, lua: { version: '5.3', license: 'MIT', result: 'b' }, zlib: { version: '1.3' } },
  images: { 'rootfs-a7.erofs': { bytes: 4 * mebibyte, sha256: 'a'.repeat(64) } },
  disk: {
    ...{ table: 'mbr', id: '1a2b3c4d' },
    partitions: [
      partition(1, 'root', 1, { rootImage: 'rootfs-a7.erofs' }),
      partition(2, 'data', 9, { filesystem: 'ext4', volumeId: 'x' }),
    ],
  },
  update: { compatible: 'gateway', trusted: [A] },
  verifiedBoot: null,
  kernel: { commandLine: 'quiet', config: { CONFIG_A: 'y', CONFIG_B: 'm' } },
  root: {
    result: 'r',
    users: { app: { uid: 1000, gid: 1000, home: '/', shell: '/bin/sh' } },
    groups: { app: { gid: 1000, members: '' } },
    files: { '/usr/bin/app': file('1', 1000), '/etc/old': file('2', 5) },
  },
});

function folderOf(change = () => {}, files = {}) {
  const described = release();
  change(described);
  return folderWith({ 'embtk-release.json': releaseText(described), ...files });
}

const compare = (change, changeOld, files) => compareReleases(folderOf(changeOld), folderOf(change, files));

/** Some bytes, a CMS signature and its length, as RAUC lays a bundle out. */
function bundleOf({ key, certificate }, chain = '', said = 'compatible=gateway\nversion=1.0') {
  const cwd = folderWith({ key, certificate, chain, content: `[update]\n${said}\n` });
  const words = 'cms -sign -binary -nodetach -in content -inkey key -signer certificate -outform DER -out cms'.split(
    ' ',
  );
  tool('openssl', [...words, ...(chain ? ['-certfile', 'chain'] : [])], { cwd });
  const [signature, length] = [readFileSync(join(cwd, 'cms')), Buffer.alloc(8)];
  length.writeBigUInt64BE(BigInt(signature.length));
  return { 'update-a7.raucb': Buffer.concat([Buffer.alloc(100_000), signature, length]) };
}

describe('what changed', () => {
  test('is nothing between a release and itself', async () => {
    expect(comparisonText(await compare(), false)).toBe(
      'gateway 1.0 → gateway 1.0\n\nNo package, file or image differs.\n\nThe new release can be installed over the old one.\n',
    );
  });

  test('is listed by kind', async () => {
    const comparison = await compare((now) => {
      now.version = '1.10';
      now.packages = {
        app: { result: 'c' },
        lua: { version: '5.4', license: 'ISC' },
        jq: { version: '1.7', license: 'MIT' },
      };
      now.images['rootfs-a7.erofs'] = { bytes: 5 * mebibyte };
      now.kernel = { commandLine: 'quiet ro', config: { CONFIG_B: 'y', CONFIG_C: '"x"' } };
      now.root.users = { ...now.root.users, constructor: { uid: 1001 } };
      now.root.groups.app.members = 'constructor';
      now.root.files = {
        '/usr/bin/app': { ...file('3', 3048), owner: '0:5', capabilities: 'c' },
        '/usr/bin/\x1b[2Jsu': { ...file('4', 10), mode: '4755' },
      };
    });
    expect(comparison).toMatchObject({ installable: true, old: { version: '1.0' }, new: { version: '1.10' } });
    expect(comparisonText(comparison, false).replace(/ +/g, ' ')).toBe(`gateway 1.0 → gateway 1.10

Packages
 changed app other content
 added jq 1.7 (MIT)
 changed lua 5.3 → 5.4, licence MIT → ISC
 removed zlib 1.3

Images
 changed rootfs-a7.erofs 4.0 MiB → 5.0 MiB (+1.0 MiB)

Sizes in the root
 changed all files 1005 B → 3.0 KiB (+2.0 KiB)
 changed app 1005 B → 3.0 KiB (+2.0 KiB)

Users
 added constructor uid 1001

Groups
 changed app members none → constructor

Kernel settings
 removed CONFIG_A y
 changed CONFIG_B m → y
 added CONFIG_C "x"
 changed command-line quiet → quiet ro

Files
 removed /etc/old 5 B
 added /usr/bin/ [2Jsu 10 B, mode 4755
 changed /usr/bin/app 1000 B → 3.0 KiB (+2.0 KiB), owner 0:0 → 0:5, other capabilities

The new release can be installed over the old one.
`);
  });

  test('is not an image that a build with --only has left out', async () => {
    const withKernel = ({ images }) => (images.zImage = { bytes: 1 });
    expect((await compare(undefined, withKernel)).images).toMatchObject([{ name: 'zImage', change: 'removed' }]);
    expect((await compare((now) => (now.partial = true), withKernel)).images).toEqual([]);
  });

  test('is cut in a long list, unless all is asked for', async () => {
    const comparison = await compare(({ root }) => {
      for (let index = 0; index < 60; index++) root.files[`/f${index}`] = file('5', 1);
    });
    expect(comparisonText(comparison, false)).toContain('… and 10 more, which --all lists.');
    expect(comparisonText(comparison, true).match(/added +\/f/g)).toHaveLength(60);
  });
});

describe('a release cannot be installed with', () => {
  test.each([
    ['another table', ({ disk }) => (disk.table = 'gpt'), 'layout', /was MBR and is GPT/],
    [
      'another offset',
      ({ disk }) => (disk.partitions[1].offset += 512),
      'layout',
      /2 \(data\): its offset was 9 MiB and is 9437696 bytes/,
    ],
    ['another size', ({ disk }) => (disk.partitions[0].size *= 2), 'layout', /its size was 8 MiB and is 16 MiB/],
    ['another id', ({ disk }) => (disk.partitions[0].id = 'x'), 'layout', /its id was 1a2b3c4d-01 and is x/],
    ['another file system', ({ disk }) => (disk.partitions[1].filesystem = 'f2fs'), 'layout', /was ext4 and is f2fs/],
    ['a partition less', ({ disk }) => disk.partitions.pop(), 'layout', /partition 2 \(data\) is gone/],
    ['a partition more', ({ disk }) => disk.partitions.push(partition(3, 'log', 17)), 'layout', /3 \(log\) is new/],
    [
      'another disk id',
      ({ disk }) => [disk, ...disk.partitions].forEach((each) => (each.id = 'x')),
      'layout',
      /disk's id/,
    ],
    [
      'too large a root',
      (now) => Object.assign(now, { disk: null, images: { 'rootfs-a9.erofs': { bytes: 9 * mebibyte } } }),
      'size',
      /takes 9 MiB, .* root has 8 MiB/,
    ],
    ['another uid', ({ root }) => (root.users.app.uid = 1001), 'user', /write "users: { app: { uid: 1000 } }"/],
    ['another gid', ({ root }) => (root.groups.app.gid = 7), 'group', /had gid 1000 and has 7/],
    ['another compatible', ({ update }) => (update.compatible = 'x'), 'compatible', /"compatible: gateway"/],
    ['another certificate', ({ update }) => (update.trusted = [B]), 'certificate', /lists both certificates/],
    ['no update', (now) => (now.update = null), 'update', /the new release has no "update"/],
    ['verified boot added', (now) => (now.verifiedBoot = { trusted: [A] }), 'verified-boot', /old release has no/],
  ])('%s', async (_, change, kind, message) => {
    expect(await compare(change)).toMatchObject({
      installable: false,
      obstacles: [{ kind, message: expect.stringMatching(message) }],
    });
  });

  test('another key for verified boot, while a new certificate of the same key will do', async () => {
    const booting = (certificate) => (each) => (each.verifiedBoot = certificate && { trusted: [certificate] });
    const renewed = pairOf('boot', { key: createPrivateKey(first.key) }).certificate;
    const verdicts = [B, null, renewed].map(async (each) => (await compare(booting(each), booting(A))).installable);
    expect(await Promise.all(verdicts)).toEqual([false, false, true]);
  });
});

test('a second key for verified boot is an obstacle only once it signs', async () => {
  const booting = (trusted, signers) => (each) => (each.verifiedBoot = { trusted, signers });
  const verdicts = [[A], [B], undefined].map(
    async (signers) => (await compare(booting([A, B], signers), booting([A]))).installable,
  );
  expect(await Promise.all(verdicts)).toEqual([true, false, null]);
});

test("a build knows which of verified boot's certificates signs", () => {
  const [one, two] = ['one', 'two'].map((name) =>
    pairOf(name, { key: generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey }),
  );
  const project = projectOf(
    'board: qemu-aarch64\nverified-boot: { certificate: ./both.crt, key: { file: ./two.key } }',
    {
      'both.crt': one.certificate + two.certificate,
      'two.key': two.key,
    },
  );
  expect(plannedRelease(project).verifiedBoot).toEqual({ trusted: [one.certificate, two.certificate] });
  expect(bootSigners(project, project.verifiedBoot)).toEqual([two.certificate]);
});

test("a user's number that goes to another name is left to the reader", async () => {
  expect(await compare(({ root }) => (root.users = { web: root.users.app }))).toMatchObject({
    installable: null,
    unknown: [expect.stringMatching(/^web has the uid that app had/)],
  });
});

test.each([
  [{ root: 8, kernel: 4 }, []],
  [{ root: 9, kernel: 4 }, ["the bundle's root takes 9 bytes, and an old slot has 8 bytes."]],
  [{ root: 8, kernel: 5 }, ["the bundle's kernel takes 5 bytes, and an old slot has 4 bytes."]],
])('a bundle that was built alone is held against the old slots: %j', async (sizes, messages) => {
  const alone = (now) =>
    Object.assign(now, { disk: undefined, images: {}, partial: true, update: { ...now.update, sizes } });
  const { obstacles } = await compare(alone, ({ update }) => (update.room = { root: 8, kernel: 4 }));
  expect(obstacles.map(({ message }) => message)).toEqual(messages);
});

test('a package whose licence alone has changed has no other content', async () => {
  const text = comparisonText(await compare(({ packages }) => (packages.lua.license = 'ISC')), false);
  expect(text).toMatch(/changed +lua +5.3, licence MIT → ISC\n/);
});

describe('the signer of the bundle', () => {
  const { root, intermediate, signer } = hierarchy();
  const trusting = (trusted) => (each) => (each.update.trusted = trusted);
  const renewed = pairOf('update', { key: createPrivateKey(first.key) });

  test.each([
    ['is the old key, in a release that adds a new one', [A], [A, B], bundleOf(first), true],
    ['is the new key, one release too early', [A], [A, B], bundleOf(second), false],
    ['is the new key, once devices have both', [A, B], [B], bundleOf(second), true],
    ['is the old key, in a release that drops it', [A], [B], bundleOf(first), true],
    ['has a new certificate for the old key', [A], [renewed.certificate], bundleOf(renewed), false],
    [
      'has a chain to the trusted CA',
      [root.certificate],
      [root.certificate],
      bundleOf(signer, intermediate.certificate),
      true,
    ],
    ['lacks a link of that chain', [root.certificate], [root.certificate], bundleOf(signer), false],
    ['is left for "sign", with one choice', [A], [A], bundleOf(pairOf('UNSIGNED')), true],
    ['is not known, with a wrong choice', [A], [A, B], {}, null],
  ])('%s', async (_, old, now, files, installable) => {
    expect(await compare(trusting(now), trusting(old), files)).toMatchObject({ installable });
  });

  test('is that of a signed copy, if the folder has one', async () => {
    const copy = (pair, ...more) => ({
      ...bundleOf(pairOf('UNSIGNED')),
      'signed.raucb': bundleOf(pair, '', ...more)['update-a7.raucb'],
    });
    const copies = [copy(first), copy(second), copy(second, 'compatible=gateway\nversion=0.9')];
    const verdicts = copies.map(async (files) => (await compare(undefined, undefined, files)).installable);
    expect(await Promise.all(verdicts)).toEqual([true, false, true]);
  });

  test.each([
    [/is no whole bundle/, { 'update-a7.raucb': bundleOf(first)['update-a7.raucb'].subarray(0, -9) }],
    [/is for toaster 1.0/, bundleOf(first, '', 'compatible=toaster\nversion=1.0')],
    [/is for gateway 0.9/, bundleOf(first, '', 'compatible=gateway\nversion=0.9')],
  ])('is not taken from a file that %s', (message, files) =>
    expect(compare(undefined, undefined, files)).rejects.toThrow(message),
  );

  test('may have a chain that is longer than its CA allows', async () => {
    const top = pairOf('top', { extensions: ['basicConstraints=CA:TRUE,pathlen:0'] });
    const middle = pairOf('middle', { issuer: top });
    const files = bundleOf(pairOf('leaf', { issuer: middle }), middle.certificate);
    expect((await compare(trusting([top.certificate]), trusting([top.certificate]), files)).obstacles).toEqual([
      { kind: 'certificate', message: expect.stringMatching(/"CN=top" .* allows 0 CAs below it/) },
    ]);
  });

  test('is read from a damaged bundle without a crash, and not from one that is cut short', async () => {
    const [whole, path] = [bundleOf(first)['update-a7.raucb'].subarray(99_990), join(folderWith(), 'bundle')];
    const damaged = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), fc.boolean(), async (at, byte, isCut) => {
      writeFileSync(path, isCut ? whole.subarray(0, at) : Buffer.from(whole).fill(byte, at, at + 1));
      return (await claimsOfBundle(path)).signers.length <= (isCut ? 0 : 1);
    });
    await fc.assert(damaged, { seed: 32, numRuns: 200 });
  });
});

/** A sparse image with the table that sfdisk makes of a script. */
function imageOf(script) {
  const image = join(folderWith({ 'disk-a7.img': '' }), 'disk-a7.img');
  truncateSync(image, 64 * mebibyte);
  tool('sh', ['-c', 'printf %s "$1" | sfdisk --quiet "$0"', image, script]);
  return image;
}

test.each([
  ['a GPT', 'label: gpt\nsize=4MiB, name=boot\nsize=5MiB, name="root ä"\n'],
  ['an MBR with logical partitions', 'label: dos\n,4MiB,c\n,4MiB\n,4MiB\n,,f\n,2MiB\n,3MiB\n,4MiB\n'],
])('%s is read as sfdisk reads it', (_, script) => {
  const image = imageOf(script);
  const { id, partitions } = tableOf(image);
  const expected = partitions
    .filter(({ type }) => type !== 'f')
    .map(({ node, offset, bytes, type, name, uuid }) => ({
      ...{ number: Number(node.slice(image.length)), offset, size: bytes, type: type.toLowerCase().padStart(2, '0') },
      ...(uuid && { name, id: uuid.toLowerCase() }),
    }));
  expect(readPartitionTable(image)).toMatchObject({ id: id.toLowerCase().replace('0x', ''), partitions: expected });
});

describe('a folder with no description', () => {
  async function earlier(uid, size) {
    const root = await archive({ '/etc/passwd': `app:x:${uid}:1000::/:/bin/sh\n`, '/etc/group': 'app:x:1000:\n' });
    const image = imageOf(`label: dos\nlabel-id: 0x1a2b3c4d\n1MiB,8MiB\n9MiB,${size}MiB\n`);
    const folder = join(image, '..');
    tool('sh', ['-c', 'bzip2 <"$0" >rootfs-a7.tar.bz2 && sha256sum rootfs-* >SHA256SUMS', root], { cwd: folder });
    return folder;
  }

  test('is compared as far as its outputs show, and says what they do not', async () => {
    const comparison = await compareReleases(await earlier(1000, 8), folderOf());
    expect(comparison).toMatchObject({ installable: null, obstacles: [], packages: null, kernel: null });
    expect(comparison).toMatchObject({ users: [], groups: [], partitions: [] });
    expect(comparison.unknown).toEqual([
      expect.stringMatching(
        /has no embtk-release.json, and so does not tell its version, packages, kernel settings, update/,
      ),
    ]);
  });

  test('still shows another layout or number', async () => {
    const { obstacles } = await compareReleases(await earlier(1001, 16), folderOf());
    expect(obstacles.map(({ kind }) => kind)).toEqual(['layout', 'user']);
  });
});

describe('a folder', () => {
  const text = releaseText(release());

  test('may have its description with other line ends and indents', async () => {
    const copy = folderWith({
      'embtk-release.json': JSON.stringify(JSON.parse(text), null, 4).replaceAll('\n', '\r\n'),
    });
    expect(await compareReleases(folderOf(), copy)).toMatchObject({ installable: true, files: [] });
  });

  test.each([
    [{}, /has neither embtk-release.json nor SHA256SUMS\. Name a build's/],
    [{ 'generated/box/SHA256SUMS': '' }, /Did you mean .*generated\/box\?/],
    [{ 'embtk-release.json': text.slice(0, 900) }, /is damaged/],
    [{ 'embtk-release.json': text.replace('"uid":1000', '"uid":[]') }, /is damaged, or has been edited/],
    [{ 'embtk-release.json': 'null' }, /is damaged/],
    [{ 'embtk-release.json': '{ "format": 2 }' }, /a later embtk-docker wrote/],
    [{ 'embtk-release.json': text, SHA256SUMS: `${'b'.repeat(64)}  rootfs-a7.erofs\n` }, /describes another rootfs-a7/],
    [{ 'rootfs-a7.tar.bz2': 'BZh9 and no more' }, /rootfs-a7.tar.bz2 is damaged or cut short/],
  ])('%# is refused as bad input', async (files, message) => {
    await expect(compareReleases(folderOf(), folderWith(files))).rejects.toMatchObject({
      status: 2,
      message: expect.stringMatching(message),
    });
  });
});
