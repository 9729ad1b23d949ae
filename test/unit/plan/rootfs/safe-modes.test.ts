import { execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'yaml';
import { hardLinkCalls, safeModesCall } from '../../../../src/plan/rootfs/safe-modes.js';
import { checkout } from '../../../support/cli.js';
import { folderWith } from '../../../support/folders.js';
import { projectOf, target } from '../../../support/projects.js';

const scripts = join(checkout, 'images/scripts/rootfs');
const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const curve = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const pem = curve.privateKey.export({ type: 'pkcs8', format: 'pem' });
const publicPem = rsa.publicKey.export({ type: 'spki', format: 'pem' });
const wrapped = (text) => Buffer.from(text).toString('base64');
const locked = { cipher: 'aes-128-cbc', passphrase: 'word' };
const field = (bytes) => Buffer.concat([Buffer.from([0, 0, 0, bytes.length]), Buffer.from(bytes)]);
const wire = (kind, ...lengths) =>
  Buffer.concat([kind, ...lengths.map((length) => Buffer.alloc(length, 7))].map(field));

test('private keys are told from public ones and from talk of keys, by their content', () => {
  const keys = {
    'pkcs8.pem': pem,
    'crlf.pem': pem.toString().replaceAll('\n', '\r\n'),
    'locked.pem': rsa.privateKey.export({ type: 'pkcs1', format: 'pem', ...locked }),
    'after-certificates': `${'A'.repeat(64)}\n`.repeat(900) + pem.toString(),
    kubeconfig: `client-certificate-data: ${wrapped(publicPem)}\nclient-key-data: ${wrapped(pem)}\nuser: a\n`,
    'folded.b64': wrapped(pem).replace(/.{76}/g, '$&\n'),
    'utf-16le.pem': Buffer.from(`\ufeff${pem}`, 'utf16le'),
    'utf-16be.pem': Buffer.from(pem, 'utf16le').swap16(),
    'account.json': JSON.stringify({ private_key: pem }),
    'web-key.json': JSON.stringify(curve.privateKey.export({ format: 'jwk' })),
    'pkcs1.der': rsa.privateKey.export({ type: 'pkcs1', format: 'der' }),
    'pkcs8.der': rsa.privateKey.export({ type: 'pkcs8', format: 'der' }),
    'locked.der': rsa.privateKey.export({ type: 'pkcs8', format: 'der', ...locked }),
    'sec1.der': curve.privateKey.export({ type: 'sec1', format: 'der' }),
    'dropbear-ed25519': wire('ssh-ed25519', 64),
    'dropbear-rsa': wire('ssh-rsa', 3, 129, 128, 65, 65),
    'wg0.conf': `[Interface]\nPrivateKey = ${randomBytes(32).toString('base64')}\n`,
    privatekey: `${randomBytes(32).toString('base64')}\n`,
  };
  const folder = folderWith({
    ...keys,
    'public.pem': publicPem,
    'public.b64': wrapped(publicPem),
    'public-utf-16.pem': Buffer.from(publicPem, 'utf16le'),
    'public.der': rsa.publicKey.export({ type: 'spki', format: 'der' }),
    'public.json': JSON.stringify(curve.publicKey.export({ format: 'jwk' })),
    'public-ed25519': wire('ssh-ed25519', 32),
    publickey: `${randomBytes(32).toString('base64')}\n`,
    'parser.py': 'start = "-----BEGIN PRIVATE KEY-----"\nend = "-----END PRIVATE KEY-----"\n',
    'library.so': `\x7fELF\0${pem.toString()}`,
  });
  const making = `ssh-keygen -qt ed25519 -N '' -f ssh
    openssl req -x509 -key pkcs8.pem -subj /CN=a -outform der -out certificate.der
    openssl x509 -inform der -in certificate.der -out certificate.pem
    openssl pkcs12 -export -passout pass: -in certificate.pem -inkey pkcs8.pem -out both.p12
    openssl pkcs12 -export -passout pass: -in certificate.pem -nokeys -out trusted.p12`;
  execFileSync('sh', ['-ec', making], { cwd: folder });
  const found = execFileSync('perl', [join(scripts, 'private-keys.pl'), folder], { encoding: 'utf8' });
  expect(found.split('\0').slice(0, -1)).toEqual(
    [...Object.keys(keys), 'ssh', 'both.p12'].map((name) => `/${name}`).sort(),
  );
});

/** The mode and owner that a file ends with, or the failure. `before` is shell, with the file as $1. */
function settled(path, before, rootfs = '{}') {
  const folder = folderWith({ [path]: pem });
  const project = projectOf(`${target}rootfs: ${rootfs}\n`);
  const tree = { folder, table: 'rootfs.permissions', permissions: project.rootfs.permissions };
  const call = safeModesCall(project, tree).map((word) => word.replace(/^\/stage/, scripts));
  const script = `chmod -R u=rwX,go=rX . && ${before} && (shift && "$@" >/dev/null) && stat -c '%a %u:%g' "$1"`;
  const { stdout, stderr } = spawnSync('fakeroot', ['sh', '-c', script, 'sh', path, ...call], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, FAKEROOTDONTTRYCHOWN: '1' },
  });
  return (stdout + stderr).trim();
}

const withUser = '{ users: [app] }';
const hashes = `echo 'root:$6$salt$${'a'.repeat(86)}:1::::::' >"$1"`;
const stating = (mode) => `{ permissions: { /a: { mode: '${mode}' } } }`;

test.each([
  ['a key where only root runs programs', 'a', 'true', '{}', '600 0:0'],
  ["SSH's host key", 'etc/ssh/a', 'chgrp 5 "$1"', withUser, '600 0:5'],
  ["a user's key", 'a', 'chown 1000:1000 a', withUser, '600 1000:1000'],
  ["a group's key", 'a', 'chgrp 5 a', withUser, '640 0:5'],
  ["a key in a group's folder", 'b/c/a', 'chgrp 5 b && chmod 750 b', withUser, '640 0:5'],
  ['a sample key', 'a', 'true', '{ sample-keys: [/a] }', '644 0:0'],
  ["the shadow file's backup", 'etc/shadow-', hashes, withUser, '600 0:0'],
  ["a group's gshadow", 'etc/gshadow', 'echo a:x:: >"$1" && chgrp 42 "$1"', withUser, '640 0:42'],
  ['a copy of the shadow file elsewhere', 'data/shadow.bak', hashes, withUser, '600 0:0'],
  ['a file that only has such a name', 'etc/shadow.conf', 'echo a:b: >"$1"', withUser, '644 0:0'],
  ['a setuid file', 'a', 'echo x >a && chmod 4777 a', '{}', '4755 0:0'],
  ['a setgid file', 'a', 'echo x >a && chmod 2757 a', '{}', '2755 0:0'],
  ['any other file that all may write', 'a', 'echo x >a && chmod 666 a', '{}', '666 0:0'],
])('%s gets a safe mode', (_, path, before, rootfs, expected) => {
  expect(settled(path, before, rootfs)).toBe(expected);
});

test.each([
  ['a key that a user may need', 'true', withUser, `"/a: { mode: '0600', owner: root }" under "rootfs.permissions"`],
  ['a permission that opens a key', 'true', stating('0644'), `Write "/a: { mode: '0600' }"`],
  ['a permission that opens a setuid file', 'echo x >a && chmod 4777 a', stating('4777'), `"/a: { mode: '4755' }"`],
])('%s is refused, with the line to write', (_, before, rootfs, line) => {
  expect(settled('a', before, rootfs)).toContain(line);
});

test('a permission that opens the shadow file is refused', () => {
  const rootfs = "{ permissions: { /etc/shadow: { mode: '0666' } } }";
  expect(settled('etc/shadow', `${hashes} && chmod 666 "$1"`, rootfs)).toContain(`"/etc/shadow: { mode: '0600' }"`);
});

test('the line for a name that YAML would misread is quoted', () => {
  expect(settled('my key: #1.pem', 'true', withUser)).toContain(`"'/my key: #1.pem': { mode: '0600', owner: root }"`);
});

test('any path in a line to paste reads back as itself, as a key and in a list', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a ä:#,[]{}\'"\\*&\t\n'), minLength: 1 });
  const property = fc.property(name, (each) => {
    const path = `/${each}`;
    const text = execFileSync('perl', [join(scripts, 'yaml-text.pl'), path], { encoding: 'utf8' });
    expect(parse(`${text}: [${text}]`)).toEqual({ [path]: [path] });
  });
  fc.assert(property, { numRuns: 40 });
});

test.each([
  ["/a: { mode: '4755' }, /d/b: { mode: '0700' }", "/a (mode: '4755') and /d/b (mode: '0700') are hard links"],
  ["/a: { mode: '4755' }, /d/b: { owner: 5 }", "/a (mode: '4755') and /d/b (owner: 5) are hard links"],
  ['/a: { owner: 0 }, /d: { owner: 5, recursive: true }', '/a (owner: 0) and /d/b (owner: 5) are hard links'],
  ["/a: { mode: '0700' }, /d/b: { mode: '700' }", ''],
  ["/a: { mode: '0700' }, /d: { owner: 5, mode: '0750', recursive: true }", ''],
  ["/a: { mode: '0700' }, /c: { mode: '0644' }", ''],
])('two names of one file, with the permissions %s', (table, words) => {
  const folder = folderWith({ 'd/b': '', c: '' });
  execFileSync('ln', ['d/b', 'a'], { cwd: folder });
  const { permissions } = projectOf(`${target}rootfs: { permissions: { ${table} } }\n`).rootfs;
  const [[program, , ...rest]] = hardLinkCalls({ folder, table: 'rootfs.permissions', permissions });
  const { status, stderr } = spawnSync(program, [join(scripts, 'hard-links.pl'), ...rest], { encoding: 'utf8' });
  expect([status, stderr]).toEqual(words ? [1, expect.stringContaining(words)] : [0, '']);
});
