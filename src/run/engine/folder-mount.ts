import { randomBytes } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UnavailableFailure } from '../../base/errors.js';
import { tarEntries } from '../../formats/tar/tar.js';
import type { Engine, User } from './engine.js';

/** Folders of the image, which a mount must not hide. */
const reserved =
  /^\/($|(bin|dev|etc|lib|lib64|proc|sbin|stage|sys|opt\/embtk)(\/|$)|(opt|tmp|var)$|usr(?!\/(home|local\/.|src\/.)))/;

/** A folder keeps its path in the container where it can, so that paths in arguments and messages hold on both sides. */
export function placeOf(folder: string): string {
  return reserved.test(folder) ? '/work' : folder;
}

function thisUser(): User {
  return { uid: process.getuid?.() ?? 0, gid: process.getgid?.() ?? 0, groups: process.getgroups?.() ?? [] };
}

/** The owner of a file of the folder as a container sees it, or nothing if the engine cannot mount that file. */
async function ownerInContainer(
  engine: Engine,
  image: string,
  folder: string,
  name: string,
): Promise<number | undefined> {
  try {
    const probe = await engine.create({ image, command: ['true'], env: {}, mounts: [{ folder, at: '/mnt' }] });
    try {
      for await (const [header] of tarEntries(await probe.archive(`/mnt/${name}`))) return header.uid;
    } finally {
      await probe.remove();
    }
  } catch (error) {
    if (!(error instanceof UnavailableFailure)) throw error;
  }
  return undefined;
}

/**
 * Who a container must be for its new files in a mounted folder to belong to this user, or nothing if the engine
 * cannot see the folder. The engine's address does not tell: a socket may lead to a virtual machine that shares only
 * some folders, and a rootless engine shows the user's files as root's. So a container looks for a marker file.
 */
export async function userForMount(engine: Engine, image: string, folder: string): Promise<User | undefined> {
  const user = thisUser();
  const marker = `.embtk-probe-${randomBytes(8).toString('hex')}`;
  try {
    await writeFile(join(folder, marker), '');
  } catch {
    // Nothing can be made in the folder, so owners do not matter, and a local engine can still read it.
    return engine.connection.address.startsWith('unix:') ? user : undefined;
  }
  try {
    const owner = await ownerInContainer(engine, image, folder, marker);
    if (owner === user.uid) return user;
    return owner === 0 ? { uid: 0, gid: 0, groups: [] } : undefined;
  } finally {
    await rm(join(folder, marker), { force: true });
  }
}
