import { createPrivateKey, generateKeyPairSync, randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../../src/base/system/digest.js';
import { compareArchives } from '../../src/commands/verify/difference.js';
import { makeStage } from '../../src/plan/stage.js';
import { planBundle } from '../../src/plan/update-bundle.js';
import { runPlan } from '../../src/run/build.js';
import { withBuildContext } from '../../src/run/build-context.js';
import { hierarchy, pairOf, pemOfKey } from '../support/certificates.js';
import { cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { tool } from '../support/images.js';
import { projectOf } from '../support/projects.js';

const own = pairOf('own', { key: generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey });
const stranger = pairOf('stranger');
const { root, intermediate, signer } = hierarchy();
const strict = pairOf('strict', { extensions: ['basicConstraints=CA:TRUE,pathlen:0'] });
const pairs = { own, stranger, root, intermediate, signer, strict };
const files = Object.fromEntries(
  Object.entries(pairs).flatMap(([name, { key, certificate }]) => [
    [`${name}.key`, key],
    [`${name}.crt`, certificate],
  ]),
);
const word = randomUUID();

/** Builds the bundle of a real manifest on two small images, in place of a compiled kernel and root. */
async function bundleOf(keys: string, again = false, lines = 9000) {
  const project = projectOf(`board: qemu-aarch64\nversion: 1.2.3\nupdate: { compatible: acme, ${keys} }`, files);
  const { kernel } = project.update;
  const standIn = (name: string, member: string) =>
    makeStage({
      name,
      build: [
        ['write', { kind: 'text', text: `mkdir /out/boot; (echo ${name} ${word}; seq ${lines}) >/out/${member}` }],
      ],
    });
  const stages = [
    standIn('rootfs-erofs', 'image'),
    standIn(kernel.stage, kernel.member),
    ...planBundle(project).stages,
  ];
  return withBuildContext(project, {}, async (context) => {
    const results = await runPlan({ stages }, context);
    const archive = await results.file('update-bundle');
    const cwd = folderWith();
    tool('tar', ['-xf', archive, './bundle'], { cwd });
    return {
      bytes: readFileSync(join(cwd, 'bundle')),
      warnings: (await results.obtain('update-bundle')).entry.warnings,
      differences: again && (await results.runAgain('update-bundle', (second) => compareArchives(archive, second))),
    };
  });
}

/** The manifest in a bundle's signature, if OpenSSL finds that to be from this certificate or one below it. */
function signedManifest(bundle: Buffer, trusted: string): string {
  const size = Number(bundle.readBigUInt64BE(bundle.length - 8));
  const cwd = folderWith({ signature: bundle.subarray(-8 - size, -8), trusted });
  const flags = ['-inform', 'DER', '-in', 'signature', '-CAfile', 'trusted', '-purpose', 'any', '-binary'];
  return tool('openssl', ['cms', '-verify', ...flags], { cwd });
}

let unsigned;
beforeAll(async () => (unsigned = await bundleOf('certificate: [root.crt, own.crt, strict.crt]', true)), 600_000);

describe('the build', () => {
  test('puts both images into the bundle, in whole blocks and with their indexes', () => {
    const cwd = folderWith({ bundle: unsigned.bytes });
    tool('unsquashfs', ['-d', 'out', 'bundle'], { cwd });
    const read = (name: string): string => readFileSync(join(cwd, 'out', name), 'latin1');
    expect(read('rootfs.img')).toMatch(new RegExp(`^rootfs-erofs ${word}\n1\n[^]*\n9000\n\0+$`));
    expect(read('kernel.img')).toMatch(/^u-boot-fit /);
    for (const name of ['rootfs.img', 'kernel.img']) {
      expect(read(name)).toHaveLength(11 * 4096);
      expect(read(`${name}.block-hash-index`)).toHaveLength(11 * 32);
    }
    expect(read('manifest.raucm')).toMatch(/compatible=acme\nversion=1.2.3\n[^]*format=verity/);
  });

  test('refuses a root that outgrows its slot, with both sizes', async () => {
    await expect(bundleOf('certificate: own.crt, slot-size: 1MiB', false, 400_000)).rejects.toThrow(
      /the root image takes 2691072 bytes .* its slot has 1048576 bytes .* raise "slot-size"/,
    );
  });

  test('gives the same content again, under another salt and signature', () => {
    expect(unsigned.differences).toEqual([{ path: '/bundle', difference: 'content' }]);
  });

  test('says that a bundle with no key is unsigned, and nobody trusts it', () => {
    expect(unsigned.warnings).toEqual([expect.stringContaining('UNSIGNED')]);
    expect(unsigned.bytes.includes('UNSIGNED')).toBe(true);
    expect(() => signedManifest(unsigned.bytes, root.certificate + own.certificate)).toThrow(/verify error/i);
  });

  test("signs with a CA's key, and sends the chain along", async () => {
    const keys = 'certificate: [own.crt, root.crt], chain: [intermediate.crt, signer.crt], key: { file: signer.key }';
    const { bytes, warnings } = await bundleOf(keys);
    expect(warnings).toBeUndefined();
    expect(signedManifest(bytes, root.certificate)).toContain('verity-hash=');
  });
});

describe('sign', () => {
  async function sign(args: string[], { bytes = unsigned.bytes, env = {}, more = {} } = {}) {
    const sums = `${digestOf('a')}  a\n${digestOf(bytes)}  bundle\n`;
    const cwd = folderWith({ ...files, ...more, bundle: bytes, SHA256SUMS: sums, a: 'a' });
    const result = await cli(['sign', 'bundle', ...args], { cwd, env });
    return { ...result, cwd, read: (name = 'bundle'): Buffer => readFileSync(join(cwd, name)) };
  }
  async function refusal(message: RegExp, ...[args, options]: Parameters<typeof sign>): Promise<void> {
    const { read, ...result } = await sign(args, options);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(read().equals(options?.bytes ?? unsigned.bytes)).toBe(true);
  }
  const locked = { 'locked.key': pemOfKey(createPrivateKey(own.key), 'open sesame') };

  test('finds the certificate of an encrypted key in the bundle, and keeps SHA256SUMS true', async () => {
    const { read, cwd, ...result } = await sign(['--key', 'locked.key'], {
      more: locked,
      env: { RAUC_KEY_PASSPHRASE: 'open sesame' },
    });
    expect(result).toMatchObject({ status: 0, stdout: 'bundle is signed: acme 1.2.3\n' });
    expect(signedManifest(read(), own.certificate)).toContain('compatible=acme');
    expect(tool('sha256sum', ['-c', 'SHA256SUMS'], { cwd })).toBe('a: OK\nbundle: OK\n');
  });

  test('warns of a certificate that the release does not trust, and writes --output', async () => {
    const { read, ...result } = await sign([
      '--key',
      'stranger.key',
      '--certificate',
      'stranger.crt',
      '--output',
      'new',
    ]);
    expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/warning: .*does not trust/) });
    expect(signedManifest(read('new'), stranger.certificate)).toContain('compatible=acme');
    expect(read().equals(unsigned.bytes)).toBe(true);
  });

  test('refuses a chain that is longer than the trusted CA allows', async () => {
    const middle = pairOf('middle', { issuer: strict });
    const { key, certificate } = pairOf('leaf', { issuer: middle });
    const more = { key, chain: certificate + middle.certificate };
    await refusal(/path length constraint exceeded/, ['--key', 'key', '--certificate', 'chain'], { more });
  });

  test('refuses a wrong key, a wrong passphrase, and a bundle that is cut short or changed', async () => {
    const changed = Buffer.from(unsigned.bytes);
    changed[200] ^= 1;
    await Promise.all([
      refusal(/matches no certificate/, ['--key', 'stranger.key']),
      refusal(/Set RAUC_KEY_PASSPHRASE/, ['--key', 'locked.key'], { more: locked }),
      refusal(/not the passphrase/, ['--key', 'locked.key'], { more: locked, env: { RAUC_KEY_PASSPHRASE: 'no' } }),
      refusal(/no whole RAUC bundle/, ['--key', 'own.key'], { bytes: unsigned.bytes.subarray(0, -100) }),
      refusal(/is damaged/, ['--key', 'own.key'], { bytes: changed }),
    ]);
  });

  describe('with a token', () => {
    const folder = folderWith({ ...files, 'tokens/.keep': '' });
    const env = { SOFTHSM2_CONF: join(folder, 'conf'), RAUC_PKCS11_PIN: "12 $4'" };
    const flags = (name: string): string[] => [
      ...['--key', `pkcs11:token=release;object=${name}`],
      ...['--module', '/usr/lib/softhsm/libsofthsm2.so'],
    ];
    beforeAll(() => {
      writeFileSync(env.SOFTHSM2_CONF, `directories.tokendir = ${folder}/tokens\n`);
      const softhsm = (...args: string[]): string =>
        tool('softhsm2-util', [...args, '--pin', env.RAUC_PKCS11_PIN], {
          cwd: folder,
          env: { ...process.env, ...env },
        });
      softhsm('--init-token', '--free', '--label', 'release', '--so-pin', '0000');
      softhsm('--import', 'own.key', '--token', 'release', '--label', 'own', '--id', '01');
      softhsm('--import', 'signer.key', '--token', 'release', '--label', 'signer', '--id', '02');
    });

    test.each([
      ['own', [], own],
      ['signer', ['--certificate', 'signer.crt', '--certificate', 'intermediate.crt'], root],
    ])('signs with the key %s, which stays there', async (name, more, trusted) => {
      const { read, ...result } = await sign([...flags(name), ...more], {
        env: { ...env, RAUC_PKCS11_PIN: `${env.RAUC_PKCS11_PIN}\r\n` },
      });
      expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
      expect(signedManifest(read(), trusted.certificate)).toContain('compatible=acme');
    });

    test('names a wrong PIN, a wrong key and a wrong module', async () => {
      await Promise.all([
        refusal(/refused the PIN/, flags('own'), { env: { ...env, RAUC_PKCS11_PIN: '9999' } }),
        refusal(/no such private key/, flags('none'), { env }),
        refusal(/pin-source is not read/, ['--key', 'pkcs11:object=own;pin-source=pin'], { env }),
        refusal(/cannot be loaded/, ['--key', 'pkcs11:object=own', '--module', 'own.crt'], { env }),
      ]);
    });
  });
});
