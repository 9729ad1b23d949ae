/** Quotes text so that a POSIX shell reads it as one word, exactly as it is. */
export function quote(text: string): string {
  return /^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** A script gets these words back with `eval "set -- $VARIABLE"`. */
export function quoteAll(words: readonly string[]): string {
  return words.map(quote).join(' ');
}

/** A word of a command line: as it was typed, and as the program gets it. */
export interface ShellWord {
  typed: string;
  text: string;
  /** Whether it has a quote that is never closed, which is then an ordinary character. */
  isOpen: boolean;
  /** The word with an underscore for each part in quotes, so that only signs which a shell acts on are left. */
  bare: string;
}

/** A manifest's `${{ fact }}` and make's `$(function a b)` may hold spaces, and are passed on as they are. */
const piece = /(\$\{\{[^{}]*\}\})|\$\([^()'"]*\)|'([^']*)'|"((?:\\.|[^\\"])*)"|\\(.)|\S/gs;
const pieces = new RegExp(`(?:${piece.source})+`, 'gs');

/** Splits a line by a shell's quotes and backslashes, and by no other of its rules. */
export function splitWords(line: string): ShellWord[] {
  const words = (line.match(pieces) ?? []).map((typed) => {
    let [text, bare] = ['', ''];
    for (const [whole, fact, single, double, escaped] of typed.matchAll(piece)) {
      const literal = fact ?? single ?? double?.replace(/\\(["\\$`])|\\\n/g, '$1') ?? escaped?.replace('\n', '');
      text += literal ?? whole;
      bare += literal === undefined ? whole : '_';
    }
    return { typed, text, bare, isOpen: /['"]|\\$/.test(bare) };
  });
  return words.filter(({ typed }) => !/^(\\\n)+$/.test(typed));
}
