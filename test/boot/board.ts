import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { checkout } from '../support/cli.js';

export const manifest = join(checkout, 'examples/qemu-arm/manifest.yaml');
export const anHour = 60 * 60 * 1000;

/** Boots a root image, or else what the board starts from, and talks to its console. */
export function boot(manifest, format?: string) {
  const flags = format ? ['--format', format] : [];
  const child = spawn(process.execPath, [`${checkout}bin/embtk-docker.js`, 'run', manifest, '--boot', ...flags]);
  const ended = new Promise((resolve) => child.on('close', resolve));
  let unread = '';
  let onText = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      unread += text.replaceAll('\r', '');
      onText();
    });
  }
  const until = (pattern) =>
    new Promise((resolve, reject) => {
      const giveUp = () => reject(new Error(`the console never showed ${pattern}:\n${unread}`));
      const timer = setTimeout(giveUp, 3 * 60 * 1000).unref();
      ended.then(giveUp);
      onText = () => {
        if (!pattern.test(unread)) return;
        clearTimeout(timer);
        resolve(unread);
        unread = '';
      };
      onText();
    });
  const type = (line) => child.stdin.write(`${line}\n`);
  // The echo of the command is cut off, so that it cannot satisfy a test.
  const ask = async (line) => {
    type(`echo BEGIN; ${line}`);
    return (await until(/\nBEGIN\n[^]*root@[\w-]+:~# /)).split('\nBEGIN\n')[1];
  };
  /** Gives what the console showed before the login. */
  const logIn = async () => {
    const start = await until(/\n[\w-]+ login: /);
    type('root');
    await until(/root@[\w-]+:~# /);
    // A late kernel message would land in the middle of an answer.
    await ask('dmesg -n 1');
    return start;
  };
  return { child, ended, logIn, type, ask };
}
