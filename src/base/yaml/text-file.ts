import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { errorCode, errorMessage, InputFailure, type Place, type Problem } from '../errors.js';
import { placeholderAt, placeholderFault, placeholderOfFile } from '../system/placeholders.js';
import { noteRead } from './files-read.js';
import { refuse } from './shape.js';

export const maximumTextBytes = 1 << 20;

/** Says where a file stops being UTF-8, and what it most likely is. */
function notUtf8(bytes: Buffer, file: string): InputFailure {
  const lines = bytes.toString('latin1').split(/\r\r?\n|\r|\n/);
  const line = 1 + lines.findIndex((each) => each.includes('\0') || !isUtf8(Buffer.from(each, 'latin1')));
  const cause = bytes.includes(0)
    ? 'this file has zero bytes, so it is UTF-16 (which Windows calls "Unicode") or no text at all'
    : 'this line is not UTF-8, but most likely a Windows code page ("ANSI") or Latin-1';
  return new InputFailure([{ at: { file, line, column: 1 }, message: `${cause}. Save the file as UTF-8.` }]);
}

/** The text of a UTF-8 file, with LF line ends and no byte-order mark. Any other file throws an InputFailure. */
export function decodeText(bytes: Buffer, file: string): string {
  if (!isUtf8(bytes) || bytes.includes(0)) throw notUtf8(bytes, file);
  return new TextDecoder().decode(bytes).replace(/\r\r?\n|\r/g, '\n');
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
    return decodeText(bytes, file);
  } catch (error) {
    if (error instanceof InputFailure) return void problems.push(...error.problems);
    const placeholder = placeholderAt(file);
    if (placeholder) return fail(placeholderFault(file, placeholder));
    if (errorCode(error) === 'ENOENT') return fail(`there is no file ${file}. Check its name and folder.`);
    return fail(`cannot read ${file}: ${errorMessage(error)}`);
  }
}
