import { errorMessage, type Place } from '../../base/errors.js';
import { boolean, matching, scalar, text } from '../../base/yaml/scalars.js';
import type { Shape, ValueOf } from '../../base/yaml/shape.js';
import { dictionary, optional, orOff, record, refine, refuse, required, shortOrLong } from '../../base/yaml/shape.js';

/** A shell command that must succeed in the firmware. */
export interface FirmwareTest {
  name: string;
  at: Place;
  run: string;
  /** What its output must match. */
  expect?: RegExp;
  /** Whether it needs the booted board. */
  boot: boolean;
  seconds: number;
  /** Whether the probe of the package of its name runs first. */
  probe?: boolean;
  /** Why that package's probe cannot run in this firmware. */
  note?: string;
}

export const usualSeconds = 60;

const [longestCommand, mostSeconds] = [32_768, 86_400];
const secondsIn: Record<string, number> = { s: 1, m: 60, h: 3600 };

const duration = scalar('a time of up to a day, such as 30s or 5min', { type: ['string', 'number'] }, (typed) => {
  const [, count, unit = 's'] = /^(\d+(?:\.\d+)?) *(s|secs?|seconds?|m|mins?|minutes?|h|hours?)?$/i.exec(typed) ?? [];
  const seconds = Number(count) * (secondsIn[unit.charAt(0).toLowerCase()] ?? 1);
  return seconds > 0 && seconds <= mostSeconds ? seconds : undefined;
});

const shellCommand = refine(text, (typed, at, problems) => {
  if (!typed.trim()) return refuse(problems, at, 'this test runs nothing. Write a shell command.');
  if (Buffer.byteLength(typed) <= longestCommand) return typed;
  return refuse(
    problems,
    at,
    `a command has at most ${longestCommand} bytes. Put a script in an overlay, and run that.`,
  );
});

const pattern = refine(text, (typed, at, problems) => {
  try {
    // Drop the line end that YAML adds to a block scalar.
    return new RegExp(typed.replace(/\n$/, ''), 'm');
  } catch (error) {
    const reason = errorMessage(error).split(': ').at(-1)?.toLowerCase();
    return refuse(problems, at, `this is no regular expression: ${reason}. Put "\\" before a plain ( [ * + or ?.`);
  }
});

const testKeys = record({
  run: required(shellCommand, 'A shell command. The test fails if it does.', ['command', 'script']),
  expect: optional(pattern, 'A regular expression that its output must match. ^ and $ match at each line.', ['output']),
  boot: optional(boolean, 'Whether it runs on the booted board, and not in user-mode QEMU.'),
  timeout: optional(duration, `How long it may take. The default is ${usualSeconds} seconds.`),
});

const testShape = orOff(shortOrLong(shellCommand, testKeys));

export const testsShape: Shape<FirmwareTest[]> = refine(
  dictionary(matching(/^[^\n\r]{1,200}$/, 'a name of one line and up to 200 characters'), testShape),
  (entries) =>
    entries.map(({ name, at, value }) => {
      const { run, expect, boot, timeout }: ValueOf<typeof testKeys> =
        typeof value === 'string' ? { run: value } : value;
      return { name, at, run, expect, boot: boot ?? false, seconds: timeout ?? usualSeconds };
    }),
);
