import { build } from '../support/cli.js';
import { manifestWith } from '../support/recipes.js';
import { anHour, boot, manifest } from './board.js';

// These tools need ptrace, which only a whole emulated system has.
let system;

beforeAll(async () => {
  const keys = { extends: manifest, toolchain: { 'debug-tools': ['gdbserver', 'strace', 'ltrace'] } };
  const withTools = manifestWith({}, {}, keys);
  await build(withTools, ['--only', 'rootfs', '--only', 'kernel']);
  system = boot(withTools, 'squashfs');
  await system.logIn();
}, anHour);

afterAll(async () => {
  system?.child.kill();
  await system?.ended;
});

test("strace shows a program's system calls", async () => {
  const trace = await system.ask('strace heartbeat >/dev/null');
  expect(trace).toContain('uname({sysname="Linux", nodename="vexpress"');
  expect(trace).toContain('+++ exited with 0 +++');
});

test("ltrace shows a program's library calls", async () => {
  const trace = await system.ask('ltrace heartbeat >/dev/null');
  expect(trace).toMatch(/^uname\(.*= 0\nprintf\("heartbeat on %s, Linux %s\\n", "armv7l"/m);
  expect(trace).toContain('+++ exited (status 0) +++');
});

test('gdbserver holds a program until it is told to continue', async () => {
  await system.ask('gdbserver --once :2345 heartbeat >/tmp/served 2>&1 &');
  const held = await system.ask('until grep -q Listening /tmp/served; do sleep 1; done; cat /tmp/served');
  expect(held).toContain('heartbeat created');
  expect(held).not.toContain('heartbeat on armv7l');

  // In gdb's protocol "c" is continue, and "W0" is an exit with status 0.
  expect(await system.ask(`(printf '+$c#63'; sleep 3) | nc 127.0.0.1 2345`)).toMatch(/\$W0+[#;]/);
  expect(await system.ask('cat /tmp/served')).toContain('heartbeat on armv7l');
});
