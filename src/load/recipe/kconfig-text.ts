import type { Place, Problem } from '../../base/errors.js';
import { refuse } from '../../base/yaml/shape.js';
import { readText } from '../../base/yaml/text-file.js';

/** Reads a user's file of Kconfig settings. A line that turns a symbol off would be lost if a remark followed it. */
export function readKconfigText(file: string, problems: Problem[], at: Place): string | undefined {
  const text = readText(file, problems, at);
  text?.split('\n').forEach((line, index) => {
    const symbol = /^\s*# (\w+) is not set\s*(#|\/[/*])/.exec(line)?.[1];
    if (!symbol) return;
    const message = `with a remark after it, this line is only a comment, and ${symbol} may stay on. Put the remark on a line of its own.`;
    refuse(problems, { file, line: index + 1, column: 1 }, message);
  });
  return text;
}
