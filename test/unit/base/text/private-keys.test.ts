import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { holdsPrivateKey } from '../../../../src/base/text/private-keys.js';

const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const ed = generateKeyPairSync('ed25519');
const pem = ed.privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();

function sshStrings(...strings: (string | Buffer)[]): Buffer {
  return Buffer.concat(strings.flatMap((text) => [Buffer.from([0, 0, 0, text.length]), Buffer.from(text)]));
}

test.each<[string, string | Buffer]>([
  ['PKCS #8', pem],
  ['PKCS #1', rsa.privateKey.export({ type: 'pkcs1', format: 'pem' })],
  ['a passphrase', rsa.privateKey.export({ type: 'pkcs1', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'word' })],
  ['the line ends of Windows', pem.replaceAll('\n', '\r\n')],
  ['a JSON string', JSON.stringify({ key: pem })],
  ['a C string', pem.replaceAll('\n', '\\n"\n    "')],
  ['base64 around it', `client-key-data: ${Buffer.from(pem).toString('base64')}\n`],
  ['UTF-16', Buffer.from(pem, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(pem, 'utf16le').swap16()],
  ['a program', Buffer.concat([Buffer.alloc(5000), Buffer.from(pem), Buffer.alloc(9)])],
  ['PKCS #8 as DER', ed.privateKey.export({ type: 'pkcs8', format: 'der' })],
  ['PKCS #1 as DER', rsa.privateKey.export({ type: 'pkcs1', format: 'der' })],
  ['SEC 1 as DER', ec.privateKey.export({ type: 'sec1', format: 'der' })],
  ["Dropbear's format", sshStrings('ssh-ed25519', randomBytes(64))],
])('a private key is recognised with %s', (_, key) => {
  expect(holdsPrivateKey(Buffer.from(key))).toBe(true);
});

test.each<[string, string | Buffer]>([
  ['an empty file', ''],
  ['a public key', rsa.publicKey.export({ type: 'spki', format: 'pem' })],
  ['a public key as DER', rsa.publicKey.export({ type: 'pkcs1', format: 'der' })],
  ["SSH's public key", sshStrings('ssh-ed25519', randomBytes(32))],
  ["a library's table of headers", `-----BEGIN RSA PRIVATE KEY-----\n\0${'ABCDEFGH'.repeat(8)}`],
  ['an example in a manual', '-----BEGIN PRIVATE KEY-----\n...\n-----END PRIVATE KEY-----\n'],
])('%s is not a private key', (_, text) => {
  expect(holdsPrivateKey(Buffer.from(text))).toBe(false);
});
