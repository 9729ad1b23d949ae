/** How many fields each type of key has, its name included: RFC 4253, 5656 and 8709, and OpenSSH's PROTOCOL.u2f. */
const fieldCounts: [RegExp, number][] = [
  [/^ssh-ed25519$/, 2],
  [/^(ssh-rsa|ecdsa-sha2-nistp\d+|sk-ssh-ed25519@openssh\.com)$/, 3],
  [/^sk-ecdsa-sha2-nistp256@openssh\.com$/, 4],
  [/^ssh-dss$/, 5],
];

/** Whether the Base64 of an SSH public key holds all of a key of this type. Each field has its length before it. */
export function isWholeKey(type: string, base64: string): boolean {
  const bytes = Buffer.from(base64, 'base64');
  const count = fieldCounts.find(([pattern]) => pattern.test(type))?.[1];
  if (count === undefined) return true;
  let end = 0;
  for (let field = 0; field < count; field++) {
    if (end + 4 > bytes.length) return false;
    end += 4 + bytes.readUInt32BE(end);
  }
  return end === bytes.length && bytes.toString('latin1', 4, 4 + bytes.readUInt32BE(0)) === type;
}
