import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import type { Container, Engine, Pipes } from '../engine/engine.js';
import { packUploads, type Upload } from '../engine/uploads.js';
import { shipped } from '../../base/installation.js';
import { writeMeasured } from '../../base/system/digest.js';
import { withoutComments } from '../../formats/shell-comments.js';

/** Up to this size a pipe is faster. The engine's own copy takes over 0.1 s to start, but is faster after that. */
const pipedBytes = 8 << 20;

const sizeDigits = 16;

export interface Saved {
  digest: string;
  size: number;
}

/** Starts a container that waits for a stage. */
export async function launchForStage(engine: Engine, image: string): Promise<Container> {
  const script = withoutComments(readFileSync(shipped('images/scripts/stage/carry.sh'), 'utf8'));
  const command = ['/bin/sh', '-c', script, 'carry.sh', String(pipedBytes)];
  const container = await engine.create({ image, command, env: {}, fed: true });
  try {
    await container.launch(true);
    return container;
  } catch (error) {
    await container.remove();
    throw error;
  }
}

/** Takes one stage's files into its container and its result out: small ones through pipes, and the rest as copies. */
export class Transfer {
  private readonly piped: boolean;
  private received: Buffer[] = [];
  private receivedBytes = 0;

  constructor(private readonly files: Upload[]) {
    this.piped = files.reduce((sum, { size }) => sum + size, 0) <= pipedBytes;
  }

  /** Gives the pipes to run the container with. */
  async send(container: Container, jobs: number): Promise<Pipes> {
    const output = new Writable({
      write: (chunk: Buffer, _encoding, done): void => {
        this.receivedBytes += chunk.length;
        if (this.receivedBytes <= pipedBytes + sizeDigits) this.received.push(chunk);
        done();
      },
    });
    if (!this.piped) await container.upload('/stage', this.files);
    const piped = this.piped && this.scriptLast();
    async function* input(): AsyncGenerator<Buffer> {
      yield Buffer.from(`${jobs}\n`);
      if (piped) yield* packUploads('/stage', piped);
    }
    return {
      output,
      input: () => Readable.from(input(), { objectMode: false }),
      hasSucceeded: () => this.result() !== undefined,
    };
  }

  async save(container: Container, archive: string): Promise<Saved> {
    const result = this.result();
    return writeMeasured(archive, result ? [result] : await container.download('/result.tar'));
  }

  private result(): Buffer | undefined {
    if (this.received.length !== 1) this.received = [Buffer.concat(this.received)];
    return wholeResult(this.received[0]!);
  }

  /** tar accepts an archive that is cut between two files. With run.sh last, such a stage cannot start. */
  private scriptLast(): Upload[] {
    return this.files.toSorted((a, b) => Number(a.path === 'run.sh') - Number(b.path === 'run.sh'));
  }
}

/** The result in what carry.sh printed, unless it printed none or some was lost on the way. */
export function wholeResult(printed: Buffer): Buffer | undefined {
  const result = printed.subarray(0, -sizeDigits);
  const size = String(result.length).padStart(sizeDigits, '0');
  return printed.subarray(-sizeDigits).toString('latin1') === size ? result : undefined;
}
