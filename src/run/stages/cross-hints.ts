const emulator = 'Add "qemu-user" to the "tools" of %, which then runs it under QEMU.';

/** How a build says that it tried to run what it has just compiled for the target, and the remedy. `%` is the package. */
const complaints: [RegExp, string][] = [
  [
    /try_run\(\) invoked in cross-compiling mode/i,
    `CMake must run a test on the target. ${emulator} Or give each variable that it names as -DNAME=VALUE in "configure-args".`,
  ],
  [
    /Can ?not run test applications in this cross environment|exe_wrapper is needed|cannot use target .* as a generator/i,
    `Meson must run a program of the target. ${emulator}`,
  ],
  [
    // The last two are dash, which reads the program as a script.
    /Exec format error|cannot execute binary file|: 1: Syntax error: |: 1: .?ELF.*: not found/,
    'the build runs a program that it has compiled for the target. Compile a helper of the build with $CC_FOR_BUILD, or ' +
      'add "qemu-user" to the "tools" of % and put $QEMU before the command.',
  ],
];

/** The remedy for the usual failure of a cross build, if these lines of a failed step show it. */
export function crossHints(name: string, lines: string[]): string[] {
  const found = complaints.find(([pattern]) => lines.some((line) => pattern.test(line)));
  return found ? [`hint: ${found[1].replace('%', () => name)}`] : [];
}
