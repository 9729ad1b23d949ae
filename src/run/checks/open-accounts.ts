import { posix } from 'node:path';
import { fileIn } from '../../formats/tar/tar-index.js';
import type { Logins } from '../../load/project/project.js';
import { loginNamedIn, openLoginFault } from '../../base/text/network-logins.js';
import { patternsAsRegex } from '../../formats/glob.js';
import { described, type Read, type RootTree } from './root-tree.js';

const largestScript = 1 << 20;
const passwordFiles = ['/etc/passwd', '/etc/shadow'];

/** The fields of each line of a file such as /etc/passwd. */
export function rowsOf({ index }: RootTree, path: string, read: Read): string[][] {
  const entry = fileIn(index, path);
  const lines = entry ? read(entry)(0, entry.size).toString().split('\n') : [];
  return lines.filter((line) => !line.startsWith('#')).map((line) => line.split(':'));
}

/** Each user with no password, and the file that says so. Programs differ in whether they read passwd or shadow. */
function openUsers(tree: RootTree, read: Read): { name: string; isRoot: boolean; file: string }[] {
  const [passwd = [], shadow = []] = passwordFiles.map((path) => rowsOf(tree, path, read));
  return passwd.flatMap(([name = '', password, uid]) => {
    const file = passwordFiles[[password, shadow.find(([each]) => each === name)?.[1]].indexOf('')];
    return file && name ? [{ name, isRoot: uid === '0', file }] : [];
  });
}

/** The first script or start-up file that names a login which the image can run. */
function startedLogin(check: Logins, tree: RootTree, read: Read): { login: string; path: string } | undefined {
  const { index } = tree;
  const startedFrom = new RegExp(patternsAsRegex(check.startedFrom), 's');
  const programs = new Set<string>();
  // A multi-call program, such as BusyBox, can also run an applet that has no link, named by its first argument.
  const linked = new Set<string>();
  for (const [path, { type, mode, target }] of index) {
    if (type === 'symlink') linked.add(posix.basename(target ?? ''));
    if (type === 'symlink' || (type === 'file' && mode & 0o111)) programs.add(posix.basename(path));
  }
  const canRun = (word: string, before: string): boolean =>
    index.get(word)?.type !== 'directory' && (programs.has(posix.basename(word)) || linked.has(before));
  for (const [path, entry] of index) {
    if (/^\/etc\/(passwd|group|g?shadow)-?$/.test(path) || entry.size > largestScript || entry.magic === 'elf')
      continue;
    const isScript = entry.type === 'file' && (entry.magic === 'script' || (entry.mode & 0o111) !== 0);
    if (!isScript && !startedFrom.test(path)) continue;
    const text = entry.type === 'file' ? read(entry)(0, entry.size).toString('latin1') : (entry.target ?? '');
    const login = loginNamedIn(text, check.programs, canRun);
    if (login) return { login, path };
  }
  return undefined;
}

/** Refuses an empty root password that is not stated, and any empty password when the image starts a network login. */
export function openAccountFaults(check: Logins, tree: RootTree, read: Read): string[] {
  const open = openUsers(tree, read).filter(({ name }) => !check.allowed.includes(name));
  const started = open.length > 0 ? startedLogin(check, tree, read) : undefined;
  return open.flatMap(({ name, isRoot, file }) => {
    const isStated = check.stated.includes(name);
    const cause = `${described(tree, file)} gives ${name} an empty password`;
    if (started) {
      const fault = openLoginFault(name, started.login, described(tree, started.path));
      return isStated ? fault : `${cause}. So ${fault}`;
    }
    if (!isRoot || isStated) return [];
    return (
      `${cause}. If that is meant, write "users: { ${name}: { password: '' } }" under "rootfs". To lock the ` +
      `account, write '*' there, and take the change out of any post-build script.`
    );
  });
}
