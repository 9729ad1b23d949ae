import { X509Certificate } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { attempt } from '../base/errors.js';
import { type Value, valuesIn } from './der.js';

/** RAUC's own limit. */
const largestSignature = 64 << 10;

/** The certificates of a CMS signature (RFC 5652, 5.1), the signer's first. */
function certificatesIn(signature: Buffer): X509Certificate[] {
  const [, wrapped] = valuesIn(valuesIn(signature)[0]?.content);
  const fields = valuesIn(valuesIn(wrapped?.content)[0]?.content);
  const listed = valuesIn(fields.find(({ tag }) => tag === 0xa0)?.content);
  const [, signerId] = valuesIn(valuesIn(fields.at(-1)?.content)[0]?.content);
  const [issuer, serial] = valuesIn(signerId?.content);
  const isSigner = ({ whole }: Value): boolean => [issuer, serial].every((each) => each && whole.includes(each.whole));
  const signer = listed.find(isSigner);
  const ordered = signer ? [signer, ...listed.filter((each) => each !== signer)] : [];
  return ordered.map(({ whole }) => new X509Certificate(whole));
}

/** What a RAUC bundle of the format "verity" says of itself. */
export interface BundleClaims {
  /** The signer's certificate, and then the others. A file that is no whole bundle has none. */
  signers: X509Certificate[];
  compatible?: string;
  version?: string;
}

/** The signature itself is not checked. */
export async function claimsOfBundle(bundle: string): Promise<BundleClaims> {
  const start = Math.max(0, statSync(bundle).size - largestSignature - 8);
  const tail = await buffer(createReadStream(bundle, { start }));
  // The last eight bytes are the length of the signature before them.
  const signature = attempt(() => tail.subarray(-8 - tail.readUInt32BE(tail.length - 4), -8)) ?? Buffer.alloc(0);
  // The signature holds the bundle's manifest, as text.
  const stated = (key: string): string | undefined => new RegExp(`\n${key}=(.*)`).exec(signature.toString())?.[1];
  const signers = attempt(() => certificatesIn(signature)) ?? [];
  return { signers, compatible: stated('compatible'), version: stated('version') };
}
