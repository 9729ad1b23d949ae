import { posix } from 'node:path';
import { treeOfArchive } from '../../formats/text-tree.js';
import { InputFailure } from '../../base/errors.js';
import { unknownWord } from '../../base/text/nearest.js';

/** A program of the firmware. */
export interface Program {
  path: string;
  /** The hash of the stripped file, as a board has it. */
  sha256: string;
}

/** The order of the PATH that `run` gives. */
const programFolders = ['/usr/sbin', '/usr/bin', '/sbin', '/bin'];

/** The SHA-256 of each program and library, by path. images/scripts/debug/symbols.pl describes the format. */
export async function readSymbolsIndex(archive: string): Promise<Map<string, string>> {
  const tree = await treeOfArchive(archive, undefined, /^(\.\/)?index$/).catch(() => undefined);
  const [first = '', ...lines] = (tree?.get('index') ?? '').trimEnd().split('\n');
  if (first !== 'embtk symbols 1') {
    throw new InputFailure(
      first.startsWith('embtk symbols ')
        ? `${archive} was written by a later release. Upgrade embtk-docker.`
        : `${archive} is not a whole archive of symbols. "build --symbols" writes one.`,
    );
  }
  return new Map(lines.map((line) => [line.slice(65), line.slice(0, 64)]));
}

/** Finds a program by its name, or by its path in the firmware. */
export function findProgram(index: Map<string, string>, typed: string): Program {
  const whole = posix.resolve('/', typed);
  // With a merged /usr, /bin is a link.
  const paths = typed.includes('/') ? [whole, `/usr${whole}`] : programFolders.map((folder) => `${folder}/${typed}`);
  const elsewhere = [...index.keys()].filter((path) => posix.basename(path) === typed);
  const path = paths.find((each) => index.has(each)) ?? (elsewhere.length === 1 ? elsewhere[0] : undefined);
  if (path !== undefined) return { path, sha256: index.get(path) ?? '' };
  const names = [...index.keys()].filter((each) => programFolders.includes(posix.dirname(each)));
  const known = typed.includes('/') ? [...index.keys()] : names.map((each) => posix.basename(each));
  throw new InputFailure(
    `${unknownWord('program', typed, known)} gdb takes the firmware's compiled programs, and no scripts.`,
  );
}
