/** `EPOCH:UPSTREAM-REVISION`, of which only the middle is required. */
function partsOf(version: string): [string, string, string] {
  const [, epoch = '', upstream = '', revision = ''] = /^(?:(\d+):)?(.*?)(?:-([^-]*))?$/s.exec(version) ?? [];
  return [epoch, upstream, revision];
}

/** A tilde comes before the end of the text, and letters before other signs. */
function rank(sign: string | undefined): number {
  if (sign === undefined) return 0;
  return sign === '~' ? -1 : sign.charCodeAt(0) + (/[a-z]/i.test(sign) ? 0 : 256);
}

function comparePart(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((part) => [...part.matchAll(/(\D*)(\d*)/g)]);
  for (let run = 0; run < Math.max(left.length, right.length); run++) {
    const [[, textA = '', numberA = ''], [, textB = '', numberB = '']] = [left[run] ?? [], right[run] ?? []];
    for (let at = 0; at < Math.max(textA.length, textB.length); at++) {
      if (textA[at] !== textB[at]) return rank(textA[at]) - rank(textB[at]);
    }
    if (BigInt(numberA) !== BigInt(numberB)) return BigInt(numberA) < BigInt(numberB) ? -1 : 1;
  }
  return 0;
}

/** The order of deb-version(7). */
export function compareDebianVersions(a: string, b: string): number {
  const right = partsOf(b);
  return partsOf(a).reduce((order, part, index) => order || comparePart(part, right[index] ?? ''), 0);
}

/** The project's own version within Debian's: 1.3.1 in `1:1.3.dfsg+really1.3.1-1`. */
export function upstreamVersion(debian: string): string {
  return partsOf(debian)[1]
    .replace(/^.*\+really\.?/, '')
    .replace(/[+~.-](dfsg|ds|repack)(?![a-z]).*$/, '');
}

/** Whether `full` is `stated`, or begins with its parts, as 5.4.7 does with 5.4. The separators may differ. */
export function isVersionOf(full: string, stated: string): boolean {
  const dotted = (version: string): string => `${version.replace(/^v(?=\d)/, '').replace(/[+~_-]/g, '.')}.`;
  return dotted(full).startsWith(dotted(stated));
}
