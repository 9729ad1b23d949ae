import fc from 'fast-check';
import { parseForward, parseScreen, PortForwarder } from '../../../../src/commands/run/ports.js';

test('any two ports are read back', () => {
  const port = fc.integer({ min: 1, max: 65535 });
  fc.assert(
    fc.property(fc.constantFrom('', '127.0.0.1:'), port, port, (address, host, target) => {
      expect(parseForward(`${address}${host}:${target}`)).toEqual({ host, target });
    }),
  );
  expect(parseForward('8080')).toEqual({ host: 8080, target: 8080 });
});

test.each(['', 'ssh', '22:0', '70000:22', '0.0.0.0:2222:22', '53:53/udp', '1:2,hostfwd=x'])(
  '"%s" is refused',
  (typed) => {
    expect(() => parseForward(typed)).toThrow('as in 2222:22');
  },
);

test('the screen takes one port, on loopback alone', () => {
  expect(parseScreen(' 127.0.0.1:5900')).toEqual({ host: 5900, target: 'screen' });
  for (const typed of ['', ':1', '70000', '0.0.0.0:5900', '5900:5900']) {
    expect(() => parseScreen(typed)).toThrow('such as 5900');
  }
});

test('a port that is taken is named', async () => {
  const first = await PortForwarder.listen([{ host: 0, target: 22 }]);
  await expect(PortForwarder.listen(first.forwards)).rejects.toThrow(`port ${first.forwards[0].host}: another program`);
  first.close();
});
