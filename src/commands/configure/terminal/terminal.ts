import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import type { Size } from './screen.js';

/** The alternate screen, with no cursor and no wrapping, and back. */
const [enter, leave] = ['\x1b[?1049h\x1b[?25l\x1b[?7l', '\x1b[?7h\x1b[?25h\x1b[?1049l'];

/** The user's terminal, taken over as a full screen. */
export class Terminal {
  private readonly keys: Key[] = [];
  private wake?: () => void;
  private isOpen = false;

  constructor(private readonly signal: AbortSignal) {
    // By default, Esc alone is noticed only after half a second.
    emitKeypressEvents(process.stdin, { escapeCodeTimeout: 50 } as unknown as Interface);
    signal.addEventListener('abort', () => this.wake?.());
  }

  get size(): Size {
    return { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 };
  }

  get hasKeys(): boolean {
    return this.keys.length > 0;
  }

  open(): void {
    this.isOpen = true;
    process.stdin.setRawMode(true).on('keypress', this.onKey).on('end', this.onEnd).resume();
    process.stdout.on('resize', this.onResize).write(enter);
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    process.stdout.off('resize', this.onResize).write(leave);
    process.stdin.off('keypress', this.onKey).off('end', this.onEnd).setRawMode(false).pause();
  }

  draw(lines: string[]): void {
    process.stdout.write(lines.map((line, row) => `\x1b[${row + 1}H\x1b[K${line}`).join(''));
  }

  /** The next key. A change of size arrives as a key with no name. */
  async key(): Promise<Key> {
    for (;;) {
      this.signal.throwIfAborted();
      const key = this.keys.shift();
      if (key) return key;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  private readonly onKey = (_: unknown, key: Key): void => {
    this.keys.push(key);
    this.wake?.();
  };

  private readonly onResize = (): void => this.onKey(undefined, {});

  private readonly onEnd = (): void => this.onKey(undefined, { ctrl: true, name: 'c' });
}
