import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buildRow, longestBuild, source } from './built-row.js';
import { rows } from './rows.js';

describe.each(rows.filter((row) => row.debugTools))('$name with debug tools', (row) => {
  let built;
  beforeAll(async () => {
    const toolchain = { ...row.toolchain, 'debug-tools': ['gdb', 'gdbserver', 'strace', 'ltrace'] };
    built = await buildRow({ ...row, toolchain });
  }, longestBuild);

  test("the SDK's gdb stops at a breakpoint through QEMU's stub, and finds the sysroot", async () => {
    await built.sdk('cc', '-g', '-pthread', '-o', 'basics', source('basics.c'), '-lm', '-latomic');
    const [qemu, ...args] = built.qemu;
    const stub = spawn(qemu, [...args, '-g', 'stub.sock', './basics'], { cwd: built.folder, stdio: 'ignore' });
    try {
      while (!existsSync(join(built.folder, 'stub.sock')) && stub.exitCode === null) await setTimeout(50);
      const commands = [
        'target remote stub.sock',
        'break main',
        'continue',
        'next',
        'print two',
        'info shared',
        'kill',
      ];
      const said = await built.sdk('gdb', '-batch', '-nx', ...commands.flatMap((each) => ['-ex', each]), 'basics');
      expect(said).toMatch(/Breakpoint 1, main \(\) at .*basics\.c:\d+/);
      expect(said).toContain('$1 = 2\n');
      expect(said).toMatch(/Yes.*my sdk.*sysroot.*libm\.so/);
    } finally {
      stub.kill('SIGKILL');
    }
  });

  // QEMU's user mode has no ptrace, so these cannot trace anything here.
  test.each([
    ['gdbserver', /GNU gdbserver \(GDB\) 16/],
    ['strace', /strace -- version 6/],
    ['ltrace', /ltrace 0\.7/],
  ])('%s is in the image and starts', async (name, version) => {
    expect(await built.emulate(join(built.root, 'usr/bin', name), '--version')).toMatch(version);
  });
});
