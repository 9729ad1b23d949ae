import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type JournalEntry, type Orders, ordersVariable } from './journal.js';

export interface JestRun extends Omit<Orders, 'journal'> {
  /** Starts jest, and takes more of its flags. */
  command: string[];
  /** Whether to note the commands that tests start. */
  observe?: boolean;
  quiet?: boolean;
  signal: AbortSignal;
}

/** These make a suite try less, or something else, which must not count as a pass of the suite. */
const choosesTests = /^(RECIPES_|EMBTK_TEST_|MERGES$)/;

/** Runs jest on the files of `due`, and gives each entry of the journal soon after it is written. */
export async function* runJest({ command, observe, quiet, signal, ...orders }: JestRun): AsyncGenerator<JournalEntry> {
  const folder = await mkdtemp(join(tmpdir(), 'embtk-release-'));
  const [ordersFile, journalFile] = [join(folder, 'orders.json'), join(folder, 'journal')];
  await writeFile(ordersFile, JSON.stringify({ ...orders, journal: journalFile }));
  const journal = await open(journalFile, 'w+');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !choosesTests.test(name)));
  env[ordersVariable] = ordersFile;
  if (observe) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --import=${import.meta.resolve('./command-observer.js')}`;
  const environment = fileURLToPath(import.meta.resolve('./jest-environment.js'));
  // For a single file jest would name every test, also the hundreds that are not due.
  const flags = [`--env=${environment}`, '--verbose=false', '--runTestsByPath'];
  const [program = '', ...args] = [...command, ...flags, ...Object.keys(orders.due)];
  const output = quiet ? 'ignore' : 'inherit';
  // In a process group of its own, so that Ctrl-C reaches the runner first, and a test that it cuts short is no failure.
  const jest = spawn(program, args, { cwd: orders.root, env, stdio: ['ignore', output, output], detached: true });
  let running = true;
  const ended = once(jest, 'exit').finally(() => (running = false));
  const decoder = new StringDecoder();
  let unread = '';
  try {
    for (let isLast = false; !isLast;) {
      await Promise.race([ended, setTimeout(200)]);
      isLast = !running || signal.aborted;
      const lines = (unread + decoder.write(await journal.readFile())).split('\n');
      unread = lines.pop() ?? '';
      for (const line of lines) yield JSON.parse(line) as JournalEntry;
    }
  } finally {
    if (running && jest.pid) process.kill(-jest.pid, 'SIGTERM');
    await ended;
    await journal.close();
    await rm(folder, { recursive: true, force: true });
  }
}
