// Whether a device with one release would take what a later one is signed with.
import { X509Certificate } from 'node:crypto';
import { type ChainFault, chainFault, type Link } from '../../formats/certificate-chain.js';
import type { Release } from '../../run/release/release.js';
import type { Findings, Obstacle } from './findings.js';

const nothing: Findings = { obstacles: [], unknown: [] };
const obstacle = (kind: Obstacle['kind'], message: string): Findings => ({
  obstacles: [{ kind, message }],
  unknown: [],
});
const unsettled = (message: string): Findings => ({ obstacles: [], unknown: [message] });

const parsed = (pems: string[]): X509Certificate[] => pems.map((pem) => new X509Certificate(pem));

/** Two certificates often have one subject, so the start of the fingerprint follows it. */
const named = (certificates: X509Certificate[]): string =>
  certificates
    .map(({ subject = '', fingerprint256 }) => `"${subject.replaceAll('\n', ', ')}" (${fingerprint256.slice(0, 11)})`)
    .join(', ');

function faultOf(
  signer: X509Certificate,
  chain: X509Certificate[],
  trusted: X509Certificate[],
): ChainFault | undefined {
  const linkOf = (certificate: X509Certificate): Link => ({
    certificate,
    isTrusted: trusted.includes(certificate),
    title: named([certificate]),
  });
  return chainFault(linkOf(signer), [...trusted, ...chain].map(linkOf));
}

function signerFindings(old: NonNullable<Release['update']>, now: NonNullable<Release['update']>): Findings {
  const trusted = parsed(old.trusted);
  const remedy = 'To change keys, first ship a release that lists both certificates and is signed with the old key.';
  const refusal = (what: string): Findings =>
    obstacle('certificate', `${what}, but the old release trusts only ${named(trusted)}. ${remedy}`);
  const [signer, ...chain] = parsed(now.signers ?? []);
  if (signer) {
    const fault = faultOf(signer, chain, trusted);
    if (fault?.lacksIssuer) return refusal(`the bundle is signed by ${named([signer])}`);
    return fault ? obstacle('certificate', `the bundle's signature needs ${fault.text}`) : nothing;
  }
  const listed = parsed(now.trusted);
  const usable = listed.filter((each) => !faultOf(each, listed, trusted));
  if (usable.length === 0) return refusal(`the bundle is to be signed by ${named(listed)}`);
  if (usable.length === listed.length) return nothing;
  return unsettled(`The new bundle's signer is not known. The old release takes only ${named(usable)}.`);
}

export function bundleTrust({ update: old }: Release, { update: now }: Release): Findings {
  if (old === null && now) return obstacle('update', 'the old release has no "update", so it takes no bundle.');
  if (old && now === null) return obstacle('update', 'the new release has no "update", so it has no bundle.');
  if (!old || !now) return nothing;
  const { obstacles, unknown } = signerFindings(old, now);
  if (old.compatible === now.compatible) return { obstacles, unknown };
  const remedy = `For the same product, write "compatible: ${old.compatible}" under "update".`;
  const message = `"compatible" was ${old.compatible} and is ${now.compatible}. ${remedy}`;
  return { obstacles: [{ kind: 'compatible', message }, ...obstacles], unknown };
}

/** An update never replaces the bootloader, which holds the keys and no certificate. */
export function bootTrust({ verifiedBoot: old }: Release, { verifiedBoot: now }: Release): Findings {
  if (old === null && now)
    return obstacle(
      'verified-boot',
      'the old release has no "verified-boot", and an update does not replace its bootloader.',
    );
  if (old && now === null)
    return obstacle(
      'verified-boot',
      'the new release has no "verified-boot", and the old bootloader starts nothing unsigned.',
    );
  if (!old || !now) return nothing;
  const [trusted, possible] = [parsed(old.trusted), parsed(now.signers ?? now.trusted)];
  const usable = possible.filter(({ publicKey }) => trusted.some((each) => each.publicKey.equals(publicKey)));
  if (usable.length === possible.length) return nothing;
  if (usable.length > 0)
    return unsettled(`The new kernel's signer is not known. The old bootloader takes only ${named(usable)}.`);
  const remedy = 'An update does not replace the bootloader, so keep its key.';
  return obstacle(
    'verified-boot',
    `the old bootloader has the key of ${named(trusted)}, and not of ${named(possible)}. ${remedy}`,
  );
}
