/** Quotes text so that a POSIX shell reads it as one word, exactly as it is. */
export function quote(text: string): string {
  return /^[\w@%+:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** A script gets these words back with `eval "set -- $VARIABLE"`. */
export function quoteAll(words: readonly string[]): string {
  return words.map(quote).join(' ');
}
