import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import { kindOf } from '../../base/yaml/scalars.js';

export const sumsName = 'SHA256SUMS';

/** A line of the list, with one byte in each character. A comment has no name. */
interface SumLine {
  line: string;
  name?: string;
}

/** The forms that sha256sum writes, without and with --tag. */
const sumLine = /^\\?(?:[\da-f]{64} [ *]?(.+?)|SHA256 \((.+)\) = [\da-f]{64})\r?$/i;

/** The list that a folder has. One that could not take more lines, such as a signed one, is refused. */
export function readSums(folder: string): SumLine[] {
  const file = join(folder, sumsName);
  const refusal = (): Error =>
    new InputFailure(
      `${file} is not a plain list of checksums, so the outputs cannot be added to it. Move it, or choose another folder with --output.`,
    );
  const kind = kindOf(file);
  if (kind === undefined) return [];
  if (kind !== 'file') throw refusal();
  const lines = readFileSync(file, 'latin1').split('\n');
  return lines
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const [, plain, tagged] = sumLine.exec(line) ?? [];
      const name = plain ?? tagged;
      if (name === undefined && !line.startsWith('#')) throw refusal();
      return { line, name: name && posix.normalize(Buffer.from(name, 'latin1').toString()) };
    });
}

/** The new list: the user's own lines as they were, and then the outputs. `own` names all that are, or were, outputs. */
export function sumsWith(earlier: SumLine[], own: Set<string>, outputs: Map<string, { sha256?: string }>): Buffer {
  const users = earlier.filter(({ name }) => name === undefined || !own.has(name)).map(({ line }) => `${line}\n`);
  const lines = [...outputs].flatMap(([name, { sha256 }]) => (sha256 ? [`${sha256}  ${name}\n`] : []));
  return Buffer.concat([Buffer.from(users.join(''), 'latin1'), Buffer.from(lines.join(''))]);
}
