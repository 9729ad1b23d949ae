const mask = '***';

/** A secret need not be UTF-8, so text is held with one byte in each character. */
const trimmed = (text: string): string => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');

/** The lines of a secret that are not blank, without the space around them. */
export function linesOfSecret(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map(trimmed)
    .filter(Boolean);
}

/** A line of a multi-line secret that is shorter than this, such as a brace, is not hidden: it appears in every log. */
const shortestLine = 4;

/** Hides secrets, and each line of them, in bytes that arrive in pieces. */
export class Redactor {
  private readonly needles: string[];
  /** The last bytes received. They are held back, since they may be the start of a secret. */
  private held = '';
  /** How much of `held` belongs to a secret that began before it. */
  private covered = 0;
  private hiding = false;

  constructor(secrets: Buffer[]) {
    const texts = secrets.map((secret) => trimmed(secret.toString('latin1')));
    const lines = texts.flatMap(linesOfSecret).filter(({ length }) => length >= shortestLine);
    this.needles = [...new Set([...texts, ...lines])].filter(Boolean);
  }

  /** Gives what can be shown so far. */
  write(chunk: Buffer): Buffer {
    if (this.needles.length === 0) return chunk;
    const text = this.held + chunk.toString('latin1');
    return this.release(text, this.unfinishedAt(text));
  }

  /** Gives what was held back. */
  end(): Buffer {
    return this.release(this.held, this.held.length);
  }

  private unfinishedAt(text: string): number {
    let first = text.length;
    for (const needle of this.needles) {
      let at = text.indexOf(needle.charAt(0), text.length - needle.length + 1);
      while (at >= 0 && at < first && !needle.startsWith(text.slice(at))) at = text.indexOf(needle.charAt(0), at + 1);
      if (at >= 0) first = Math.min(first, at);
    }
    return first;
  }

  private release(text: string, end: number): Buffer {
    const hidden = new Uint8Array(text.length + 1).fill(1, 0, this.covered);
    for (const needle of this.needles) {
      for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
        hidden.fill(1, at, at + needle.length);
      }
    }
    let shown = '';
    for (let at = 0; at < end;) {
      const hides = hidden[at] === 1;
      const change = hidden.indexOf(hides ? 0 : 1, at);
      const next = change < 0 ? end : Math.min(change, end);
      shown += !hides ? text.slice(at, next) : this.hiding ? '' : mask;
      [at, this.hiding] = [next, hides];
    }
    this.held = text.slice(end);
    this.covered = hidden.indexOf(0, end) - end;
    return Buffer.from(shown, 'latin1');
  }
}

export function redacted(text: string, secrets: Buffer[]): string {
  const redactor = new Redactor(secrets);
  return Buffer.concat([redactor.write(Buffer.from(text)), redactor.end()]).toString();
}
