import { readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { Console } from '../../run/emulator/console.js';
import type { Container, Engine } from '../../run/engine/engine.js';
import { UnavailableFailure } from '../../base/errors.js';
import { stubPort } from './stages.js';
import { runCommand } from '../../plan/run.js';
import { entryCommand, uploadStageFiles } from '../../run/stages/entry.js';
import type { ContainerInputs } from '../../run/stages/stage-runner.js';
import { shipped } from '../../base/installation.js';
import { withoutComments } from '../../formats/shell-comments.js';
import { linkTo, type Stub } from './stub.js';

const busybox = '/.embtk/busybox';
const mark = 'embtk: the firmware is in place';
/** How long unpacking the root filesystem may take. */
const startSeconds = 300;

const underStub = (words: string[]): string[] => [
  ...[busybox, 'sh', '-c', `echo '${mark}'; exec ${busybox} env "$@" </dev/null`, 'sh'],
  ...[`EMBTK_STUB_PORT=${stubPort}`, ...runCommand(words)],
];

/** QEMU does not read gdb's Ctrl-C while the program runs, but it stops the program at a signal that dumps core. */
function withInterrupts(container: Container, input: Writable): Writable {
  const interrupt = async (): Promise<unknown> =>
    (await container.execute([busybox, 'killall', '-TRAP', 'qemu'])).resume();
  return new Writable({
    write(bytes: Buffer, _encoding, done): void {
      if (bytes.length === 1 && bytes[0] === 3) interrupt().then(() => done(), done);
      else input.write(bytes, done);
    },
    final: (done): void => void input.end(done),
  });
}

/** Starts a program in `planRun`'s container, stopped at its first instruction. `show` gets what it prints. */
export async function emulatedStub(
  engine: Engine,
  { image, files }: ContainerInputs,
  words: string[],
  show: (text: string) => void,
): Promise<Stub> {
  // On a terminal, a program prints each line at once, so none is lost when it crashes.
  const command = entryCommand({ command: underStub(words) });
  const container = await engine.create({ image, command, env: {}, input: 'terminal' });
  try {
    await uploadStageFiles(container, files);
    const output = await container.attach('output');
    const console = new Console(output);
    output.on('data', (bytes: Buffer) => console.receive(bytes));
    for (const event of ['error', 'end', 'close']) output.on(event, () => console.end());
    await container.start();
    const start = await console.until(new RegExp(`${mark}\n`), startSeconds);
    if ('lost' in start) throw new UnavailableFailure(`the firmware could not be unpacked:\n${start.before.trim()}`);
    const follow = async (): Promise<void> => {
      for (;;) {
        // QEMU writes its own messages in pieces, so wait for whole lines. Its last message is not the program's
        // output.
        const next = await console.until(/^(qemu:[^\n]*\n|(?!qemu:)[^\n]+\n?|\n)/, startSeconds);
        if ('found' in next) show(next.found[0].replace(/^qemu: QEMU: Terminated via GDBstub\n/, ''));
        else if (next.lost === 'ended') return;
      }
    };
    const following = follow();
    const relay = withoutComments(readFileSync(shipped('images/scripts/debug/stub-relay.sh'), 'utf8'));
    const link = await linkTo(container, [busybox, 'sh', '-c', relay, 'sh', String(stubPort)]);
    const close = async (): Promise<void> => {
      await container.remove();
      await following;
      output.destroy();
      link.input.destroy();
    };
    return { input: withInterrupts(container, link.input), output: link.output, close };
  } catch (error) {
    await container.remove();
    throw error;
  }
}
