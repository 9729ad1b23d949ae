import { execFileSync } from 'node:child_process';
import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { folderWith, writeFiles } from './folders.js';

const run = (program, args, cwd, env = {}) =>
  execFileSync(program, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' }).trim();

/** A Git repository with one commit on `main`. `commit` adds files and gives the new commit. */
export function gitRepository(files, { folder = folderWith(), init = [] } = {}) {
  const settings = ['user.name=Test', 'user.email=test@example.org', 'protocol.file.allow=always'];
  const git = (...args) =>
    run('git', [...settings.flatMap((each) => ['-c', each]), ...args], folder, { GIT_CONFIG_GLOBAL: '/dev/null' });
  const commit = (more = {}) => {
    writeFiles(folder, more);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message=change');
    git('update-server-info');
    return git('rev-parse', 'HEAD');
  };
  mkdirSync(folder, { recursive: true });
  git('init', '--quiet', '--initial-branch=main', ...init);
  return { folder, git, commit, first: commit(files) };
}

/** A Subversion repository whose revision 1 holds these files. */
export function subversionRepository(files) {
  const [folder, work] = [folderWith(), folderWith()];
  const svn = (...args) => run('svn', ['--non-interactive', ...args], work, { LC_ALL: 'C.UTF-8' });
  const commit = (more = {}) => {
    writeFiles(work, more);
    svn('add', '--force', '.');
    svn('commit', '--message=change');
    svn('update', '--ignore-externals');
  };
  run('svnadmin', ['create', folder], work);
  svn('checkout', `file://${folder}`, '.');
  commit(files);
  return { folder, url: `file://${folder}`, svn, commit };
}

/** Reads a packed tree back with the host's tar. */
export async function readBack(content) {
  const file = join(folderWith(), 'tree.tar');
  await pipeline(content.open(), createWriteStream(file));
  const tar = (...args) =>
    execFileSync('tar', ['-f', file, ...args], { env: { ...process.env, TZ: 'UTC' } }).toString();
  const lines = (...args) =>
    tar('--quoting-style=literal', ...args)
      .split('\n')
      .filter(Boolean);
  return { file, names: lines('-t'), listing: lines('-tv', '--numeric-owner'), text: (name) => tar('-xO', name) };
}
