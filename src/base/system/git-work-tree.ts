import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** What Git's index has at a path. */
export interface IndexEntry {
  kind: 'file' | 'link' | 'submodule';
  object: string;
}

const kinds: Record<string, IndexEntry['kind']> = { '120000': 'link', '160000': 'submodule' };

/** The folders above a path, up to the top of its work tree, or of the disk if it is in none. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  if (folder === path) return [];
  return existsSync(join(folder, '.git')) ? [folder] : [folder, ...foldersAbove(folder)];
}

/** Runs git. Returns undefined if it is not installed, or refuses to read the repository. */
function askGit(top: string, words: string[]): string | undefined {
  // In a hook, Git's variables name the repository that runs the hook.
  const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const options = { cwd: top, env, maxBuffer: 1 << 28, encoding: 'utf8' } as const;
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...words], options);
  return status === 0 ? stdout : undefined;
}

function objectOf(bytes: Buffer, like: string): string {
  const hash = createHash(like.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The section of a folder's .gitmodules that has this path. */
function submoduleSection(folder: string, path: string): string | undefined {
  const file = join(folder, '.gitmodules');
  const sections = existsSync(file) ? readFileSync(file, 'utf8').split(/^[ \t]*\[/m) : [];
  const pathOf = (section: string): string | undefined =>
    /^[ \t]*path[ \t]*=(.*)/m.exec(section)?.[1]?.trim().replaceAll('"', '');
  return sections.find((section) => pathOf(section) === relative(folder, path));
}

/** Looks paths up in Git's index. The paths must have their links resolved. Each repository is read once, on demand. */
export class WorkTrees {
  private readonly indexes = new Map<string, Map<string, IndexEntry>>();

  entryOf(path: string): IndexEntry | undefined {
    const top = foldersAbove(path).at(-1);
    if (top === undefined || !existsSync(join(top, '.git'))) return undefined;
    if (!this.indexes.has(top)) {
      const lines = (askGit(top, ['ls-files', '--stage', '-z']) ?? '').matchAll(/(\d+) (\w+) \d\t([^\0]+)\0/g);
      const entries = [...lines].map(
        ([, mode = '', object = '', name = '']) => [name, { kind: kinds[mode] ?? 'file', object }] as const,
      );
      this.indexes.set(top, new Map(entries));
    }
    return this.indexes.get(top)?.get(relative(top, path));
  }

  /** Whether Git records this plain file as a symbolic link, as it does on a file system that has no links. */
  isLink(file: string, bytes: Buffer): boolean {
    const entry = this.entryOf(file);
    if (entry?.kind !== 'link') return false;
    if (entry.object === objectOf(bytes, entry.object)) return true;
    return askGit(dirname(file), ['config', '--bool', 'core.symlinks'])?.trim() === 'false';
  }

  /** Whether a submodule belongs in a folder. One with `update = none` is not meant to be checked out. */
  isSubmodule(folder: string): boolean {
    const [section] = foldersAbove(folder).flatMap((above) => submoduleSection(above, folder) ?? []);
    if (section !== undefined) return !/^[ \t]*update[ \t]*=[ \t]*none\b/m.test(section);
    return this.entryOf(folder)?.kind === 'submodule';
  }
}
