import { sourceDateEpoch } from '../../plan/stage.js';
import type { Inventory } from './inventory.js';
import { packageUrl, serialOf } from './sbom.js';

/**
 * The fixes of the bill of materials as an OpenVEX document, for the scanners that do not read them from CycloneDX.
 * With no fix there is no document, since OpenVEX requires a statement.
 */
export function fixStatements({ name, digest, components }: Inventory): string | undefined {
  const statements = components.flatMap((component) =>
    (component.fixes ?? []).map(({ id }) => ({
      vulnerability: { name: id },
      products: [{ '@id': packageUrl(component) }],
      status: 'fixed',
    })),
  );
  if (statements.length === 0) return undefined;
  const document = {
    '@context': 'https://openvex.dev/ns/v0.2.0',
    '@id': serialOf({ name, digest, statements }),
    author: name,
    timestamp: new Date(sourceDateEpoch * 1000).toISOString(),
    version: 1,
    statements,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
