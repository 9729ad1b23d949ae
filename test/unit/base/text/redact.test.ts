import fc from 'fast-check';
import { redact, withoutLogin } from '../../../../src/base/text/redact.js';

const secret = fc.stringMatching(/^[a-z%/@:!+=.-]{0,12}$/).map((noise) => `X${noise}X`);

test('no password survives, whatever characters it holds', () => {
  fc.assert(
    fc.property(secret, fc.constantFrom('https', 'ssh', 'svn+ssh'), (password, scheme) => {
      const url = `${scheme}://me:${password}@example.org/a.git`;
      expect(redact(`fatal: unable to access '${url}': 403`)).toBe(
        `fatal: unable to access '${scheme}://***@example.org/a.git': 403`,
      );
      expect(withoutLogin(url)).toBe(`${scheme}://example.org/a.git`);
    }),
  );
});

test('a token in place of the user, or in the query, is hidden', () => {
  expect(redact('https://TOKEN@example.org/a?key=TOKEN: 404')).toBe('https://***@example.org/a?***: 404');
});

test.each(['https://example.org:8443/trunk@12', 'git@example.org:a/b.git', 'http://[::1]:80/@scope/a', 'file:///a@b'])(
  '%s holds no secret, and is left as it is',
  (url) => expect([redact(url), withoutLogin(url)]).toEqual([url, url]),
);
