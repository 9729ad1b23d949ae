import { sourceDateEpoch } from '../plan/stage.js';
import type { Inventory } from './inventory.js';
import { packageUrl, serialOf } from './sbom.js';

/** The fixes of the bill of materials as an OpenVEX document, for the scanners that do not read them from CycloneDX. */
export function fixStatements({ name, components }: Inventory): string {
  const statements = components.flatMap((component) =>
    (component.fixes ?? []).map(({ id }) => ({
      vulnerability: { name: id },
      products: [{ '@id': packageUrl(component) }],
      status: 'fixed',
    })),
  );
  const document = {
    '@context': 'https://openvex.dev/ns/v0.2.0',
    '@id': serialOf(statements),
    author: name,
    timestamp: new Date(sourceDateEpoch * 1000).toISOString(),
    version: 1,
    statements,
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
