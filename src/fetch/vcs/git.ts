import { createWriteStream, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { GitRepository } from './git-repository.js';
import { type Placeholder, placeholderBehind, placeholderIn } from '../../base/system/placeholders.js';
import { maximumFileSize } from '../../base/system/whole-file.js';
import { endOfArchive, headerOf, paddingAfter } from '../tar-layout.js';
import { type Export, isPath, refusal } from './version-control.js';

const maximumSubmoduleDepth = 8;
const modes = { folder: '040000', submodule: '160000', link: '120000', executable: '100755' };

/** A line of `git ls-tree`. The path has one byte in each character. */
interface TreeEntry {
  mode: string;
  object: string;
  size?: number;
  path: string;
}

const shown = (path: string): string => Buffer.from(path, 'latin1').toString();

/**
 * Packs a commit and its submodules, and gives the commit. Files come straight from Git's objects and never from a work
 * tree, so the user's line-end settings, filters and case-insensitive disk cannot change them.
 */
export async function exportGit(job: Export): Promise<string> {
  const { repository, commit } = await GitRepository.fetch(job, job.url, job.pinned ?? job.ref);
  async function* archive(): AsyncGenerator<Buffer> {
    yield* pack(job, repository, commit, '', 0);
    yield endOfArchive;
  }
  await pipeline(archive, createWriteStream(job.into));
  return commit;
}

async function listTree(repository: GitRepository, commit: string): Promise<TreeEntry[]> {
  const listing = await repository.run(['ls-tree', '-r', '-t', '-z', '--long', '--full-tree', commit]);
  const lines = listing.toString('latin1').matchAll(/(\d+) \w+ ([0-9a-f]+) +(\S+)\t([^\0]+)\0/g);
  return [...lines].map(([, mode = '', object = '', size, path = '']) => {
    return { mode, object, size: size === '-' ? undefined : Number(size), path };
  });
}

async function* pack(
  job: Export,
  repository: GitRepository,
  commit: string,
  prefix: string,
  depth: number,
): AsyncGenerator<Buffer> {
  const entries = await listTree(repository, commit);
  const blobs = await open(join(repository.folder, 'blobs'), 'w+');
  let position = 0;
  const read = (length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    position += readSync(blobs.fd, bytes, 0, length, position);
    return bytes;
  };
  try {
    const input = entries.map(({ object, size }) => (size === undefined ? '' : `${object}\n`)).join('');
    await repository.run(['cat-file', '--buffer', '--batch=%(objectname)'], { input, output: blobs.fd });
    for (const entry of entries) {
      const { mode, object, size } = entry;
      const path = prefix + entry.path;
      if (size === undefined) {
        yield headerOf({ type: 'folder', path });
        if (mode === modes.submodule) yield* packSubmodule(job, repository, commit, entry, path, depth + 1);
        continue;
      }
      if (size > maximumFileSize) throw refusal(job, `${shown(path)} is over the limit of 8 GiB for one file.`);
      // Each blob comes as a line with its name, its bytes, and a line end.
      position += object.length + 1;
      if (mode === modes.link) {
        const target = read(size).toString('latin1');
        refusePlaceholder(job, path, placeholderBehind(target));
        yield headerOf({ type: 'link', path, target });
      } else {
        yield headerOf({ type: 'file', path, executable: mode === modes.executable, size });
        for (let left = size; left > 0; left -= 1 << 20) {
          const chunk = read(Math.min(left, 1 << 20));
          if (left === size) refusePlaceholder(job, path, placeholderIn(chunk));
          yield chunk;
        }
        yield paddingAfter(size);
      }
      position += 1;
    }
  } finally {
    await blobs.close();
  }
}

function refusePlaceholder(job: Export, path: string, placeholder: Placeholder | undefined): void {
  if (!placeholder) return;
  const remedy = 'Check the repository out yourself and use "source: {path: …}", or publish an archive of it.';
  throw refusal(job, `${shown(path)} is ${placeholder.what}, and only Git's own objects are fetched. ${remedy}`);
}

/** Resolves `../lib.git` against the URL of the repository that holds the submodule, as Git does. */
export function submoduleUrl(parent: string, url: string): string {
  if (!/^\.\.?\//.test(url)) return url;
  const [, host = '', path = ''] = /^([a-z][a-z0-9+.-]*:\/\/[^/]*|[^/]*:|)(.*)$/is.exec(parent) ?? [];
  return host + posix.join(host.includes('://') ? '/' : '', path, url);
}

async function* packSubmodule(
  job: Export,
  parent: GitRepository,
  commit: string,
  entry: TreeEntry,
  path: string,
  depth: number,
): AsyncGenerator<Buffer> {
  const what = `the submodule ${shown(path)}`;
  if (depth > maximumSubmoduleDepth) throw refusal(job, `${what} passes the limit of ${maximumSubmoduleDepth} levels.`);
  const { stdout } = await parent.attempt(['config', '--null', '--list', `--blob=${commit}:.gitmodules`]);
  const lines = stdout.toString().matchAll(/submodule\.([^\n\0]*)\n([^\0]*)\0/g);
  const settings = new Map([...lines].map(([, key = '', value = '']) => [key, value]));
  const pathKey = [...settings.keys()].find((key) => key.endsWith('.path') && settings.get(key) === shown(entry.path));
  const setting = (name: string): string | undefined => pathKey && settings.get(pathKey.replace(/path$/, name));
  if (setting('update') === 'none') return;
  const written = setting('url');
  if (!written) throw refusal(job, `${what} has no URL in .gitmodules. Add it there, or remove the submodule.`);
  const url = submoduleUrl(parent.url, written);
  const isLocal = (address: string): boolean => isPath(address) || /^file:/i.test(address);
  if (isLocal(url) && !isLocal(parent.url)) {
    throw refusal(job, `${what} of a remote repository names the local path ${url}. Give it a URL in .gitmodules.`);
  }
  const { repository } = await GitRepository.fetch(job, url, entry.object);
  yield* pack(job, repository, entry.object, `${path}/`, depth);
}
