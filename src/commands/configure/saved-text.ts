import { isUtf8 } from 'node:buffer';
import { decodeText, encodingOf } from '../../base/yaml/text-file.js';

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\r?\n|\r|\n)|[^\r\n]+/g) ?? [];

/**
 * The bytes of an edited text, as the original's editor would have saved them. A line that did not change keeps its
 * bytes, and a new one gets the file's encoding and its commonest line end.
 */
export function encodeLike(original: Buffer, text: string): Buffer {
  const decoded = decodeText(original);
  if (text === decoded) return original;
  const encoding = encodingOf(original);
  // In these strings a character is one code unit of the file.
  const unit = encoding === 'utf8' ? 'latin1' : 'utf16le';
  const ordered = (bytes: Buffer): Buffer => (encoding === 'utf16be' ? bytes.swap16() : bytes);
  const raw = ordered(Buffer.from(original.subarray(0, unit === 'latin1' ? undefined : original.length & ~1))).toString(
    unit,
  );
  const mark = /^(\xef\xbb\xbf|\uFEFF)*/.exec(raw)?.[0] ?? '';
  const saved = linesOf(raw.slice(mark.length));

  const count = (ending: string): number => saved.filter((line) => /[\r\n]*$/.exec(line)?.[0] === ending).length;
  const [ending = '\n'] = ['\n', '\r\n', '\r'].sort((a, b) => count(b) - count(a));
  const isLatin1 = unit === 'latin1' && !isUtf8(original);
  const encode = (line: string): string =>
    unit === 'utf16le' || (isLatin1 && decodeText(Buffer.from(line, 'latin1')) === line)
      ? line
      : Buffer.from(line).toString('latin1');

  const unused = new Map<string, string[]>();
  linesOf(decoded).forEach((line, index) => {
    if (!unused.has(line)) unused.set(line, []);
    unused.get(line)?.push(saved[index] ?? '');
  });
  const lines = linesOf(text).map((line) => unused.get(line)?.shift() ?? encode(line).replace('\n', ending));
  return ordered(Buffer.from(mark + lines.join(''), unit));
}
