import { createPrivateKey, type X509Certificate } from 'node:crypto';
import { readCertificates } from '../../formats/certificates.js';
import { claimsOfBundle } from '../../formats/rauc-bundle.js';
import type { Project } from '../../load/project/project.js';
import { bootSigner, signingKeyInputs } from '../../plan/signing.js';
import { readSecret } from '../inputs/secrets.js';

/** A bundle that waits for `sign` has only a throwaway certificate, which says so. */
export const isThrowaway = (signer?: X509Certificate): boolean => signer?.subject.startsWith('CN=UNSIGNED') ?? false;

/** As `Signing.signers`. */
export async function signersIn(bundle: string): Promise<string[] | undefined> {
  const found = (await claimsOfBundle(bundle)).signers;
  return found[0] && !isThrowaway(found[0]) ? found.map(String) : undefined;
}

/** Which of the certificates of `verified-boot` belongs to its key. Ask only after a build that has needed that key. */
export function bootSigners(project: Project, verifiedBoot: NonNullable<Project['verifiedBoot']>): string[] {
  const keys = Object.values(signingKeyInputs(project, bootSigner(verifiedBoot))).map((each) =>
    createPrivateKey(readSecret(each)),
  );
  const listed = verifiedBoot.certificates.flatMap(({ pem }) => readCertificates(Buffer.from(pem)));
  return listed.filter((each) => keys.some((key) => each.checkPrivateKey(key))).map(String);
}
