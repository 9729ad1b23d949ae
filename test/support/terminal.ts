import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { quoteAll } from '../../src/formats/shell-words.js';
import { checkout } from './cli.js';
import { folderWith } from './folders.js';
import { until } from './waiting.js';

const open = [];
afterEach(() => open.splice(0).forEach((tmux) => tmux('kill-server')));

/** Runs the command on a real terminal, in a tmux server of its own. When it ends, the screen shows "[status N]". */
export function startInTerminal(args, { env = {}, cwd = checkout, columns = 100, rows = 30, redirect = '' } = {}) {
  const socket = join(folderWith(), 'tmux');
  const tmux = (...words) =>
    execFileSync('tmux', ['-f', '/dev/null', '-S', socket, ...words], {
      env: { ...process.env, SHELL: '/bin/sh', ...env },
      encoding: 'utf8',
    });
  const command = quoteAll([process.execPath, `${checkout}bin/embtk-docker.js`, ...args]);
  const script = `trap : INT; ${command} ${redirect}; echo "[status $?]"; stty -a; exec cat`;
  tmux('new-session', '-d', '-c', cwd, '-x', String(columns), '-y', String(rows), script);
  open.push(tmux);
  const screen = () => tmux('capture-pane', '-p', '-J', '-S', '-');
  return {
    screen,
    type: (line) => tmux('send-keys', '-l', `${line}\r`),
    /** Takes the terminal away, as closing its window does. */
    close: () => open.splice(open.indexOf(tmux), 1)[0]('kill-server'),
    press: (...keys) => tmux('send-keys', ...keys),
    resize: (x, y) => tmux('resize-window', '-x', String(x), '-y', String(y)),
    /** Waits for the screen to match. Fails at once if the command has ended without that. */
    async shows(pattern) {
      await until(() => pattern.test(screen()) || /\[status \d+\][^]*icanon/.test(screen()), screen);
      expect(screen()).toMatch(pattern);
    },
  };
}
