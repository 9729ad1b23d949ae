/**
 * Whether a file holds a private key. A header alone does not count, since every program that reads keys has the
 * headers' text in it: the key's own base64 has to follow.
 */

/** A line's end, also as a string in JSON or C writes it, with the quotes and indentation around it. */
const BREAK = String.raw`(?:[\s"']|\\[rn]?){1,200}`;
/** Such as `Proc-Type: 4,ENCRYPTED`, which may stand between the header and the key. */
const FIELD = String.raw`[A-Za-z-]{1,40}: [^\r\n\\]{0,200}`;
/** The shortest key, Ed25519's, is 64 characters long. */
const BASE64 = '[A-Za-z0-9+/]{40}';

const FORMS: readonly { readonly start: string; readonly pattern: RegExp }[] = [
  {
    // PEM, OpenSSH and OpenPGP.
    start: '-----BEGIN ',
    pattern: new RegExp(
      `^-----BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----${BREAK}(?:${FIELD}${BREAK}){0,4}${BASE64}`,
    ),
  },
  { start: 'Private-Lines: ', pattern: new RegExp(`^Private-Lines: \\d+${BREAK}${BASE64}`) },
  { start: 'AGE-SECRET-KEY-1', pattern: /^AGE-SECRET-KEY-1[0-9A-Z]{58}/ },
];

/** Enough for a header, its fields and the first line of the key. */
const WINDOW = 2048;

/** PKCS #8, PKCS #1 or SEC 1 in DER: one sequence that fills the file, and starts with a version and then a key. */
function isDerKey(bytes: Buffer): boolean {
  if (bytes.length < 48 || bytes[0] !== 0x30) return false;
  const first = bytes.readUInt8(1);
  const extra = first < 0x80 ? 0 : first - 0x80;
  if (first === 0x80 || extra > 2) return false;
  if (2 + extra + (extra ? bytes.readUIntBE(2, extra) : first) !== bytes.length) return false;
  return /^0201(?:0030..06|00028[12]|0104)/.test(bytes.toString('hex', 2 + extra, 8 + extra));
}

/** Dropbear's own format: SSH strings, of which a public key has at most three. Ed25519's has both halves in one. */
function isDropbearKey(bytes: Buffer): boolean {
  const strings: Buffer[] = [];
  for (let at = 0; at < bytes.length;) {
    if (at + 4 > bytes.length || strings.length > 8) return false;
    const end = at + 4 + bytes.readUInt32BE(at);
    if (end > bytes.length) return false;
    strings.push(bytes.subarray(at + 4, end));
    at = end;
  }
  const type = strings[0]?.toString('latin1', 0, 32) ?? '';
  if (type === 'ssh-ed25519') return strings[1]?.length === 64;
  if (type === 'ssh-dss') return strings.length > 5;
  return /^(?:ssh-rsa|ecdsa-sha2-nistp\d+)$/.test(type) && strings.length > 3;
}

function holdsTextKey(bytes: Buffer): boolean {
  for (const { start, pattern } of FORMS) {
    for (let at = bytes.indexOf(start); at >= 0; at = bytes.indexOf(start, at + 1)) {
      if (pattern.test(bytes.toString('latin1', at, at + WINDOW))) return true;
    }
  }
  return false;
}

/** How "-----BEGIN " starts in base64, as a kubeconfig has it, and in UTF-16 of either byte order. */
const ENCODINGS: readonly { readonly start: string; readonly decode: (text: string) => Buffer }[] = [
  { start: 'LS0tLS1CRUdJTi', decode: (text) => Buffer.from(text.replace(/\\[rn]/g, ''), 'base64') },
  { start: [...'-----BEGIN '].join('\0'), decode: (text) => Buffer.from(text.replaceAll('\0', ''), 'latin1') },
];

export function holdsPrivateKey(bytes: Buffer): boolean {
  for (const { start, decode } of ENCODINGS) {
    for (let at = bytes.indexOf(start); at >= 0; at = bytes.indexOf(start, at + 1)) {
      if (holdsTextKey(decode(bytes.toString('latin1', at, at + WINDOW)))) return true;
    }
  }
  return holdsTextKey(bytes) || isDerKey(bytes) || isDropbearKey(bytes);
}
