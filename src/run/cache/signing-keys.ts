// Reads the Ed25519 keys that sign a registry cache's entries. No message shows the text of a key.
import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt, errorCode, InputFailure } from '../../base/errors.js';
import { digestOf } from '../../base/system/digest.js';

export interface PublicKey {
  /** The SHA-256 of the key in DER. */
  id: string;
  publicKey: KeyObject;
}

export interface SigningKey extends PublicKey {
  privateKey: KeyObject;
  /** Where it was read from, unless it was given as text. */
  file?: string;
}

interface Pem {
  /** What a message calls it. */
  name: string;
  file?: string;
  blocks: { label: string; der: Buffer }[];
}

const remedy = '"embtk-docker keys" makes a pair: cache.key signs, and cache.pub is the one to trust.';

/** `given` is PEM text or the name of a file. CI services may turn its line ends into spaces, or into "\n" as typed. */
function readPem(given: string, setting: string): Pem {
  const file = given.includes('-----') ? undefined : resolve(given.trim());
  let text = given;
  try {
    if (file) text = readFileSync(file, 'latin1').replaceAll('\0', '');
  } catch (error) {
    // The value may be a key that has lost its header. Base64 has no dot.
    const fault = /\.\w+$/.test(given) ? `cannot read ${file}` : 'the value is neither PEM text nor the name of a file';
    throw new InputFailure(`${setting}: ${fault} (${errorCode(error)}). ${remedy}`);
  }
  // A key that is commented out is no longer trusted.
  const whole = text.replace(/\\[rn]/g, '\n');
  if (!file && /^[^\n]*#[^\n]*-----BEGIN[^\n]*$/.test(whole.trim()))
    throw new InputFailure(`${setting} has lost its line ends, so a comment hides a key. Leave the comments out.`);
  const lines = whole.replace(/#.*/g, '');
  const blocks = [...lines.matchAll(/-----BEGIN ([A-Z ]+)-----([^-]*)/g)].map(([, label = '', base64 = '']) => ({
    label,
    der: Buffer.from(base64, 'base64'),
  }));
  return { name: `${setting}: ${file ?? 'the value'}`, file, blocks };
}

function identified(publicKey: KeyObject): PublicKey {
  return { id: digestOf(publicKey.export({ type: 'spki', format: 'der' })), publicKey };
}

/** Every key of a file or text. `setting` is the flag or variable that gave it. */
export function readPublicKeys(given: string, setting: string): PublicKey[] {
  // Trusting every entry because a variable came out empty would defeat the purpose.
  if (!given.trim()) throw new InputFailure(`${setting} is empty. Give it the public keys to trust, or leave it out.`);
  const { name, blocks } = readPem(given, setting);
  if (blocks.length === 0) throw new InputFailure(`${name} holds no public key in PEM. ${remedy}`);
  return blocks.map(({ label, der }) => {
    if (label.includes('PRIVATE')) throw new InputFailure(`${name} holds a private key. ${remedy}`);
    const key = attempt(() => createPublicKey({ key: der, format: 'der', type: 'spki' }));
    if (key?.asymmetricKeyType === 'ed25519') return identified(key);
    throw new InputFailure(`${name} holds something that is not a whole Ed25519 public key. ${remedy}`);
  });
}

export function readSigningKey(given: string, setting: string): SigningKey {
  const { name, file, blocks } = readPem(given, setting);
  const [block, ...more] = blocks.filter(({ label }) => label.includes('PRIVATE'));
  if (!block || more.length > 0) {
    throw new InputFailure(`${name} holds ${block ? 'more than one' : 'no'} private key in PEM. ${remedy}`);
  }
  if (block.label.startsWith('ENCRYPTED')) {
    throw new InputFailure(`${name} needs a passphrase. Give the text that "openssl pkey -in FILE" prints.`);
  }
  const privateKey = attempt(() => createPrivateKey({ key: block.der, format: 'der', type: 'pkcs8' }));
  if (privateKey?.asymmetricKeyType !== 'ed25519') {
    throw new InputFailure(`${name} is not a whole Ed25519 key in PKCS #8. ${remedy}`);
  }
  return { ...identified(createPublicKey(privateKey)), privateKey, file };
}
