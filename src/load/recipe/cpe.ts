import { scalar } from '../../base/yaml/scalars.js';
import type { Shape } from '../../base/yaml/shape.js';

/** What the National Vulnerability Database calls a product. Each field is plain text, with no escapes. */
export interface Cpe {
  /** An application, an operating system or hardware. */
  part: string;
  vendor: string;
  product: string;
  /** Given only where the database spells the version otherwise than the recipe. */
  version?: string;
  update?: string;
}

function parseCpe(typed: string): Cpe | undefined {
  const rest = typed.toLowerCase().replace(/^cpe:(2\.3:|\/)(?=[aoh]:)/, '');
  if (!/^(\\[!-~]|[!-[\]-~])+$/.test(rest) || rest.startsWith('cpe:')) return undefined;
  const fields = [...`${rest}:`.matchAll(/((?:\\.|[^\\:])*):/g)].map(([, field = '']) =>
    field === '*' ? '' : field.replace(/\\(.)/g, '$1'),
  );
  const [part = '', vendor, product, version, update, ...others] =
    fields.length > 2 && /^[aoh]$/.test(fields[0] ?? '') ? fields : ['a', ...fields];
  if (!vendor || !product || others.some(Boolean)) return undefined;
  return { part, vendor, product, ...(version && { version }), ...(update && { update }) };
}

/** `VENDOR:PRODUCT`, or a name as the database prints it, up to its update. */
export const cpeShape: Shape<Cpe> = scalar(
  'VENDOR:PRODUCT, such as haxx:curl, or o:VENDOR:PRODUCT for an operating system',
  { type: 'string', pattern: '^[!-~]+:[!-~]+$' },
  parseCpe,
);

export const cveShape: Shape<string> = scalar(
  'the name of a vulnerability, such as CVE-2024-3094',
  { type: 'string', pattern: '^[Cc][Vv][Ee]-[0-9]{4}-[0-9]{4,}$' },
  (typed) => (/^CVE-\d{4}-\d{4,}$/i.test(typed) ? typed.toUpperCase() : undefined),
);

/** The database has no "v" before a version, and holds a date or a pre-release's name apart from it. */
function versionFields(release: string): [version: string, update?: string] {
  const bare = release.replace(/^v(?=\d)/i, '');
  const [, version, update] = /^(\d+(?:\.\d+)+)[-+~]((?:19|20)\d{6}|(?:alpha|beta|pre|rc)\d*)$/i.exec(bare) ?? [];
  return version ? [version, update] : [bare];
}

function escaped(field: string | undefined): string {
  return field
    ? field
        .replace(/[^!-~]/gu, '_')
        .toLowerCase()
        .replace(/[^\w.-]/g, '\\$&')
    : '*';
}

/** The formatted string of CPE 2.3 (NISTIR 7695, section 6.2) for this release of the product. */
export function cpeName({ part, vendor, product, version, update }: Cpe, release = ''): string {
  const [ownVersion, ownUpdate] = version ? [version] : versionFields(release);
  return `cpe:2.3:${[part, vendor, product, ownVersion, update ?? ownUpdate].map(escaped).join(':')}:*:*:*:*:*:*`;
}
