import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { byCodeUnit, digestOf } from '../../base/system/digest.js';
import { shipped } from '../../base/installation.js';
import type { Pin } from '../recipe/source.js';

/** Debian packages that become one image layer. Each pin's `apt.name` is its package's name. */
export interface HostLayer {
  name: string;
  packages: Pin[];
}

/** A group holds all that it needs beyond the base, so groups may overlap and stack in any order. */
export interface HostImage {
  base: HostLayer;
  groups: Map<string, HostLayer>;
}

export interface LockedPackage {
  name: string;
  version: string;
  /** Where it is in Debian's archive, such as `pool/main/m/make-dfsg/make_4.4.1-2_amd64.deb`. */
  path: string;
  sha256: string;
  sha1: string;
  /** Stated only if it differs from the lock's suite. */
  suite?: string;
}

export interface LockedLayer {
  /** The layer's list when it was locked. */
  wanted: string[];
  packages: LockedPackage[];
}

/** images/host/lock.json, which `npm run lock:image` writes. */
export interface ImageLock {
  format: 1;
  suite: string;
  layers: Record<string, LockedLayer>;
}

export const imageLockFile = shipped('images/host/lock.json');

/** The archive drops a file when a point release replaces it. The snapshot archive keeps it for good. */
export const debianArchive = 'https://ftp.debian.org/debian/';

export function readImageLock(): ImageLock {
  const lock = JSON.parse(readFileSync(imageLockFile, 'utf8')) as ImageLock;
  if (lock.format !== 1) throw new Error(`${imageLockFile} has a format that this version does not read.`);
  return lock;
}

export function packagePin(item: LockedPackage, usualSuite: string): Pin {
  const { name, path, sha256, sha1, suite = usualSuite } = item;
  return { sha256, file: posix.basename(path), urls: [debianArchive + path], apt: { name, suite }, snapshot: sha1 };
}

/** Tells one set of packages from another, such as the base that a group's pins were resolved against. */
export function layerIdentity({ packages }: HostLayer): string {
  const hashes = packages.map((pin) => pin.sha256);
  return digestOf(hashes.sort(byCodeUnit).join());
}

export function loadHostImage(): HostImage {
  const { suite, layers } = readImageLock();
  const groups = new Map<string, HostLayer>();
  for (const [name, { packages }] of Object.entries(layers)) {
    groups.set(name, { name, packages: packages.map((item) => packagePin(item, suite)) });
  }
  const base = groups.get('base');
  if (!base) throw new Error(`${imageLockFile} has no base layer.`);
  groups.delete('base');
  return { base, groups };
}
