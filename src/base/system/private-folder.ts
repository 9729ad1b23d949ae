import { mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

/** Makes the top folder of a cache, for its user alone. One that exists keeps its mode, since it may be shared on purpose. */
export function makePrivateFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch {
    // The first write will report the error, and some commands never write.
  }
}

/** Whether other users can get into a folder, through all those above it. The user's own group does not count. */
export function isOpenToOthers(folder: string): boolean {
  try {
    for (let at = realpathSync(folder); ; at = dirname(at)) {
      const { mode, gid } = statSync(at);
      if (!(mode & 0o001) && !(mode & 0o010 && gid !== process.getgid?.())) return false;
      if (at === dirname(at)) return true;
    }
  } catch {
    return false;
  }
}
