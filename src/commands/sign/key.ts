import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt, InputFailure, Interruption } from '../../base/errors.js';
import { isThere } from '../../base/system/files.js';
import { pathArgument } from '../../cli/manifest-argument.js';
import { pemOf, readCertificates } from '../../formats/certificates.js';
import { isEncrypted, kindFault } from '../../run/checks/signing-key.js';

export interface Key {
  /** What images/scripts/update/sign.sh reads. */
  input: string;
  /** The PKCS#11 module of a token. */
  module?: string;
}

export function readGivenCertificates(files: string[]): string {
  const pems = files.map((file) => {
    const certificates = readCertificates(attempt(() => readFileSync(file)) ?? Buffer.alloc(0));
    if (certificates.length > 0) return pemOf(certificates);
    throw new InputFailure(
      `--certificate: ${file.replace(/^(pkcs11:).*/, '$1…')} is no file with an X.509 certificate.`,
    );
  });
  return pems.join('');
}

/** Takes a secret from RAUC's own variable for it, or else from the user. */
async function ask(what: string, variable: string, signal: AbortSignal): Promise<string> {
  const set = process.env[variable];
  // A line end from a file would cost a token one of its few tries.
  if (set !== undefined) return set.replace(/[\r\n]+$/, '');
  if (!process.stdin.isTTY)
    throw new InputFailure(`there is no terminal on which to ask for ${what}. Set ${variable}.`);
  const { password } = await import('@clack/prompts');
  const typed = await password({ message: `Type ${what}`, output: process.stderr, signal });
  if (typeof typed === 'symbol') throw new Interruption();
  return typed ?? '';
}

async function openToken(address: string, named: string | undefined, signal: AbortSignal): Promise<Key> {
  const [unread] = /\b(pin-source|module-path|module-name)(?==)/.exec(address) ?? [];
  if (unread) throw new InputFailure(`--key: ${unread} is not read. Use --module, and RAUC_PKCS11_PIN or the prompt.`);
  const module = named ?? process.env.RAUC_PKCS11_MODULE;
  if (!module) throw new InputFailure("a token needs its maker's PKCS#11 module. Name that file with --module.");
  const pin = address.includes('pin-value=') ? '' : await ask("the token's PIN", 'RAUC_PKCS11_PIN', signal);
  // p11-kit looks for a bare name among the system's modules.
  return { input: `${address}\n${pin}\n`, module: isThere(module) ? resolve(module) : module };
}

async function openFile(file: string, signal: AbortSignal): Promise<Key> {
  const bytes = attempt(() => readFileSync(file));
  // What was typed may be the key itself.
  if (!bytes) throw new InputFailure('--key names no file that can be read, and does not start with "pkcs11:".');
  const passphrase = isEncrypted(bytes) ? await ask("the key's passphrase", 'RAUC_KEY_PASSPHRASE', signal) : undefined;
  const key = attempt(() => createPrivateKey({ key: bytes, passphrase }));
  if (!key && passphrase !== undefined) throw new InputFailure(`--key: that is not the passphrase of ${file}.`);
  const fault = key ? kindFault(key, ['rsa', 'ec']) : 'is no private key in PEM form.';
  if (!key || fault) throw new InputFailure(`--key: ${file} ${fault}`);
  return { input: key.export({ type: 'pkcs8', format: 'pem' }).toString() };
}

export function openKey(typed: string, module: string | undefined, signal: AbortSignal): Promise<Key> {
  if (/^pkcs11:.*$/.test(typed)) return openToken(typed, module, signal);
  if (module) throw new InputFailure('--module is for a token, whose --key starts with "pkcs11:".');
  return openFile(pathArgument(typed), signal);
}
