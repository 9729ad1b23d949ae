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

/**
 * The certificates that a RAUC bundle says it is signed with, the signer's first. The signature itself is not checked.
 * A file that is no whole bundle has none.
 */
export async function signersOfBundle(bundle: string): Promise<X509Certificate[]> {
  const start = Math.max(0, statSync(bundle).size - largestSignature - 8);
  const tail = await buffer(createReadStream(bundle, { start }));
  // The last eight bytes are the length of the signature before them.
  return attempt(() => certificatesIn(tail.subarray(-8 - tail.readUInt32BE(tail.length - 4), -8))) ?? [];
}
