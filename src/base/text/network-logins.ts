import { posix } from 'node:path';

/** The words of a command line, an inittab's row or a unit's setting. A sign before a program's name is no part of it. */
function wordsOf(line: string): string[] {
  return line
    .replace(/(^|\s)#.*/, '')
    .split(/[\s"'`;&|(){}<>=:,\\]+/)
    .map((word) => word.replace(/^[-@+!]+(?=\/|\w{3})/, ''));
}

/**
 * The first of these logins that a line of the text names. A login is one or more programs' names, which must all be on the
 * line. `canRun` judges the word for the first of them, and is also given the word before.
 */
export function loginNamedIn(
  text: string,
  logins: string[][],
  canRun: (word: string, before: string) => boolean = () => true,
): string | undefined {
  const possible = logins.filter((names) => names.every((name) => text.includes(name)));
  for (const line of possible.length > 0 ? text.replace(/\\\r?\n/g, ' ').split('\n') : []) {
    const words = wordsOf(line);
    const names = words.map((word) => posix.basename(word));
    const found = possible.find(
      ([program, ...others]) =>
        others.every((name) => names.includes(name)) &&
        words.some((word, index) => names[index] === program && canRun(word, names[index - 1] ?? '')),
    );
    if (found) return found.join(' with ');
  }
  return undefined;
}

/** `starter` is what starts the login. */
export function openLoginFault(user: string, login: string, starter: string): string {
  return (
    `${user} has an empty password, and ${starter} runs ${login}, which offers a login on the network. Under "rootfs", ` +
    `write "users: { ${user}: { password: '*' } }", or give a hash from "openssl passwd -6". If anyone on the network ` +
    `is meant to get in, write "{ password: '', open-to-network: true }".`
  );
}
