import { posix } from 'node:path';

/** Splits a command line, an inittab row or a unit's setting into words. A prefix such as "-" before a program is dropped. */
function wordsOf(line: string): string[] {
  return line
    .replace(/(^|\s)#.*/, '')
    .split(/[\s"'`;&|(){}<>=:,\\]+/)
    .map((word) => word.replace(/^[-@+!]+(?=\/|\w{3})/, ''));
}

/**
 * The first of these logins that some line of the text names. A login is a list of program names, which must all be on
 * that line. `canRun` is given the word that matched the first name, and the word before it.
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

/** The message for a user with no password whom a network login can reach. `starter` is what starts the login. */
export function openLoginFault(user: string, login: string, starter: string): string {
  return (
    `${user} has an empty password, and ${starter} runs ${login}, which offers a login on the network. Under "rootfs", ` +
    `write "users: { ${user}: { password: '*' } }", or give a hash from "openssl passwd -6". If anyone on the network ` +
    `is meant to get in, write "{ password: '', open-to-network: true }".`
  );
}
