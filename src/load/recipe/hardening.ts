import type { Problem } from '../../base/errors.js';
import { boolean, word } from '../../base/yaml/scalars.js';
import { optional, record, refine, refuse, type Shape, shortOrLong } from '../../base/yaml/shape.js';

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

const levelOrParts: Shape<string[]> = shortOrLong(
  refine(hardeningLevel, (chosen): string[] => (chosen === 'none' ? ['all'] : [])),
  refine(parts, (keys): string[] => Object.entries(keys).flatMap(([part, on]) => (on === false ? [part] : []))),
);

/** The names of the parts that a package turns off, or `all`. */
export const packageHardening: Shape<string[]> = {
  schema: levelOrParts.schema,
  read(node, problems) {
    const mistakes: Problem[] = [];
    const off = levelOrParts.read(node, node.kind === 'map' ? problems : mistakes);
    const remedy = 'Write "hardening: false" to turn all of it off, or name parts, as in "hardening: { pie: false }".';
    return mistakes.length > 0 ? refuse(problems, node.at, `expected false, or a map of parts. ${remedy}`) : off;
  },
};
