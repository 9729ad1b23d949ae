import { createPrivateKey, type KeyObject } from 'node:crypto';
import { attempt } from '../../base/errors.js';
import { type ChainFault, chainFault, faultOfAll, type Link } from '../../formats/certificate-chain.js';
import { readCertificates } from '../../formats/certificates.js';
import type { CertificateFile, Signer, Trust } from '../../load/manifest/signing.js';

const leastRsaBits = 2048;

export const isEncrypted = (key: Buffer): boolean => /BEGIN ENCRYPTED |Proc-Type: 4,ENCRYPTED/.test(key.toString());

/** Completes "the key …", if a device could not check its signatures, or they would be too weak. */
export function kindFault(
  { asymmetricKeyType, asymmetricKeyDetails }: KeyObject,
  kinds: Trust['kinds'],
): string | undefined {
  const remedy = '"embtk-docker keys" makes one that serves.';
  if (!kinds.some((kind) => kind === asymmetricKeyType))
    return `is of the kind ${asymmetricKeyType}, and a device checks only ${kinds.map((kind) => kind.toUpperCase()).join(' and ')}. ${remedy}`;
  const bits = asymmetricKeyDetails?.modulusLength ?? leastRsaBits;
  return bits < leastRsaBits ? `has ${bits} bits, and needs ${leastRsaBits} or more. ${remedy}` : undefined;
}

const linksIn = (files: CertificateFile[], isTrusted: boolean): Link[] =>
  files.flatMap(({ value: title, pem }) =>
    readCertificates(Buffer.from(pem)).map((certificate) => ({ title, certificate, isTrusted })),
  );

function distrust({ text, lacksIssuer }: ChainFault): string {
  if (!lacksIssuer) return `needs ${text}`;
  const issuer = lacksIssuer.issuer.replaceAll('\n', ', ');
  return `needs ${text}, whose issuer is in neither "certificate" nor "chain". Add the certificate of "${issuer}".`;
}

/** Completes "the key …", if it cannot sign for devices that trust these certificates. It repeats nothing of the key. */
export function signingKeyFault(bytes: Buffer, signer: Signer, now = Date.now()): string | undefined {
  const { certificates, chain = [], kinds, dated } = signer;
  if (isEncrypted(bytes))
    return 'is encrypted, and a build asks for no passphrase. Decrypt it into a variable, and write "key: { env: NAME }".';
  const key = attempt(() => createPrivateKey(bytes));
  if (!key) {
    return readCertificates(bytes).length > 0
      ? 'is a certificate. Name its private key here.'
      : 'is no private key in PEM form, which has a line such as "-----BEGIN PRIVATE KEY-----", and keeps its line ends.';
  }
  const known = [...linksIn(certificates, true), ...linksIn(chain, false)];
  const own = known.filter(({ certificate }) => certificate.checkPrivateKey(key));
  if (own.length === 0) {
    const files = [...new Set(known.map(({ title }) => title))].join(', ');
    const ofCa =
      known.some(({ certificate }) => certificate.ca) && dated ? ' If a CA issued it, put that under "chain".' : '';
    return `matches no certificate in ${files}, so no device would take what it signs. Name the key's own certificate.${ofCa}`;
  }
  const fault = dated ? faultOfAll(own.map((each) => chainFault(each, known, now))) : undefined;
  return kindFault(key, kinds) ?? (fault && distrust(fault));
}
