import { constants } from 'node:os';
import { Console } from '../run/emulator/console.js';
import type { Container } from '../run/engine/engine.js';
import { readFrames, writeTo } from '../run/engine/frames.js';
import { errorCode } from '../base/errors.js';

const forwarded = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP'] as const;

/** A terminal mixes output and errors, so a command gets one only if none of the three standard streams is redirected. */
export function inputKind(): 'terminal' | 'pipe' {
  return process.stdin.isTTY && process.stdout.isTTY && process.stderr.isTTY ? 'terminal' : 'pipe';
}

/** Until the returned function is called, signals go to the container, and its command decides what they mean. */
function forwardSignals(container: Container): () => void {
  const undo = forwarded.map((name) => {
    const others = process.listeners(name);
    const forward = (): void => void container.kill(name);
    process.on(name, forward);
    others.forEach((listener) => process.off(name, listener));
    return () => {
      others.forEach((listener) => process.on(name, listener));
      process.off(name, forward);
    };
  });
  return () => undo.forEach((restore) => restore());
}

/** Until the returned function is called, every key goes to the container, and so does the window's size. */
function lendTerminal(container: Container): () => void {
  const resize = (): void => void container.resize(process.stdout.rows, process.stdout.columns);
  process.stdin.setRawMode(true);
  process.stdout.on('resize', resize);
  resize();
  return () => {
    process.stdout.off('resize', resize);
    process.stdin.setRawMode(false);
  };
}

/**
 * Starts a container that was created with `input: inputKind()`, on this process's streams. Gives its status. `prelude`
 * talks to the command first: piped input waits for it, and a terminal's keys do not.
 */
export async function runOnTerminal(
  container: Container,
  signal: AbortSignal,
  started?: () => Promise<void>,
  prelude?: (console: Console) => Promise<void>,
): Promise<number> {
  const terminal = inputKind() === 'terminal';
  const undo: (() => unknown)[] = [];
  try {
    const output = await container.attach('output');
    undo.push(() => output.destroy());
    const input = await container.attach('input');
    undo.push(() => input.destroy());
    await container.start();
    signal.throwIfAborted();
    await started?.();
    undo.push(forwardSignals(container));
    if (terminal) undo.push(lendTerminal(container));

    const pass = (): void => void process.stdin.on('error', () => input.end()).pipe(input);
    let console = prelude && new Console(input);
    undo.push(() => console?.end());
    if (terminal || !console) pass();
    if (console) {
      void prelude?.(console).then(() => {
        console = undefined;
        if (!terminal && !input.destroyed) pass();
      });
    }
    const show = (stream: NodeJS.WriteStream, chunk: Buffer): Promise<void> => {
      console?.receive(chunk);
      return writeTo(stream, chunk);
    };
    undo.push(() => process.stdin.unpipe(input).pause());
    const bytes = container.guard(output, 'run a container');
    if (terminal) for await (const chunk of bytes) await show(process.stdout, chunk);
    else {
      for await (const [channel, chunk] of readFrames(bytes)) {
        await show(channel === 2 ? process.stderr : process.stdout, chunk);
      }
    }
    return (await container.wait()).status;
  } catch (error) {
    // The reader has gone. A local command would end the same way.
    if (errorCode(error) === 'EPIPE') return 128 + constants.signals.SIGPIPE;
    if (terminal && errorCode(error) === 'EIO') return 128 + constants.signals.SIGHUP;
    throw error;
  } finally {
    undo.reverse().forEach((step) => step());
    // A pipe that stays open would keep this process alive. A paused terminal does not, and menus read it again.
    if (!terminal) process.stdin.destroy();
  }
}
