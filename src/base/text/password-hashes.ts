const shaCrypt = (length: number): RegExp => new RegExp(`^(rounds=\\d+\\$)?[^$]{0,16}\\$[./0-9A-Za-z]{${length}}$`);
const bcrypt = /^\d\d\$[./0-9A-Za-z]{53}$/;
const yescrypt = /^[^$]+\$[^$]*\$[./0-9A-Za-z]{43}$/;

/** What follows `$METHOD$` in a whole hash, after crypt(5). */
const forms = new Map([
  ['1', /^[^$]{0,8}\$[./0-9A-Za-z]{22}$/],
  ...['2a', '2b', '2x', '2y'].map((method) => [method, bcrypt] as const),
  ['5', shaCrypt(43)],
  ['6', shaCrypt(86)],
  ['7', /^[^$]+\$[./0-9A-Za-z]{43}$/],
  ['y', yescrypt],
  ['gy', yescrypt],
]);

/** The `6` of `$6$…`. A locked or empty password has none. */
export const hashMethod = (password: string): string | undefined => /^\$([0-9a-z]+)\$/.exec(password)?.[1];

/** Whether it names a known hash method, but is not in that method's form. */
export function isBrokenHash(password: string): boolean {
  const method = hashMethod(password) ?? '';
  return forms.get(method)?.test(password.slice(method.length + 2)) === false;
}
