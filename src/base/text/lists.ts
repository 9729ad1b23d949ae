/** The first `most` lines. If there are more, a last line counts them, and `ending` finishes that. */
export function firstFew(lines: string[], most: number, ending = '.'): string[] {
  return lines.length > most ? [...lines.slice(0, most), `… and ${lines.length - most} more${ending}`] : lines;
}

/** "a, b, c and 4 more". */
export function listed(names: string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
