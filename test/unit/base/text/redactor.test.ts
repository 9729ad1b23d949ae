import fc from 'fast-check';
import { redacted, Redactor } from '../../../../src/base/text/redactor.js';

const bytes = (texts) => texts.map((text) => Buffer.from(text));

test('a secret is hidden without its line end, and each line of a key by itself', () => {
  const secrets = bytes(['pä$$word\n', '{\r\n  first line\r\n  second line\r\n}\r\n']);
  expect(redacted('a pä$$word; { second line }\n+ first line\npä$$', secrets)).toBe('a ***; { *** }\n+ ***\npä$$');
});

test('output that cannot begin a secret is not held back', () => {
  expect(new Redactor(bytes(['token'])).write(Buffer.from('waiting\nto')).toString()).toBe('waiting\n');
});

test('wherever a log is cut, exactly the bytes of secrets are hidden, even of those that overlap', () => {
  const text = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'abc'), minLength, maxLength });
  fc.assert(
    fc.property(fc.array(text(1, 5), { maxLength: 3 }), fc.array(text(0, 6)), (secrets, chunks) => {
      const log = chunks.join('');
      const marked = [...log];
      for (const secret of secrets) {
        for (let at = 0; at < log.length; at++)
          if (log.startsWith(secret, at)) marked.fill('*', at, at + secret.length);
      }
      const redactor = new Redactor(bytes(secrets));
      const shown = [...bytes(chunks).map((chunk) => redactor.write(chunk)), redactor.end()].join('');
      expect(shown).toBe(marked.join('').replace(/\*+/g, '***'));
    }),
    { numRuns: 2000, seed: 1 },
  );
});
