import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { quoteAll } from '../../src/formats/shell-words.js';
import { checkout } from './cli.js';
import { folderWith } from './folders.js';
import { until } from './waiting.js';

const sockets = [];
afterEach(() => sockets.splice(0).forEach((socket) => execFileSync('tmux', ['-S', socket, 'kill-server'])));

/** Runs the real command in a terminal of 80 by 24, on a tmux server of its own. */
export function inTmux(args, cwd) {
  const socket = join(folderWith(), 'tmux');
  const env = { ...process.env, CI: '', LANG: 'C.UTF-8', SHELL: '/bin/sh' };
  const tmux = (...words) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...words], { env, encoding: 'utf8' });
  const command = `${quoteAll([process.execPath, `${checkout}bin/embtk-docker.js`, ...args])}; echo "status $?"; exec cat`;
  tmux('new-session', '-d', '-x', '80', '-y', '24', '-c', cwd, command, ';', 'set', 'status', 'off');
  sockets.push(socket);
  const screen = () => tmux('capture-pane', '-p');
  const shows = async (text) => {
    await until(() => screen().includes(text) || /^status \d+$/m.test(screen()), screen);
    expect(screen()).toContain(text);
  };
  return {
    screen,
    shows,
    /** Presses keys, by tmux's names, and waits for the screen to show some text. */
    async press(keys, text) {
      tmux('send-keys', ...keys);
      await shows(text);
    },
  };
}
