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

/** jffs2reader gives the metadata. It reads only the start of a file, so the data comes from jffs2dump's list of nodes. */
function jffs2Entries(image) {
  const bytes = readFileSync(image);
  const dump = tool('jffs2dump', ['-c', image]);
  expect(dump).not.toMatch(/Wrong/);
  const paths = new Map([['1', '']]);
  const inodes = new Map();
  for (const [, folder, inode, name] of dump.matchAll(/Dirent .*#pino +(\d+),.*#ino +(\d+), nsize +\d+, name (.*)/g)) {
    const path = `${paths.get(folder)}/${name}`;
    paths.set(inode, path);
    inodes.set(path, inode);
  }
  const data = new Map();
  for (const [, at, inode, stored] of dump.matchAll(/Inode +node at (\w+),.*#ino +(\d+),.* csize +(\d+),/g)) {
    const piece = bytes.subarray(Number(at) + 68, Number(at) + 68 + Number(stored));
    const isDeflated = bytes[Number(at) + 56] === 6;
    data.set(inode, [...(data.get(inode) ?? []), isDeflated ? inflateSync(piece) : piece]);
  }
  const lines = tool('jffs2reader', [image, '-d', '/', '-r']).trimEnd().split('\n');
  return lines.map((line) => {
    const [, mode, uid, gid, size, rest] = /^(\S{10}) \d+ +(\d+) +(\d+) +(\d+(?:, +\d+)?) (\/.*)$/.exec(line);
    const [name, target] = mode[0] === 'l' ? rest.split('  -> ') : [rest.replace(/[/ ]$/, '')];
    const inode = inodes.get(name);
    const content = { '-': hashOf(Buffer.concat(data.get(inode))), l: target, d: '' }[mode[0]];
    return { path: name, mode, owner: `${uid}:${gid}`, inode, content: content ?? size.replace(/ /g, '') };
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
