import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { errorCode, errorMessage, type Place, type Problem } from '../errors.js';
import { placeholderAt, placeholderFault, placeholderOfFile } from '../system/placeholders.js';
import { noteRead } from './files-read.js';
import { refuse } from './shape.js';

export const maximumTextBytes = 1 << 20;

export type Encoding = 'utf8' | 'utf16le' | 'utf16be';

/** UTF-16 is known by its byte-order mark, or by the zero byte of an ASCII first character. */
export function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf16be' : 'utf8';
}

/** Only the lines that are not UTF-8 are read as Latin-1, so that one such comment leaves the others as they are. */
function decodeByLine(bytes: Buffer): string {
  const decodeLine = (line: string): string => {
    const raw = Buffer.from(line, 'latin1');
    return isUtf8(raw) ? raw.toString() : line;
  };
  return bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[^\r\n]+/g, decodeLine);
}

/** The text of a file as people save it, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let text: string;
  if (encoding === 'utf8') text = isUtf8(bytes) ? bytes.toString() : decodeByLine(bytes);
  else {
    const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    text = (encoding === 'utf16be' ? pairs.swap16() : pairs).toString('utf16le');
  }
  return text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}

/** Reads a text file that a user wrote. `at` is where the file was named. */
export function readText(file: string, problems: Problem[], at?: Place): string | undefined {
  const fail = (message: string): undefined => void problems.push({ at, message });
  const start = { file, line: 1, column: 1 };
  noteRead(file);
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return fail(`${file} is not a file. Name a text file${stats.isDirectory() ? ' in it' : ''}.`);
    if (stats.size > maximumTextBytes) {
      return refuse(problems, start, `the file has ${stats.size} bytes, and the limit is 1 MiB. Split it.`);
    }
    const bytes = readFileSync(file);
    const placeholder = placeholderOfFile(file, bytes);
    if (placeholder) return fail(placeholderFault(file, placeholder));
    const text = decodeText(bytes);
    return text.includes('\0') ? refuse(problems, start, 'this is not a text file. Save it as UTF-8.') : text;
  } catch (error) {
    const placeholder = placeholderAt(file);
    if (placeholder) return fail(placeholderFault(file, placeholder));
    if (errorCode(error) === 'ENOENT') return fail(`there is no file ${file}. Check its name and folder.`);
    return fail(`cannot read ${file}: ${errorMessage(error)}`);
  }
}
