// Node loads this before each program that a test of stages starts. If the program is the tool, it notes what is asked.
import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { append, type JournalEntry, type Orders, readOrders } from './journal.js';
import { saveProject } from './saved-project.js';

const ofStages = ['build', 'verify', 'run', 'test'];
/** These add no stage and change no key. */
const plainFlags = /^--(only|json|verbose|jobs|output|boot|boot-timeout|root-shell|format|port|screen)$/;

function entryOf({ root }: Orders, [bin = '', command = '', manifest = '', ...rest]: string[]): JournalEntry {
  const flags = rest.slice(0, [...rest, '--'].indexOf('--')).filter((word) => word.startsWith('-'));
  try {
    const isOwn = realpathSync(bin) === join(root, 'bin/embtk-docker.js');
    const isPlain = ofStages.includes(command) && flags.every((flag) => plainFlags.test(flag));
    const project = isOwn && isPlain && /\.ya?ml$/.test(manifest) && saveProject(realpathSync(manifest), root);
    if (project) return { kind: 'command', command, project };
  } catch {
    // The command reports a manifest that cannot be read.
  }
  return { kind: 'whole-tool' };
}

const orders = basename(process.argv[1] ?? '').startsWith('embtk-docker') ? readOrders() : undefined;
if (orders) {
  append(orders, entryOf(orders, process.argv.slice(1)));
  // A test that expects a refusal is about the tool. A higher status is that of a signal, with which tests stop a board.
  process.on('exit', (status) => status > 0 && status < 128 && append(orders, { kind: 'whole-tool' }));
}
