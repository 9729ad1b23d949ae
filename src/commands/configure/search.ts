/** What a search reads of a line. This file imports nothing, so that the page runs the same search as the terminal. */
export interface Searched<Line> {
  label: string;
  detail?: string;
  help: string;
  key?: string;
  keywords?: string;
  /** The labels that lead to it, and its own. */
  path: string[];
  /** A `value` is one of those that a setting offers. */
  role: 'section' | 'package' | 'setting' | 'value';
  children: Line[];
}

/** These lines and all below them, each before its children. */
export function flatten<Line extends { children: Line[] }>(lines: Line[]): Line[] {
  return lines.flatMap((line) => [line, ...flatten(line.children)]);
}

/** Lower is better. A section's description and a value's help repeat other lines, so they do not count. */
function rankOf(line: Searched<unknown>, words: string[]): number {
  const { label, detail, help, key, keywords, path, role } = line;
  const has = (...texts: (string | undefined)[]): boolean => {
    const text = texts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const name = label.toLowerCase();
  return [
    name === words.join(' '),
    name.startsWith(words.join(' ')),
    has(label),
    role !== 'section' && has(label, detail, key?.split('.').at(-1)),
    words.some((word) => name.includes(word)) && has(...path),
    (role === 'package' || role === 'setting') && has(label, detail, key, help, keywords),
  ].indexOf(true);
}

/** The lines, at any depth, that hold every word. Names count before descriptions, and those before help. */
export function search<Line extends Searched<Line>>(lines: Line[], typed: string): Line[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return lines;
  return flatten(lines)
    .map((line) => ({ line, rank: rankOf(line, words) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || Number(b.line.role === 'package') - Number(a.line.role === 'package'))
    .map(({ line }) => line);
}
