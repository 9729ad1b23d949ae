// Whether a chain of certificates leads to a trusted one, as OpenSSL judges it on a device. Node has no call for that.
import type { X509Certificate } from 'node:crypto';
import { valuesIn } from './der.js';

export interface Link {
  certificate: X509Certificate;
  isTrusted: boolean;
  /** What a message calls it. */
  title: string;
}

export interface ChainFault {
  /** Starts with the title of the link that is at fault. */
  text: string;
  /** Its certificate, if no more is wrong than that the issuer of that is not among the links. */
  lacksIssuer?: X509Certificate;
}

/** Object identifiers, as DER has them, in hex. */
const [keyUsage, basicConstraints] = ['551d0f', '551d13'];
/** What OpenSSL's X509_supported_extension lets be critical. */
const supported =
  /^(551d(0f|11|13|1e|1f|20|21|24|25|36)|6086480186f8420101|2b06010505070(107|108|10e)|2b0601050507300105)$/;

/** RFC 5280, 4.1. */
function extensionsOf({ raw }: X509Certificate): { id: string; isCritical: boolean; value?: Buffer }[] {
  const [signed] = valuesIn(valuesIn(raw)[0]?.content);
  const [list] = valuesIn(valuesIn(signed?.content).find(({ tag }) => tag === 0xa3)?.content);
  return valuesIn(list?.content).map(({ content }) => {
    const fields = valuesIn(content);
    const isCritical = fields.length === 3 && fields[1]?.content[0] !== 0;
    return { id: fields[0]?.content.toString('hex') ?? '', isCritical, value: fields.at(-1)?.content };
  });
}

/** `below` counts the CAs between this link and the signer. It is -1 for the signer itself. */
function ownFault({ certificate, isTrusted }: Link, below: number, now?: number): string | undefined {
  const { validFrom, validTo, ca, subject, issuer } = certificate;
  if (now !== undefined && now > Date.parse(validTo))
    return `expired on ${validTo}. Devices refuse what it signs now. Renew it.`;
  if (now !== undefined && now < Date.parse(validFrom))
    return `is not valid before ${validFrom}. Check this machine's clock.`;
  const extensions = extensionsOf(certificate);
  if (extensions.some(({ id, isCritical }) => isCritical && !supported.test(id)))
    return 'has a critical extension that devices do not know. Have it issued without that.';
  if (below < 0) return undefined;

  const constraints = extensions.find(({ id }) => id === basicConstraints);
  const isOldRoot = extensions.length === 0 ? subject === issuer : extensions.some(({ id }) => id === keyUsage);
  if (!ca && !(isTrusted && !constraints && isOldRoot))
    return 'is not that of a CA, and so may issue no certificate. It needs "basicConstraints=CA:TRUE".';
  const limit = valuesIn(valuesIn(constraints?.value)[0]?.content).find(({ tag }) => tag === 2)?.content;
  const most = limit ? parseInt(limit.toString('hex'), 16) : Infinity;
  return below > most ? `allows ${most} CAs below it, by its "pathlen". Use a shorter chain.` : undefined;
}

/** The first fault, unless one of the choices has none. */
export const faultOfAll = <Fault>(faults: (Fault | undefined)[]): Fault | undefined =>
  faults.includes(undefined) ? undefined : faults[0];

/** Why a device would not trust `link`, given the `others` that may have issued it. Without `now`, dates do not count. */
export function chainFault(link: Link, others: Link[], now?: number, below = -1): ChainFault | undefined {
  const { certificate, title } = link;
  const isTrusted = others.some((each) => each.isTrusted && each.certificate.raw.equals(certificate.raw));
  const fault = ownFault({ ...link, isTrusted }, below, now);
  if (fault) return { text: `${title}, which ${fault}` };
  if (isTrusted) return undefined;

  // One that signed itself has no issuer, even if its key is that of a trusted one.
  const rest = certificate.verify(certificate.publicKey) ? [] : others.filter((other) => other !== link);
  const issuers = rest.filter(
    ({ certificate: issuer }) => certificate.checkIssued(issuer) && certificate.verify(issuer.publicKey),
  );
  if (issuers.length === 0) return { text: title, lacksIssuer: certificate };
  // A CA's certificate for its own next key does not make the chain longer.
  const next = below >= 0 && certificate.subject === certificate.issuer ? below : below + 1;
  return faultOfAll(issuers.map((issuer) => chainFault(issuer, rest, now, next)));
}
