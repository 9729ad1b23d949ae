import { createHash } from 'node:crypto';
import {
  createReadStream,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
} from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { Readable } from 'node:stream';
import { byCodeUnit, digestOf } from '../system/digest.js';
import { BuildFailure, errorCode, errorMessage, InputFailure } from '../errors.js';
import type { Omissions } from '../recipe/source.js';
import { omitter } from './omissions.js';
import { maximumFileSize } from '../system/whole-file.js';
import { archiveSize, endOfArchive, headerOf, type Member, paddingAfter } from './tar-layout.js';

/** A tar archive of exactly `size` bytes. The digest covers what it holds, not how tar encodes that. */
export interface Content {
  digest: string;
  size: number;
  open(): Readable;
}

/** A file or folder that other users cannot read, in a folder that they can. Under a strict umask there is none. */
export interface Closed {
  /** From the top of the tree, with a leading slash. */
  path: string;
  mode: number;
}

export interface TreeOptions {
  /** A source also leaves out lock files and this tool's outputs. */
  role: 'source' | 'data';
  /** Absolute paths to leave out. */
  exclude: readonly string[];
  omit?: Omissions;
}

/** Marks a folder that `export` wrote. */
export const exportMarker = '.embtk-export';
const outputMarkers = ['.embtk-outputs.json', exportMarker];
const notSource = /\.lock\.yaml$|^\..*\.\d+-[0-9a-f]{8}\.partial$/;
/** These differ between two copies of one project, and .git/config may hold a token. The Finder writes .DS_Store. */
const hostLitter = ['.git', '.svn', '.DS_Store'];
const maximumMembers = 500_000;

// A name need not be UTF-8, so paths are held with one byte in each character.
const asBytes = (path: string): string => Buffer.from(path).toString('latin1');
const onDisk = (bytes: string): Buffer => Buffer.from(bytes, 'latin1');

/**
 * Hashes a folder by content: names, bytes, link targets and the owner's execute bit. Times, owners, other mode bits,
 * hard links and the order of entries belong to the host, and reach neither the digest nor the archive.
 */
export async function readTree(
  folder: string,
  options: TreeOptions,
): Promise<Content & { closed: Closed[]; paths: string[] }> {
  try {
    const root = asBytes(realpathSync(folder));
    const { members, closed } = listMembers(root, options);
    const hashes = new Map<Member, string>();
    const tree = createHash('sha256').update('tree 1\n');
    for (const member of members) {
      if (member.type === 'file') hashes.set(member, await hashOf(onDisk(join(root, member.path)), member.size));
      const facts = member.type === 'file' ? [member.executable, hashes.get(member)] : [];
      tree.update(`${JSON.stringify([member.type, member.path, ...facts, member.type === 'link' && member.target])}\n`);
    }
    const open = (): Readable => Readable.from(pack(root, members, hashes), { objectMode: false });
    return {
      digest: tree.digest('hex'),
      size: archiveSize(members),
      open,
      closed,
      paths: members.map(({ path }) => path),
    };
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    throw new InputFailure(`Cannot read the folder ${folder}: ${errorMessage(error)}. Make it readable, or move it.`);
  }
}

/** Resolves the links in a path whose end may not exist yet. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

const isOpen = (mode: number): boolean => (mode & 0o004) !== 0;

function listMembers(root: string, { role, exclude, omit }: TreeOptions): { members: Member[]; closed: Closed[] } {
  const omitted = omit && omitter(onDisk(root).toString(), omit);
  // What is left out may itself be a link, and then it goes by both of its names.
  const excluded = exclude
    .flatMap((path) => [realPath(path), join(realPath(dirname(path)), basename(path))])
    .map(asBytes);
  const members: Member[] = [];
  const closed: Closed[] = [];
  const isLeftOut = (path: string, isFolder: boolean): boolean =>
    excluded.includes(path) ||
    (role === 'source' && isFolder && outputMarkers.some((name) => existsSync(onDisk(join(path, name)))));

  /** Lists a folder's content, and says whether something in it is, or would be, left out. */
  const visit = (folder: string, folderMode: number): boolean => {
    const here = join(root, folder);
    let holdsLeftOut = excluded.some((path) => path.startsWith(here + sep));
    for (const name of readdirSync(onDisk(here), 'latin1').sort(byCodeUnit)) {
      if (hostLitter.includes(name) || (role === 'source' && notSource.test(name))) continue;
      const path = folder ? `${folder}/${name}` : name;
      const file = onDisk(join(here, name));
      const stats = lstatSync(file);
      if (omitted?.(onDisk(path).toString(), stats.isDirectory())) continue;
      if (isOpen(folderMode) && !isOpen(stats.mode) && !stats.isSymbolicLink()) {
        closed.push({ path: `/${onDisk(path).toString()}`, mode: stats.mode & 0o777 });
      }
      if (isLeftOut(join(here, name), stats.isDirectory())) holdsLeftOut = true;
      else if (stats.isDirectory()) {
        const count = members.push({ type: 'folder', path });
        // A folder such as generated/ appears with the first build, which must not change the source.
        if (visit(path, stats.mode) && members.length === count) {
          members.pop();
          holdsLeftOut = true;
        }
      } else if (stats.isSymbolicLink()) members.push({ type: 'link', path, target: readlinkSync(file, 'latin1') });
      else if (!stats.isFile()) {
        const remedy = 'Remove it. The manifest\'s "rootfs.devices" makes such nodes.';
        throw new InputFailure(`${file.toString()} is a device, pipe or socket, which cannot be packed. ${remedy}`);
      } else if (stats.size > maximumFileSize) {
        throw new InputFailure(`${file.toString()} is over the limit of 8 GiB for one file. Move it elsewhere.`);
      } else members.push({ type: 'file', path, executable: (stats.mode & 0o100) !== 0, size: stats.size });
      if (members.length > maximumMembers) {
        const shown = onDisk(root).toString();
        throw new InputFailure(`${shown} is over the limit of ${maximumMembers} files. Name a smaller folder.`);
      }
    }
    return holdsLeftOut;
  };
  visit('', lstatSync(onDisk(root)).mode);
  return { members, closed };
}

/** Most files are small, and one synchronous read is many times faster than a stream. */
function chunksOf(file: Buffer, size: number): Iterable<Buffer> | AsyncIterable<Buffer> {
  return size <= 1 << 20 ? [readFileSync(file)] : createReadStream(file, { highWaterMark: 1 << 20 });
}

async function hashOf(file: Buffer, size: number): Promise<string> {
  if (size === 0) return digestOf('');
  const hash = createHash('sha256');
  for await (const chunk of chunksOf(file, size)) hash.update(chunk);
  return hash.digest('hex');
}

/** A file that changed since it was hashed would put a wrong result under the old key. */
async function* pack(root: string, members: Member[], hashes: Map<Member, string>): AsyncGenerator<Buffer> {
  for (const member of members) {
    yield headerOf(member);
    if (member.type !== 'file' || member.size === 0) continue;
    const file = onDisk(join(root, member.path));
    const changed = (): Error => new BuildFailure(`${file.toString()} changed during the build. Build again.`);
    if (!existsSync(file)) throw changed();
    const hash = createHash('sha256');
    let size = 0;
    for await (const chunk of chunksOf(file, member.size)) {
      if ((size += chunk.length) > member.size) throw changed();
      hash.update(chunk);
      yield chunk;
    }
    if (size !== member.size || hash.digest('hex') !== hashes.get(member)) throw changed();
    yield paddingAfter(size);
  }
  yield endOfArchive;
}
