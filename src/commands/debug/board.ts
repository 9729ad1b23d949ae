import type { RemoteShell } from '../../run/remote-shell.js';
import { UnavailableFailure } from '../../base/errors.js';
import { digestOf } from '../../base/system/digest.js';
import { printable } from '../../base/text/printable.js';
import { quote, quoteAll } from '../../formats/shell-words.js';
import type { Stub } from './stub.js';
import type { Program } from './symbols-index.js';

export const inFirmware = 'Put it in the firmware, with "debug-tools: [gdbserver]" under "toolchain".';

const lastLine = (text: string): string => printable(text.trim().split('\n').at(-1) ?? '');

/** Refuses a board whose program is from another build. gdb would silently show wrong lines and values. */
export async function requireSameProgram(shell: RemoteShell, { path, sha256 }: Program): Promise<void> {
  const { ok, text } = await shell.run(`sha256sum ${quote(path)}`);
  if (text.includes(sha256)) return;
  const { to } = shell.destination;
  throw new UnavailableFailure(
    `${ok ? `${to} has another build of ${path}` : `${to} cannot read ${path} (${lastLine(text)})`}. ` +
      'Copy this one with "embtk-docker deploy", or give that release\'s archive with --symbols.',
  );
}

export async function hasGdbserver(shell: RemoteShell): Promise<boolean> {
  return (await shell.run('gdbserver --version')).ok;
}

/** Puts gdbserver and its libraries where the next boot clears them away, and gives the words that start it. */
export async function lendGdbserver(shell: RemoteShell, files: Map<string, Buffer>): Promise<string> {
  const { to } = shell.destination;
  const id = digestOf([...files.values()].map((bytes) => digestOf(bytes)).join()).slice(0, 12);
  const folder = `/tmp/embtk-gdbserver-${id}`;
  const refuse = async (text: string): Promise<never> => {
    await shell.run(`rm -rf ${folder}`);
    throw new UnavailableFailure(`gdbserver does not run from /tmp on ${to}: ${lastLine(text)}. ${inFirmware}`);
  };
  // Anyone may write in /tmp, so a folder that is another user's is never run from.
  const made = await shell.run(`[ ! -L ${folder} ] && [ -O ${folder} ] || mkdir -m 700 ${folder}`);
  if (!made.ok) await refuse(made.text);
  const words = `${folder}/ld.so --library-path ${folder} ${folder}/gdbserver`;
  if (!(await shell.run(`${words} --version`)).ok) {
    for (const [name, bytes] of files) {
      const file = quote(`${folder}/${name}`);
      const sent = await shell.feed(
        `cat >${file}.new && chmod 700 ${file}.new && mv ${file}.new ${file}`,
        bytes.length,
        [bytes],
      );
      if (!sent.ok) await refuse(sent.text);
    }
    const tried = await shell.run(`${words} --version`);
    if (!tried.ok) await refuse(tried.text);
  }
  return words;
}

/** The process that runs this very file, as opposed to an older one that a deploy has replaced. */
async function processOf(shell: RemoteShell, { path }: Program): Promise<string> {
  const { to } = shell.destination;
  const { text } = await shell.run(
    `for each in $(pidof ${quote(path.replace(/.*\//, ''))}); do [ ! /proc/$each/exe -ef ${quote(path)} ] || echo $each; done`,
  );
  const found = text.match(/^\d+$/gm) ?? [];
  if (found.length === 1) return found[0];
  throw new UnavailableFailure(
    found.length === 0
      ? `no process on ${to} runs this build of ${path}. Start or restart it, or leave out --attach.`
      : `${found.length} processes on ${to} run ${path}: ${found.join(', ')}. Choose one with --pid.`,
  );
}

export interface BoardRun {
  program: Program;
  args: string[];
  /** A running process to stop: its id, or true for the one that runs the program. */
  attach?: number | true;
}

/** Turns the shell into gdbserver, which talks over ssh's own streams. So no port opens on the board. */
export async function boardStub(
  shell: RemoteShell,
  gdbserver: string,
  { program, args, attach }: BoardRun,
  show: (text: string) => void,
): Promise<Stub> {
  const rest =
    attach === undefined
      ? `stdio ${quoteAll([program.path, ...args])}`
      : `--attach stdio ${attach === true ? await processOf(shell, program) : attach}`;
  const link = await shell.become(`${gdbserver} ${rest}`, (bytes) => show(bytes.toString()));
  return { ...link, close: () => shell.close() };
}
