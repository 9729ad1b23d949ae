import { readFileSync, statSync } from 'node:fs';
import { attempt } from '../../base/errors.js';
import type { Located } from '../../base/yaml/document.js';
import { localPath } from '../../base/yaml/scalars.js';
import { list, optional, orOff, refine, refuse, required, type Shape } from '../../base/yaml/shape.js';
import { pemOf, readCertificates } from '../../formats/certificates.js';
import { type Secret, secretShape } from '../recipe/secrets.js';

/** The path of a file of certificates. */
export interface CertificateFile extends Located<string> {
  /** Its certificates as PEM, and nothing else that it holds. Give stages this, and not the file. */
  pem: string;
}

/** What a device asks of the key that signs an output. */
export interface Trust {
  certificates: CertificateFile[];
  /** The certificates that lead from the key to a trusted one. */
  chain?: CertificateFile[];
  /** The kinds of key whose signatures it can check. */
  kinds: ('rsa' | 'ec')[];
  /** Whether it minds the certificates' dates and issuers, and not only their keys. */
  dated?: boolean;
}

/** A section of the manifest whose output is signed. */
export interface Signer extends Trust {
  section: string;
  /** The name of its key among a stage's secrets. */
  name: string;
  key?: Secret;
  /** How to build where the key cannot be had. */
  withoutKey?: string;
}

const mostBytes = 1 << 20;

const certificateFile: Shape<CertificateFile> = refine(localPath('file'), (file, at, problems) => {
  const bytes = attempt(() => (statSync(file.value).size > mostBytes ? Buffer.alloc(0) : readFileSync(file.value)));
  if (!bytes) return refuse(problems, at, `${file.value} cannot be read. Make the file readable.`);
  const certificates = readCertificates(bytes);
  if (bytes.includes('PRIVATE KEY-----')) {
    const remedy =
      certificates.length > 0
        ? 'Keep the certificate in a file of its own.'
        : 'Name its certificate here, and this file under "key".';
    return refuse(problems, at, `${file.value} holds a private key, and a certificate is public. ${remedy}`);
  }
  if (certificates.length > 0) return { ...file, pem: pemOf(certificates) };
  return refuse(
    problems,
    at,
    `${file.value} is no X.509 certificate in PEM or DER form. "embtk-docker keys" makes one.`,
  );
});

export const certificateFiles: Shape<CertificateFile[]> = refine(list(certificateFile), (files, at, problems) =>
  files.length > 0 || problems.length > 0 ? files : refuse(problems, at, 'name at least one certificate.'),
);

/** The keys of a section whose output is signed. */
export const signingFields = {
  certificate: required(certificateFiles, 'The certificate that devices trust, or a list of them.', [
    'cert',
    'certificates',
    'keyring',
  ]),
  key: optional(orOff(secretShape), 'The private key that signs, as a secret.', ['private-key']),
};
