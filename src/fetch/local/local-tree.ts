import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { Readable } from 'node:stream';
import { byCodeUnit } from '../../base/system/digest.js';
import { errorCode, errorMessage, InputFailure } from '../../base/errors.js';
import type { Exclusions } from '../../load/recipe/source.js';
import { WorkTrees } from '../../base/system/git-work-tree.js';
import {
  isAnnexLink,
  linkAsText,
  type Placeholder,
  placeholderBehind,
  placeholderFault,
  placeholderIn,
  placeholderOfFolder,
} from '../../base/system/placeholders.js';
import { type Content, hashFile, inLargeChunks, unchanged } from './local-file.js';
import { excluder } from './exclude.js';
import { realPath } from '../../base/system/real-path.js';
import { maximumFileSize } from '../../base/system/whole-file.js';
import { archiveSize, endOfArchive, headerOf, type Member, paddingAfter } from '../tar-layout.js';

export type { Content };

/** A file or folder that other users cannot read, inside a folder that they can. A strict umask alone gives none. */
export interface PrivatePath {
  /** From the top of the tree, with a leading slash. */
  path: string;
  mode: number;
}

export interface TreeOptions {
  /** A source also leaves out lock files and this tool's outputs. */
  role: 'source' | 'data';
  /** Absolute paths to leave out. */
  exclude: readonly string[];
  omit?: Exclusions;
  /** For a user's own folder, whose checkout may be incomplete. Its placeholders are put right or refused. */
  checkedOut?: boolean;
  signal?: AbortSignal;
}

/** Marks a folder that `export` wrote. */
export const exportMarker = '.embtk-export';
/** Marks the sources that `report` collected, which may be closed ones. */
export const sourcesMarker = '.embtk-sources';
export const outputMarkers = ['.embtk-outputs.json', exportMarker, sourcesMarker];
const notSource = /\.lock\.yaml$|^\..*\.\d+-[0-9a-f]{8}\.partial$/;
/** These differ between two copies of one project, and .git/config may hold a token. The Finder writes .DS_Store. */
const ignoredNames = ['.git', '.svn', '.DS_Store'];
const maximumMembers = 500_000;
const placeholdersShown = 10;

// A name need not be UTF-8, so paths are held with one byte in each character.
const asBytes = (path: string): string => Buffer.from(path).toString('latin1');
const onDisk = (bytes: string): Buffer => Buffer.from(bytes, 'latin1');

/** Gathers the placeholders of one folder, so that they are named together. */
class Placeholders {
  readonly workTrees = new WorkTrees();
  private readonly faults: string[] = [];

  add(file: Buffer, placeholder: Placeholder | undefined): void {
    if (placeholder) this.faults.push(placeholderFault(file.toString(), placeholder));
  }

  /** Judges a file by its first bytes. Gives its target, if it is a link that Git has checked out as text. */
  inspect(file: Buffer, start: Buffer): string | undefined {
    const found = placeholderIn(start) ?? linkAsText(file.toString(), start, this.workTrees);
    if (found === 'link') return start.toString('latin1');
    this.add(file, found);
    return undefined;
  }

  refuse(role: TreeOptions['role']): void {
    const more = this.faults.length - placeholdersShown;
    const lines = [...this.faults.slice(0, placeholdersShown), ...(more > 0 ? [`… and ${more} more.`] : [])];
    if (lines.length === 0) return;
    const unneeded = role === 'source' ? ' List what the build does not need under "exclude" of its "source".' : '';
    throw new InputFailure(lines.join('\n') + unneeded);
  }
}

/**
 * Hashes a folder by content: names, bytes, link targets and the owner's execute bit. Times, owners, other mode bits,
 * hard links and the order of entries belong to the host, and reach neither the digest nor the archive.
 */
export async function readTree(
  folder: string,
  options: TreeOptions,
): Promise<Content & { closed: PrivatePath[]; paths: string[] }> {
  try {
    const root = asBytes(realpathSync(folder));
    const placeholders = options.checkedOut ? new Placeholders() : undefined;
    const { members, closed } = listMembers(root, options, placeholders);
    const hashes = new Map<Member, string>();
    for (const [index, member] of members.entries()) {
      if (member.type !== 'file') continue;
      const file = onDisk(`${root}/${member.path}`);
      const { digest, start } = await hashFile(file, member.size, options.signal);
      const target = placeholders?.inspect(file, start);
      if (target === undefined) hashes.set(member, digest);
      else members[index] = { type: 'link', path: member.path, target };
    }
    placeholders?.refuse(options.role);
    const tree = createHash('sha256').update('tree 1\n');
    for (const member of members) {
      const facts = member.type === 'file' ? [member.executable, hashes.get(member)] : [];
      tree.update(`${JSON.stringify([member.type, member.path, ...facts, member.type === 'link' && member.target])}\n`);
    }
    const open = (): Readable => Readable.from(inLargeChunks(pack(root, members, hashes)), { objectMode: false });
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

const isOpen = (mode: number): boolean => (mode & 0o004) !== 0;

function listMembers(
  root: string,
  { role, exclude, omit }: TreeOptions,
  placeholders?: Placeholders,
): { members: Member[]; closed: PrivatePath[] } {
  const omitted = omit && excluder(onDisk(root).toString(), omit);
  // What is left out may itself be a link, and then it goes by both of its names.
  const excluded = exclude
    .flatMap((path) => [realPath(path), join(realPath(dirname(path)), basename(path))])
    .map(asBytes);
  const members: Member[] = [];
  const closed: PrivatePath[] = [];
  const isLeftOut = (path: string, isFolder: boolean): boolean =>
    excluded.includes(path) ||
    (role === 'source' && isFolder && outputMarkers.some((name) => existsSync(onDisk(join(path, name)))));

  /** Lists a folder's content, and says whether something in it is, or would be, left out. */
  const visit = (folder: string, folderMode: number): boolean => {
    const here = join(root, folder);
    let holdsLeftOut = excluded.some((path) => path.startsWith(here + sep));
    const names = readdirSync(onDisk(here), 'latin1').sort(byCodeUnit);
    placeholders?.add(onDisk(here), placeholderOfFolder(onDisk(here).toString(), names, placeholders.workTrees));
    for (const name of names) {
      if (ignoredNames.includes(name) || (role === 'source' && notSource.test(name))) continue;
      const path = folder ? `${folder}/${name}` : name;
      const whole = here === sep ? here + name : here + sep + name;
      const file = onDisk(whole);
      let stats = lstatSync(file);
      if (omitted?.(onDisk(path).toString(), stats.isDirectory())) continue;
      const target = stats.isSymbolicLink() ? readlinkSync(file, 'latin1') : undefined;
      if (placeholders && target !== undefined) {
        if (isAnnexLink(target) && existsSync(file)) stats = statSync(file);
        else placeholders.add(file, placeholderBehind(target));
      }
      if (isOpen(folderMode) && !isOpen(stats.mode) && !stats.isSymbolicLink()) {
        closed.push({ path: `/${onDisk(path).toString()}`, mode: stats.mode & 0o777 });
      }
      if (isLeftOut(whole, stats.isDirectory())) holdsLeftOut = true;
      else if (stats.isDirectory()) {
        const count = members.push({ type: 'folder', path });
        // A folder such as generated/ appears with the first build, which must not change the source.
        if (visit(path, stats.mode) && members.length === count) {
          members.pop();
          holdsLeftOut = true;
        }
      } else if (stats.isSymbolicLink()) members.push({ type: 'link', path, target: target! });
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

async function* pack(root: string, members: Member[], hashes: Map<Member, string>): AsyncGenerator<Buffer> {
  for (const member of members) {
    yield headerOf(member);
    if (member.type !== 'file' || member.size === 0) continue;
    yield* unchanged(onDisk(`${root}/${member.path}`), member.size, hashes.get(member)!);
    yield paddingAfter(member.size);
  }
  yield endOfArchive;
}
