import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import fc from 'fast-check';
import { chainFault } from '../../../src/formats/certificate-chain.js';
import { type Pair, pairOf } from '../../support/certificates.js';
import { folderWith } from '../../support/folders.js';

const ca = (more = '') => `basicConstraints=critical,CA:TRUE${more}`;
const unknown = '1.3.6.1.4.1.32473.1=critical,ASN1:NULL';

/** A chain from its root down to the signer, each with these extensions. */
function chainOf(kinds: string[][]): string[] {
  let issuer: Pair | undefined;
  return kinds.map((extensions, depth) => (issuer = pairOf(`level${depth}`, { issuer, extensions })).certificate);
}

function faultOf(pems: string[], trusted = 0) {
  const links = pems.map((pem, depth) => ({
    certificate: new X509Certificate(pem),
    isTrusted: depth === trusted,
    title: `level${depth}`,
  }));
  return chainFault(links.at(-1)!, links)?.text;
}

test.each([
  [[[ca(',pathlen:0')], [ca()], []], /^level0, which allows 0 CAs below it/],
  [[[ca()], ['basicConstraints=CA:FALSE'], []], /^level1, which is not that of a CA/],
  [[[ca()], [unknown]], /^level1, which has a critical extension/],
])('%j is refused, with the cause', (kinds, message) => expect(faultOf(chainOf(kinds))).toMatch(message));

test("for a signer below a trusted CA, the verdict is OpenSSL's", () => {
  const sound = [
    [ca()],
    [ca(',pathlen:1'), 'keyUsage=critical,keyCertSign'],
    [ca(), 'extendedKeyUsage=critical,codeSigning'],
  ];
  const doubtful = [
    [ca(',pathlen:0')],
    ['basicConstraints=CA:FALSE'],
    [ca(), unknown],
    [ca(), 'keyUsage=digitalSignature'],
  ];
  const chains = fc.array(fc.constantFrom(...sound, ...sound, ...doubtful), { minLength: 2, maxLength: 4 });
  const verdicts = new Set();
  fc.assert(
    fc.property(chains, fc.nat(1), (kinds, depth) => {
      const trusted = Math.min(depth, kinds.length - 2);
      const pems = chainOf(kinds);
      const cwd = folderWith({ trusted: pems[trusted]!, chain: pems.join(''), signer: pems.at(-1)! });
      const flags = ['-partial_chain', '-trusted', 'trusted', '-untrusted', 'chain', 'signer'];
      const isTrusted = spawnSync('openssl', ['verify', ...flags], { cwd }).status === 0;
      verdicts.add(isTrusted);
      expect(faultOf(pems, trusted) === undefined).toBe(isTrusted);
    }),
    { numRuns: 40 },
  );
  expect(verdicts.size).toBe(2);
});
