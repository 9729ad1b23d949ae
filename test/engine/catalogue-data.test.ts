import { X509Certificate } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';
import { tool, unpackImage } from '../support/images.js';

const rootfs = { formats: ['tar.bz2'] };
const rootOf = async (manifest) => unpackImage((await build(manifest, ['--only', 'rootfs'])).output('tar.bz2')).folder;

test("a full program takes the place of BusyBox's, in whichever folder that was", async () => {
  const script = `for name in usr/bin/tar bin/wget usr/bin/find 'usr/bin/['; do
      echo '#!/bin/sh\necho full' | install -D /dev/stdin "$name"
    done
    ln -s ../../bin/gzip usr/bin/gzip`;
  const manifest = firmware({ packages: { busybox: null, full: installing(script, { compiler: 'none' }) }, rootfs });
  const root = await rootOf(manifest);
  const links = ['bin/tar', 'usr/bin/wget', 'bin/gzip', 'bin/ls'].map((path) => readlinkSync(join(root, path)));
  expect(links).toEqual(['../usr/bin/tar', '../../bin/wget', 'busybox', 'busybox']);
  const { stdout } = await cli(['run', manifest, '--', 'sh', '-c', '/bin/tar; /usr/bin/wget; /usr/bin/find']);
  expect(stdout).toBe('full\nfull\nfull\n');
});

describe('ca-certificates', () => {
  const folder = folderWith();
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=Ours -keyout key -out pem';
  tool('openssl', request.split(' '), { cwd: folder });
  const [pem, key] = ['pem', 'key'].map((name) => readFileSync(join(folder, name), 'utf8'));
  const withOwn = (files, options = {}) =>
    firmware(
      { packages: { 'ca-certificates': { options } }, rootfs: { ...rootfs, overlays: ['./overlay'] } },
      Object.fromEntries(
        Object.entries(files).map(([name, bytes]) => [`overlay/usr/local/share/ca-certificates/${name}`, bytes]),
      ),
    );
  const bundleOf = async (manifest) => readFileSync(join(await rootOf(manifest), 'etc/ssl/cert.pem'), 'utf8');

  test("adds a company's own authority to Mozilla's", async () => {
    const bundle = await bundleOf(withOwn({ 'ours.crt': pem }));
    const subjects = bundle.split(/(?=-----BEGIN)/).map((each) => new X509Certificate(each).subject);
    expect(subjects.join('\n')).toContain('CN=ISRG Root X1');
    expect(subjects.at(-1)).toBe('CN=Ours');
  });

  test('reads one as Windows and editors save it', async () => {
    const files = {
      'der.cer': new X509Certificate(pem).raw,
      'with space.pem': `\uFEFFOur root\r\n${pem.trimEnd().replaceAll('\n', '\r\n')}`,
      'wide/utf16.crt': Buffer.from(`\uFEFF${pem}`, 'utf16le'),
      'two.crt': pem + pem,
    };
    expect(await bundleOf(withOwn(files, { mozilla: false }))).toBe(pem.repeat(5));
  });

  test.each([
    ['holds a private key', key + pem],
    ['is not a whole certificate', pem.replace(/\n.{64}\n/, '\n')],
  ])('refuses a file that %s', async (fault, text) => {
    await expect(rootOf(withOwn({ 'ours.crt': text }))).rejects.toThrow(`ca-certificates/ours.crt ${fault}`);
  });
});

describe('linux-firmware', () => {
  const naming = (options) => firmware({ packages: { 'linux-firmware': { options } }, rootfs });

  test("installs the Raspberry Pi's Wi-Fi and its licence, and no other chip", async () => {
    const cwd = join(await rootOf(naming({ raspberrypi: true })), 'lib/firmware');
    const files = tool('find', ['.', '-xtype', 'f', '-size', '+0'], { cwd }).trim().split('\n');
    const pi4 = ['bin', 'clm_blob', 'raspberrypi,4-model-b.txt'].map((end) => `./brcm/brcmfmac43455-sdio.${end}`);
    expect(files).toEqual(expect.arrayContaining([...pi4, './LICENCE.raspberrypi']));
    expect(files.filter((name) => !/43430|43455|LICENCE|sha256/.test(name))).toEqual([]);
  });

  test('refuses a chip that it lacks, and names those that it has', async () => {
    await expect(rootOf(naming({ broadcom: 'bcm9999' }))).rejects.toThrow(/"bcm9999" in its name[^]*brcmfmac43362/);
  });
});
