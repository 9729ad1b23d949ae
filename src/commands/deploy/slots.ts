import { setTimeout as sleep } from 'node:timers/promises';
import { Interruption, UnavailableFailure } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { type Destination, RemoteShell } from '../../run/remote-shell.js';

/** What a board with `update` runs. */
export interface Running {
  slot: string;
  isKept: boolean;
  /** Differs at each start. */
  bootId: string;
  /** Its slot and version, for messages. */
  title: string;
  /** What the last trial was waiting for when its time ran out. */
  failure: string;
}

const question = `echo "/slot $(/sbin/keep-slot status 2>&1)"
  echo "/boot $(cat /proc/sys/kernel/random/boot_id)"
  echo "/version $(. /etc/os-release && echo "$VERSION")"
  echo "/failure $(tail -n 1 /var/lib/rauc/last-failure 2>/dev/null)"`;

/** What the board runs, or else what it said. */
export async function askRunning(shell: RemoteShell): Promise<Running | string> {
  const { text } = await shell.run(question);
  const field = (name: string): string => printable(new RegExp(`^/${name} (.*)$`, 'm').exec(text)?.[1] ?? '');
  const [, slot, standing] = /^(\w+) (kept|trial)$/.exec(field('slot')) ?? [];
  if (!slot) return field('slot');
  const title = `${field('version') && `${field('version')} in `}slot ${slot}`;
  return { slot, isKept: standing === 'kept', bootId: field('boot'), title, failure: field('failure') };
}

export function pause(seconds: number, signal: AbortSignal): Promise<void> {
  return sleep(seconds * 1000, undefined, { signal }).catch(() => Promise.reject(new Interruption()));
}

/**
 * Follows a board through its restarts, until a slot that has started since `before` is kept. If none is in that time,
 * it gives the last that was heard.
 */
export async function followRestarts(
  destination: Destination,
  before: Running,
  seconds: number,
  signal: AbortSignal,
): Promise<Running | string> {
  const end = Date.now() + seconds * 1000;
  let heard = '';
  while (Date.now() < end) {
    await pause(2, signal);
    const shell = new RemoteShell(destination, signal, ['-o', 'ConnectTimeout=15']);
    try {
      for (; Date.now() < end; await pause(1, signal)) {
        const now = await askRunning(shell);
        if (typeof now === 'string') heard = now;
        else if (now.bootId === before.bootId) heard = 'it has not restarted';
        else if (now.isKept) return now;
        else heard = `${now.title} is still on trial`;
      }
    } catch (error) {
      if (!(error instanceof UnavailableFailure)) throw error;
      heard = error.message;
      // Waiting does not mend this.
      if (/^Host key verification failed/.test(heard)) break;
    } finally {
      await shell.close();
    }
  }
  return heard;
}
