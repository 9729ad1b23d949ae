import { statSync } from 'node:fs';
import { attempt } from '../errors.js';
import { placeholderAt, placeholderFault } from '../system/placeholders.js';
import type { Located } from './document.js';
import { bare, quoted, unknownWord } from '../text/nearest.js';
import { type JsonSchema, mismatch, refine, refuse, type Shape } from './shape.js';
import { ambiguityOf, pathAt, whyMissing } from './paths.js';
import { parseSwitch, switchSchema } from './switches.js';

export { parseBoolean } from './switches.js';

/** A scalar that `parse` accepts. `wanted` completes the sentence "expected …". */
export function scalar<T>(wanted: string, schema: JsonSchema, parse: (text: string) => T | undefined): Shape<T> {
  return {
    schema,
    read: (node, problems) =>
      (node.kind === 'scalar' ? parse(node.text) : undefined) ?? mismatch(problems, node, wanted),
  };
}

export const text: Shape<string> = scalar('text', { type: ['string', 'number', 'boolean'] }, (typed) =>
  typed.includes('\0') ? undefined : typed,
);

export function matching(pattern: RegExp, wanted: string): Shape<string> {
  const schema = { type: ['string', 'number'], pattern: pattern.source };
  return scalar(wanted, schema, (typed) => (pattern.test(typed) ? typed : undefined));
}

/** The name of a project, package or option. It is safe in a file name and a command line. */
export const name: Shape<string> = matching(
  /^[A-Za-z0-9][A-Za-z0-9._+-]{0,63}$/,
  'a name of up to 64 letters, digits and ". _ + -" that starts with a letter or digit',
);

export const boolean: Shape<boolean> = scalar('true or false', switchSchema, parseSwitch);

export function integer(minimum: number, maximum: number): Shape<number> {
  return scalar(`a whole number from ${minimum} to ${maximum}`, { type: 'integer', minimum, maximum }, (typed) =>
    /^(-?\d+|0x[\da-f]+)$/i.test(typed) && Number(typed) >= minimum && Number(typed) <= maximum
      ? Number(typed)
      : undefined,
  );
}

/** Other words that users type in place of the accepted ones. */
export interface OtherWords<W extends string> {
  /** Other names for exactly the same thing, which are read as the word. */
  aliases?: Partial<Record<W, readonly string[]>>;
  /** Advice for a word that is understood but not accepted. */
  advice?(typed: string): string | undefined;
}

/** One of some fixed words, in any letter case and with or without its hyphens. `what` names the kind in a message. */
export function word<const W extends string>(
  what: string,
  words: readonly W[],
  others: OtherWords<NoInfer<W>> = {},
): Shape<W> {
  const aliasesOf = (known: W): readonly string[] =>
    (others.aliases && Object.hasOwn(others.aliases, known) && others.aliases[known]) || [];
  // Editors suggest the words of an enum. Aliases go in a pattern, so they are accepted but not suggested.
  const pattern = words.flatMap(aliasesOf).map((alias) => alias.replace(/[+.]/g, '\\$&'));
  const aliasSchema = { type: ['string', 'number'], pattern: `^(${pattern.join('|')})$` };
  const schema = pattern.length > 0 ? { anyOf: [{ enum: words }, aliasSchema] } : { enum: words };
  return refine(
    scalar(`a ${what}, such as ${words[0]}`, schema, (typed) => typed),
    (typed, at, problems) =>
      words.find((known) => known.toLowerCase() === typed.toLowerCase()) ??
      words.find((known) => [known, ...aliasesOf(known)].some((each) => bare(each) === bare(typed))) ??
      refuse(problems, at, unknownWord(what, typed, words, others.advice?.(typed))),
  );
}

/** The absolute path of a file or folder that exists. It is written relative to the file that holds it. */
export function localPath(kind: 'file' | 'folder'): Shape<Located<string>> {
  const written = scalar(`the path of a ${kind}`, { type: 'string' }, (typed) => typed || undefined);
  return refine(written, (typed, at, problems) => {
    const path = pathAt(at, typed);
    const placeholder = placeholderAt(path);
    const fault = placeholder ? placeholderFault(path, placeholder) : ambiguityOf(at, typed);
    if (fault) return refuse(problems, at, fault);
    const found = kindOf(path);
    if (found === kind) return { value: path, at };
    const message = found
      ? `${quoted(typed)} is a ${found}, but a ${kind} is needed here.`
      : `there is no ${kind} ${quoted(typed)} (looked for ${path}). ${whyMissing(typed, path)}`;
    return refuse(problems, at, message);
  });
}

export function kindOf(path: string): 'file' | 'folder' | 'special file' | undefined {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats && (stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'special file');
}
