import { piecesOfTar } from '../../formats/tar/tar-search.js';
import { BuildFailure } from '../../base/errors.js';
import { linesOfSecret, redacted } from '../../base/text/redactor.js';

export interface KnownSecret {
  name: string;
  bytes: Buffer;
}

/** A secret that is shorter than this turns up by chance in programs. */
export const distinctiveBytes = 8;

const privateKeyBlock = /(?<=PRIVATE KEY-----)[^]*?(?=-----END [A-Z0-9 ]*PRIVATE KEY)/g;

/**
 * Makes a test for a copy of a secret. It looks for every line separately, so that other line ends or quotes hide
 * nothing. All must be found, so a certificate that shares a file with its key may still be installed.
 */
export function copyTest(secret: Buffer): (bytes: Buffer) => boolean {
  const text = secret.toString('latin1');
  const forms = [text, ...(text.match(privateKeyBlock) ?? [])]
    .map((form) => linesOfSecret(form).map((line) => Buffer.from(line, 'latin1')))
    .filter((lines) => lines.length > 0);
  return (bytes) => forms.some((lines) => lines.every((line) => bytes.includes(line)));
}

/** Throws a BuildFailure if a stage's result holds one of its secrets, in a file or in a name. */
export async function refuseSecretCopies(stage: string, archive: string, secrets: KnownSecret[]): Promise<void> {
  const tests = secrets.map((secret) => ({ ...secret, isIn: copyTest(secret.bytes) }));
  for await (const { path, target, bytes } of piecesOfTar(archive)) {
    const found = tests.find(({ isIn }) => isIn(bytes) || isIn(Buffer.from(`${path}\0${target}`)));
    if (!found) continue;
    const shown = redacted(
      `/${path}`,
      secrets.map((secret) => secret.bytes),
    );
    const chance = found.bytes.length < distinctiveBytes ? ' So short a secret may also be there by chance.' : '';
    throw new BuildFailure(
      `The result of ${stage} is not kept: ${shown} holds the secret ${found.name}. Results are cached and shared, ` +
        `so install only what is made with a secret, such as a signature.${chance}`,
    );
  }
}
