// Wildcard patterns: `*` and `?` stay within one name, and there are no braces, groups or negation.
import picomatch, { type PicomatchOptions } from 'picomatch';
import { InputFailure } from '../base/errors.js';
import { withinSeconds } from '../base/system/time-limit.js';
import { quoted } from '../base/text/nearest.js';

/** What differs among the programs whose patterns this tool has to read as they do. */
const dialects = {
  /** `[a-c]` is a set, and `**` as a whole name is any folders. Cargo and Go have this. */
  paths: { dot: true },
  /** A stage's `sh`: no wildcard matches a dot that starts a name, and `**` is `*`. */
  shell: { noglobstar: true },
  /** For what is no path: `*` matches slashes too, and brackets are themselves. */
  text: { dot: true, bash: true, nobracket: true },
} satisfies Record<string, PicomatchOptions>;

const common = { capture: true, fastpaths: false, literalBrackets: false, posix: true, strictSlashes: true };
const signsOff = { nobrace: true, noextglob: true, nonegate: true, keepQuotes: true, windows: false, flags: 's' };

/** Each `*` more multiplies the time that a match may take by the length of the name, so many get a time limit. */
export function withTimeLimit<T>(patterns: string[], match: (path: string) => T, origin: string): (path: string) => T {
  const costly = patterns.filter((pattern) => pattern.split(/\*+/).length > 4).map(quoted);
  if (costly.length === 0) return match;
  const late = (path: string) => (): Error =>
    new InputFailure(`${origin}: ${costly.join(' or ')} takes too long on ${path}. Write it with fewer "*".`);
  return (path) => withinSeconds(3, () => match(path), late(path));
}

/** A function that matches a whole path. Its groups are what the stars matched. `origin` is where the pattern is written. */
export function globMatcher(
  pattern: string,
  dialect: keyof typeof dialects,
  origin: string,
): (path: string) => RegExpExecArray | null {
  // picomatch gives these a meaning even with its other syntax off, and hangs on a row of escaped backslashes.
  const plain = pattern.replace(/[\\()|{}"+^$]/g, (sign, at: number) =>
    sign === '^' && pattern[at - 1] === '[' ? sign : `\\x${sign.charCodeAt(0).toString(16)}`,
  );
  // Its stars match neither an empty path nor one that starts with "..", and a text may be both.
  const start = dialect === 'text' ? '_' : '';
  const regex = plain ? picomatch.makeRe(start + plain, { ...common, ...signsOff, ...dialects[dialect] }) : /^_?$/;
  return withTimeLimit([pattern], (path) => regex.exec(start + path), origin);
}

const wildcards: Record<string, string> = { '/**/': '/(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/**
 * A regular expression of the image's paths that these patterns name, and of everything below them. With no patterns it
 * matches no path. The stages' awk and Perl apply the very same text as the checks here do. It cannot be picomatch's,
 * whose lookaheads awk lacks.
 */
export function patternsAsRegex(patterns: readonly string[]): string {
  const choices = patterns.map((pattern) =>
    pattern.replace(/\/\*\*\/|\*\*|[*?\\^$.|+()[\]{}]/g, (found) => wildcards[found] ?? `\\${found}`),
  );
  return choices.length > 0 ? `^(${choices.join('|')})(/|$)` : '^$';
}
