import { readElf } from '../../formats/elf/elf.js';
import { UnavailableFailure } from '../../base/errors.js';
import type { Target } from '../../load/manifest/target.js';
import { quote, quoteAll } from '../../formats/shell-words.js';
import type { RemoteShell } from '../../run/remote-shell.js';

/** A path of the firmware, as a board should have it. */
export interface Wanted {
  path: string;
  type: 'file' | 'directory' | 'symlink';
  mode: number;
  uid: number;
  gid: number;
  size: number;
  /** A file's SHA-256, or a link's target. */
  content: string;
  /** As setcap takes them. */
  capabilities?: string;
}

/** `clash` is a folder where something else is wanted, or the reverse. */
export type State = 'same' | 'missing' | 'differs' | 'clash';

const types: Record<number, Wanted['type']> = { 0o04: 'directory', 0o10: 'file', 0o12: 'symlink' };
const pathsAtOnce = 200;

/** The lines that a command prints for these paths. One process takes many, since a small board starts them slowly. */
async function linesOf(shell: RemoteShell, command: string, items: Wanted[]): Promise<string[]> {
  const lines: string[] = [];
  for (let start = 0; start < items.length; start += pathsAtOnce) {
    const paths = items.slice(start, start + pathsAtOnce).map(({ path }) => path);
    lines.push(...(await shell.run(`${command} ${quoteAll(paths)} 2>/dev/null`)).text.split('\n'));
  }
  return lines;
}

/** How the board's files compare. A folder that is there counts as the same, whatever its owner. */
export async function survey(shell: RemoteShell, items: Wanted[]): Promise<Map<string, State>> {
  const found = new Map<string, number[]>();
  for (const line of await linesOf(shell, "stat -c '%f %u %g %s %n'", items)) {
    const [, mode = '', uid, gid, size, path] = /^([\da-f]+) (\d+) (\d+) (\d+) (.*)$/s.exec(line) ?? [];
    if (path) found.set(path, [parseInt(mode, 16), Number(uid), Number(gid), Number(size)]);
  }
  const atFirstSight = (item: Wanted): State | undefined => {
    const [mode, uid, gid, size] = found.get(item.path) ?? [];
    if (mode === undefined) return 'missing';
    const type = types[mode >> 12];
    if (item.type === 'directory') return type === 'directory' || type === 'symlink' ? 'same' : 'clash';
    if (type !== item.type) return type === 'directory' ? 'clash' : 'differs';
    const isAlike = uid === item.uid && gid === item.gid && size === item.size && (mode & 0o7777) === item.mode;
    return type === 'symlink' || isAlike ? undefined : 'differs';
  };
  const unsure = (type: Wanted['type']): Wanted[] => items.filter((item) => item.type === type && !atFirstSight(item));
  // coreutils, unlike BusyBox, escapes a backslash in a name, and here puts no quotes around a link.
  const hashes = new Set(
    (await linesOf(shell, 'sha256sum', unsure('file'))).map((line) =>
      line.replace(/^\\(.*)/, (_, rest: string) => rest.replaceAll('\\\\', '\\')),
    ),
  );
  const links = new Set(await linesOf(shell, 'QUOTING_STYLE=literal stat -c %N', unsure('symlink')));
  // setcap exits with 1 if the capabilities differ. On a board without setcap, they are assumed to match.
  const lacking = new Set<string>();
  for (const { path, capabilities } of unsure('file')) {
    if (capabilities && (await shell.run(`setcap -v ${quoteAll([capabilities, path])}; [ $? = 1 ]`)).ok)
      lacking.add(path);
  }
  const isSame = ({ type, path, content }: Wanted): boolean =>
    type === 'file'
      ? hashes.has(`${content}  ${path}`) && !lacking.has(path)
      : links.has(`'${path}' -> '${content}'`) || links.has(`${path} -> ${content}`);
  return new Map(items.map((item) => [item.path, atFirstSight(item) ?? (isSame(item) ? 'same' : 'differs')]));
}

const neededPrograms = ['cat', 'chmod', 'chown', 'head', 'ln', 'mkdir', 'mv', 'od', 'rm', 'sha256sum', 'stat', 'tar'];

/** Refuses a board that could not run the firmware's programs, or lacks what copying them takes. */
export async function checkBoard(shell: RemoteShell, { loader, elf, endian, id }: Target): Promise<void> {
  const refuse = (fault: string): never => {
    throw new UnavailableFailure(`${shell.destination.to} ${fault} Nothing was changed.`);
  };
  const lacking = await shell.run(
    `for name in ${neededPrograms.join(' ')}; do type $name >/dev/null 2>&1 || echo /$name; done`,
  );
  const names = [...lacking.text.matchAll(/^\/(\w+)$/gm)].map(([, name]) => name);
  if (names.length > 0) refuse(`lacks ${names.join(', ')}. Turn that on in its BusyBox.`);
  if ((await shell.run('echo ab | head -c 1')).text !== 'a')
    refuse('lacks "head -c". Turn on FEATURE_FANCY_HEAD in its BusyBox.');

  const answer = await shell.run(`head -c 20 ${quote(loader)} | od -b`);
  const octal = answer.text.split('\n').flatMap((line) => (/^\d+ /.test(line) ? line.trim().split(/ +/).slice(1) : []));
  const header = Buffer.from(octal.map((byte) => parseInt(byte, 8)));
  const found = readElf((at, length) => header.subarray(at, at + length));
  if (found?.machine === elf.machine && found.bits === elf.bits && found.endian === endian) return;
  const has = (await shell.run('echo "$(uname -m), with" /lib*/ld*.so*')).text.trim();
  refuse(
    `has another CPU or C library than ${id}, whose programs need ${loader}. It is ${has}. Write the whole image.`,
  );
}
