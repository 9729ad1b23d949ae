import { formatSeconds } from '../../base/text/units.js';
import type { Emulator, Outcome } from '../../run/emulator/emulator.js';

const mark = 'embtk: the firmware runs';
/** How long unpacking the root filesystem may take. */
const startSeconds = 300;

/** The firmware's command line that runs a script, and says when the script's own time begins. */
export const scriptCommand = (script: string): string[] => [
  '/bin/sh',
  '-c',
  `echo '${mark}'; exec /bin/sh -ec "$1" </dev/null 2>&1`,
  'sh',
  script,
];

/** Follows a container that runs `scriptCommand`. */
export async function outcomeOfScript(emulator: Emulator, seconds: number): Promise<Outcome> {
  const start = await emulator.console.until(new RegExp(`${mark}\n`), startSeconds);
  if ('lost' in start) {
    return {
      output: start.before,
      fault: "the firmware's /bin/sh did not start. Tests need a shell, such as busybox's",
    };
  }
  const end = await emulator.console.until(undefined, seconds);
  const isLate = 'lost' in end && end.lost === 'late';
  if (isLate) return { output: end.before, fault: `it did not end within ${formatSeconds(seconds)}` };
  return { output: end.before, status: await emulator.status() };
}
