import type { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';

/** How much of the output is kept, in characters. */
const kept = 1 << 20;

export type WaitResult = { found: RegExpExecArray; before: string } | { lost: 'ended' | 'late'; before: string };

/** A running program's output as text to wait on, and its input. */
export class Console {
  /** The end of all that was printed. */
  printed = '';
  private unread = '';
  private ended = false;
  private wake = (): void => {};
  private readonly decoder = new StringDecoder();

  constructor(private readonly input: Writable) {}

  receive(bytes: Buffer): void {
    const text = this.decoder.write(bytes).replaceAll('\r', '');
    this.printed = (this.printed + text).slice(-kept);
    this.unread = (this.unread + text).slice(-kept);
    this.wake();
  }

  end(): void {
    this.ended = true;
    this.wake();
  }

  type(text: string): void {
    this.input.write(text);
  }

  /** Waits for the pattern, or with none for the end, and takes what came up to it. One call runs at a time. */
  until(pattern: RegExp | undefined, seconds: number): Promise<WaitResult> {
    return new Promise((resolve) => {
      const settle = (outcome: WaitResult): void => {
        clearTimeout(timer);
        this.wake = (): void => {};
        resolve(outcome);
      };
      const timer = setTimeout(() => settle({ lost: 'late', before: this.unread }), seconds * 1000);
      this.wake = (): void => {
        const { unread } = this;
        const found = pattern?.exec(unread);
        if (found) {
          this.unread = unread.slice(found.index + found[0].length);
          settle({ found, before: unread.slice(0, found.index) });
        } else if (this.ended) settle({ lost: 'ended', before: unread });
      };
      this.wake();
    });
  }
}
