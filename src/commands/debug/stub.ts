import { PassThrough, type Readable, type Writable } from 'node:stream';
import type { Container } from '../../run/engine/engine.js';
import { readFrames, writeTo } from '../../run/engine/frames.js';

/** One end of gdb's remote protocol. */
export interface Link {
  input: Writable;
  output: Readable;
}

/** A program that is stopped, and waits for gdb. */
export interface Stub extends Link {
  close(): Promise<void>;
}

/** The standard input and output of a command in a running container. */
export async function linkTo(container: Container, command: string[]): Promise<Link> {
  const stream = await container.execute(command);
  const output = new PassThrough();
  const read = async (): Promise<void> => {
    for await (const [channel, bytes] of readFrames(stream)) if (channel === 1) await writeTo(output, bytes);
  };
  void read()
    .catch(() => undefined)
    .finally(() => output.end());
  return { input: stream, output };
}

/** When either end goes, the other sees the end of its input. */
export function joinLinks(one: Link, other: Link): void {
  for (const [from, to] of [
    [one, other],
    [other, one],
  ] as const) {
    from.output.on('error', () => to.input.end()).pipe(to.input.on('error', () => {}));
  }
}
