import { boolean, word } from '../yaml/scalars.js';
import { optional, record, refine, type Shape, shortOrLong } from '../yaml/shape.js';

const level = word('hardening', ['full', 'none'], {
  aliases: { full: ['true', 'yes', 'on'], none: ['false', 'no', 'off'] },
});

export const hardeningLevel: typeof level = { ...level, schema: { anyOf: [level.schema, boolean.schema] } };

const parts = record({
  'stack-protector': optional(boolean, 'Guards on the stack.', ['ssp', 'stack-guards', 'stack-protection']),
  fortify: optional(boolean, 'Calls that check the sizes of buffers, with glibc.', ['fortify-source']),
  pie: optional(boolean, 'Position-independent programs.'),
  relro: optional(boolean, 'Binding at the start, and then read-only relocations.', ['now', 'bind-now']),
  'no-exec-stack': optional(boolean, 'A stack that cannot execute.', ['noexecstack', 'nx']),
});

/** The names of the parts that a package turns off, or `all`. */
export const packageHardening: Shape<string[]> = shortOrLong(
  refine(hardeningLevel, (chosen): string[] => (chosen === 'none' ? ['all'] : [])),
  refine(parts, (keys): string[] => Object.entries(keys).flatMap(([part, on]) => (on === false ? [part] : []))),
);
