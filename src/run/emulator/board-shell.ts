import { formatSeconds } from '../../base/text/units.js';
import { quote } from '../../formats/shell-words.js';
import type { WaitResult, Console } from './console.js';
import type { Outcome } from './emulator.js';

/** How long the shell may take to answer a command that should finish at once. */
const answerSeconds = 60;
/** BusyBox's shell reads at most 1024 characters on a line. */
const bytesOnLine = 160;
const outputFile = '/tmp/.embtk-test';

const panic = /Kernel panic - not syncing: (.*)\n/;
/** It follows the host's name, or is alone on its line. "console-login: not found" and "sh: login: …" are errors. */
const loginPrompt = /[^\s:](?<!Last) login: |(?:^|\n)login: $/;

/** A shell that the kernel has started in place of init. A bootloader's rows of "#" are no prompt. */
const firstShell = /job control|(?:[/~] |sh-[\d.]+)# (?:\S*\[6n)?$/;

/** Covers /etc/shadow with a copy in memory that asks root for no password. The image is not written to. */
const coverShadow =
  'mount -t tmpfs tmpfs /tmp && (umask 77; while IFS=: read -r name hash rest; do [ "$name" != root ] || hash=; ' +
  'echo "$name:$hash:$rest"; done </etc/shadow >/tmp/shadow) && mount -o bind /tmp/shadow /etc/shadow; umount /tmp';

/** How to get root's shell. `init` says that the kernel starts a shell, and names the program to hand over to. */
export interface RootLogin {
  password?: string;
  init?: string;
}

/** What a console shows of each step of a start, the latest first. */
const milestones: [sign: RegExp, reached: string][] = [
  [/Run \S+ as init process/, 'the kernel started init'],
  [/Waiting for root device/, 'the kernel is waiting for its root device'],
  [/Linux version \d|Booting Linux/, 'the kernel started'],
  [/Starting kernel/, 'the bootloader started the kernel, which printed nothing. Check its "console="'],
  [/^qemu-system-\S+: (?!warning)/m, 'QEMU reported a fault'],
  [/\S/, 'the kernel printed nothing'],
];

function progressOf(printed: string): string {
  const reason = panic.exec(printed)?.[1];
  if (reason) return `the kernel panicked: ${reason}`;
  return milestones.find(([sign]) => sign.test(printed))?.[1] ?? 'nothing was printed';
}

/** As printf's format, in characters that no shell, terminal or QEMU gives a meaning. */
function escaped(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[^\w ]/g, (each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`);
}

/** Root's shell on the serial console of a booted board. */
export class BoardShell {
  /** Why no command can run. */
  private down?: string;
  private marks = 0;

  constructor(private readonly console: Console) {}

  /** Returns the reason if logging in fails. Every later command then fails with that reason. */
  async logIn(seconds: number, { password, init }: RootLogin = {}): Promise<string | undefined> {
    const { console } = this;
    const deadline = performance.now() + seconds * 1000;
    const awaiting = (...signs: RegExp[]): Promise<WaitResult> =>
      console.until(
        new RegExp([panic, ...signs].map(({ source }) => source).join('|')),
        Math.max(deadline - performance.now(), 0) / 1000,
      );
    let start = await awaiting(loginPrompt, ...(init ? [firstShell] : []));
    const isCovered = init && 'found' in start && start.found[1] === undefined && !loginPrompt.test(start.found[0]);
    if (isCovered) {
      console.type(`${coverShadow}; exec ${quote(init)}\n`);
      start = await awaiting(loginPrompt);
    }
    if ('lost' in start || start.found[1] !== undefined) {
      const when = 'lost' in start && start.lost === 'late' ? `within ${formatSeconds(seconds)}` : 'before it stopped';
      return (this.down = `the board offered no login ${when}: ${progressOf(console.printed)}`);
    }
    const reply = (typed: string): Promise<WaitResult> => {
      console.type(`${typed}\n`);
      // For a locked account, BusyBox's login just ends, and the next one asks again.
      return console.until(/(Password: ?$)|(Login incorrect|(?<!Last) login: $)|[#$] (?:\S*\[6n)?$/, answerSeconds);
    };
    let answer = await reply('root');
    if ('found' in answer && answer.found[1] && password !== undefined) answer = await reply(password);
    if ('found' in answer && (answer.found[1] ?? answer.found[2])) {
      const fault = answer.found[1] ? 'asks for a password' : 'was refused';
      const cause = init && !isCovered ? ', and the bootloader does not pass on the kernel\'s "command-line"' : '';
      const remedy =
        'Put the password in EMBTK_ROOT_PASSWORD, and its hash in "rootfs: { users: { root: { password } } }"';
      return (this.down = `root's login ${fault}${cause}. ${remedy}`);
    }
    if (isCovered) await reply('umount /etc/shadow');
    return undefined;
  }

  /** The kernel's messages would land in the middle of an answer. A panic is still shown. */
  async quieten(): Promise<void> {
    await this.ask('echo 1 >/proc/sys/kernel/printk');
    // The shell would break the echo of a long line, whose rest would then pass for the board's own output.
    await this.ask('stty cols 1000');
  }

  async run(script: string, seconds: number): Promise<Outcome> {
    const bytes = Buffer.from(script);
    await this.ask('embtk=');
    for (let start = 0; start < bytes.length; start += bytesOnLine) {
      await this.ask(`embtk=$embtk'${escaped(bytes.subarray(start, start + bytesOnLine))}'`);
    }
    if (this.down) return { output: '', fault: this.down };

    // With a file for its output, a daemon that the script leaves behind holds nothing up.
    const run = `rm -f ${outputFile}; sh -ec "$(printf "$embtk")" </dev/null >${outputFile} 2>&1`;
    const end = await this.send(run, seconds);
    const isLate = 'lost' in end && end.lost === 'late';
    if (isLate) await this.interrupt();
    const output = (await this.ask(`cat ${outputFile}`)) ?? '';
    if (isLate) return { output, fault: `it did not end within ${formatSeconds(seconds)}` };
    return 'found' in end ? { output, status: Number(end.found[1]) } : { output, fault: 'the board stopped meanwhile' };
  }

  /** Ctrl-C, and for a program that ignores it, Ctrl-Z. Each empties the terminal's input, so the shell needs a moment. */
  private async interrupt(): Promise<void> {
    for (const key of ['\x03', '\x1a']) {
      this.console.type(key);
      await this.console.until(undefined, 1);
      if ('found' in (await this.send('kill -9 %% 2>/dev/null', 5))) return;
    }
  }

  /** Gives what the line printed, unless the shell has stopped answering. */
  private async ask(line: string): Promise<string | undefined> {
    if (this.down) return undefined;
    const answer = await this.send(line, answerSeconds);
    if ('found' in answer) return answer.before;
    const reason = panic.exec(this.console.printed)?.[1];
    const state = answer.lost === 'ended' ? 'the board has stopped' : "the board's shell does not answer";
    this.down = reason ? `the kernel panicked: ${reason}` : state;
    return undefined;
  }

  /** The markers are split by quotes, so that the terminal's echo of the command is not mistaken for one. */
  private async send(line: string, seconds: number): Promise<WaitResult> {
    const count = ++this.marks;
    this.console.type(`echo embtk-''begin-${count}; ${line}; echo embtk-''end-${count} $?\n`);
    const begun = await this.console.until(new RegExp(`embtk-begin-${count}\n`), Math.min(answerSeconds, seconds + 5));
    return 'lost' in begun ? begun : this.console.until(new RegExp(`embtk-end-${count} (\\d+)\n`), seconds);
  }
}
