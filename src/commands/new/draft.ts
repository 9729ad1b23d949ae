import { Document, isScalar, visit, type YAMLMap } from 'yaml';
import type { Plain } from './detection-rules.js';
import { printable } from '../../base/text/printable.js';

const order = ['description', 'license', 'homepage', 'version', 'source', 'patches', 'build', 'source-dir'];
const width = 120;

function merged(old: Plain | undefined, value: Plain): Plain {
  if (Array.isArray(old)) return [...new Set([...old, ...[value].flat()])];
  return typeof old === 'object' && typeof value === 'object' && !Array.isArray(value) ? { ...old, ...value } : value;
}

/** A recipe that is being drafted, with the notes to print about it. */
export class Draft {
  /** Each value that was guessed, and where it came from. */
  readonly guessed: string[] = [];
  /** What the user still has to fill in or check. */
  readonly open: string[] = [];
  private readonly keys = new Map<string, Plain>();
  private readonly comments = new Map<string, Set<string>>();

  has(key: string): boolean {
    return this.keys.has(key);
  }

  /** Lists append and maps merge. */
  add(key: string, value: Plain, comment?: string): void {
    this.keys.set(key, merged(this.keys.get(key), value));
    if (comment) this.comments.set(key, new Set(this.comments.get(key)).add(printable(comment)));
  }

  /** Sets a key that has no value yet, and says where this one is from. */
  guess(key: string, typed: string | undefined, from: string): void {
    const value = printable(typed ?? '')
      .replace(/\s+/g, ' ')
      .trim();
    if (!value || this.has(key)) return;
    this.add(key, value);
    this.guessed.push(`${key}: ${value} (from ${from})`);
  }

  toString(): string {
    const place = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
    const document = new Document(new Map([...this.keys].sort(([a], [b]) => place(a) - place(b))));
    for (const { key } of (document.contents as YAMLMap).items) {
      const comments = isScalar(key) && this.comments.get(String(key.value));
      if (comments) key.commentBefore = [...comments].map((line) => ` ${line}`).join('\n');
    }
    visit(document, {
      Seq: (_, list) => void (list.flow = list.items.every(isScalar) && list.items.join(', ').length < width - 24),
    });
    return document.toString({ lineWidth: 0, singleQuote: true, flowCollectionPadding: false });
  }
}
