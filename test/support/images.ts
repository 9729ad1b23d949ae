import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { folderWith } from './folders.js';

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin`, LC_ALL: 'C' };
export const tool = (name, args, options = {}) =>
  execFileSync(name, args, { env, maxBuffer: 1 << 28, stdio: 'pipe', ...options }).toString();
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

const unpackers = {
  'tar.bz2': 'tar -xpf "$0" --same-owner --numeric-owner',
  'cpio.gz': 'gzip -dc "$0" | cpio -id --quiet',
  erofs: 'fsck.erofs --extract=. --force --overwrite --preserve "$0"',
  squashfs: 'unsquashfs -f -d . "$0" >/dev/null',
};

/** Unpacks an image under fakeroot. Gives the folder, and what `stat` says of each path in it. */
export function unpackImage(image) {
  const folder = folderWith();
  const [, unpack] = Object.entries(unpackers).find(([extension]) => image.endsWith(extension));
  const list = String.raw`find . -mindepth 1 -exec stat --printf '%n\t%A\t%u\t%g\t%i\t%t\t%T\0' {} +`;
  const rows = tool('fakeroot', ['sh', '-ec', `${unpack}; ${list}`, image], { cwd: folder }).split('\0');
  return { folder, rows: rows.slice(0, -1).map((row) => row.slice(1).split('\t')) };
}

function unpackedEntries(image) {
  const { folder, rows } = unpackImage(image);
  return rows.map(([path, mode, uid, gid, inode, major, minor]) => {
    const content = {
      '-': () => hashOf(readFileSync(join(folder, path))),
      l: () => readlinkSync(join(folder, path)),
      d: () => '',
    }[mode[0]];
    const device = `${parseInt(major, 16)},${parseInt(minor, 16)}`;
    return { path, mode, owner: `${uid}:${gid}`, inode, content: content ? content() : device };
  });
}

/** A mode as `ls -l` writes it. */
function modeText(mode) {
  const triple = (shift, special, letters) => {
    const bits = mode >> shift;
    return `${bits & 4 ? 'r' : '-'}${bits & 2 ? 'w' : '-'}${(mode & special ? letters : '-x')[bits & 1]}`;
  };
  return '?pc?d?b?-?l?s'[mode >> 12] + triple(6, 0o4000, 'Ss') + triple(3, 0o2000, 'Ss') + triple(0, 0o1000, 'Tt');
}

/**
 * jffs2dump checks every node, and gives the names and where each inode's nodes are. It prints no mode, owner or data,
 * so those come from their places in the kernel's struct jffs2_raw_inode. The boot suite has Linux itself read JFFS2.
 */
function jffs2Entries(image) {
  const bytes = readFileSync(image);
  const dump = tool('jffs2dump', ['-c', image]);
  expect(dump).not.toMatch(/Wrong/);
  const nodes = new Map();
  for (const [, at, inode, stored] of dump.matchAll(/Inode +node at (\w+),.*#ino +(\d+),.* csize +(\d+),/g)) {
    nodes.set(inode, [...(nodes.get(inode) ?? []), bytes.subarray(Number(at), Number(at) + 68 + Number(stored))]);
  }
  const dataOf = (node) => (node[56] === 6 ? inflateSync(node.subarray(68)) : node.subarray(68));
  const paths = new Map([['1', '']]);
  const names = dump.matchAll(/Dirent .*#pino +(\d+),.*#ino +(\d+), nsize +\d+, name (.*)/g);
  return [...names].map(([, folder, inode, name]) => {
    const path = `${paths.get(folder)}/${name}`;
    paths.set(inode, path);
    const [first] = nodes.get(inode);
    const mode = modeText(first.readUInt32LE(20));
    const data = Buffer.concat(nodes.get(inode).map(dataOf));
    const content = { '-': hashOf(data), l: String(data), d: '' }[mode[0]] ?? `${data[1]},${data[0]}`;
    return { path, mode, owner: `${first.readUInt16LE(24)}:${first.readUInt16LE(26)}`, inode, content };
  });
}

/**
 * What other people's tools read from an image: `{ path: { mode, owner, content, names } }`. The content is a file's
 * hash, a link's target or a device's numbers, and `names` are all the paths of one inode.
 */
export function readImage(image) {
  const entries = image.endsWith('.jffs2') ? jffs2Entries(image) : unpackedEntries(image);
  const namesOf = (wanted) => entries.flatMap(({ path, inode }) => (inode === wanted ? [path] : [])).sort();
  return Object.fromEntries(entries.map(({ path, inode, ...rest }) => [path, { ...rest, names: namesOf(inode) }]));
}

/** The text of one file of a tar.bz2 image. */
export const textIn = (image, path) => tool('tar', ['-xOf', image, `.${path}`]);
