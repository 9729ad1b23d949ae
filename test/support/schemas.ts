import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { checkout } from './cli.js';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const errorsOf = (validate) => (data) =>
  validate(data) ? [] : validate.errors.map((each) => `${each.instancePath} ${each.message}`);

/** A function that lists what the schema of manifests or of recipes finds wrong with some data. */
export function ownSchema(name) {
  return errorsOf(new Ajv({ strictTypes: false }).compile(read(`${checkout}schemas/${name}.schema.json`)));
}

/** The same for CycloneDX's official schema. */
export function cycloneDxSchema() {
  const library = createRequire(import.meta.url).resolve('@cyclonedx/cyclonedx-library/package.json');
  const official = (name) => read(join(dirname(library), 'res/schema', `${name}.SNAPSHOT.schema.json`));
  const ajv = addFormats(new Ajv({ strict: false }));
  // Every URI is an IRI, so this is the stricter test.
  ajv.addFormat('iri-reference', ajv.formats['uri-reference']).addFormat('idn-email', ajv.formats.email);
  for (const name of ['spdx', 'jsf-0.82'])
    ajv.addSchema(official(name), `http://cyclonedx.org/schema/${name}.SNAPSHOT.schema.json`);
  return errorsOf(ajv.compile(official('bom-1.6')));
}
