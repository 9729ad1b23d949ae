/** Each symbol of a Kconfig file with its value as written there. One that is not set has `n`. */
export type Symbols = Map<string, string>;

export function parseSymbols(text: string): Symbols {
  const lines = text.split('\n').map((line) => /^(?:([\w+-]+)=(.*)|#\s([\w+-]+)\sis\snot\sset)$/s.exec(line.trim()));
  return new Map(lines.flatMap((found) => (found ? [[found[1] ?? found[3] ?? '', found[2] ?? 'n']] : [])));
}

/** A string's text without its quotes and escapes. */
export function unquoted(value: string): string {
  return /^".*"$/s.test(value) ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value;
}
