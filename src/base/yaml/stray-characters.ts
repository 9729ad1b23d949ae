/** Characters that pasting and editors leave in YAML. The parser fails on them later, with a message that hides the cause. */
const strays: [pattern: RegExp, message: string][] = [
  [/^\t(?=[ \t]{0,64}[\w-])/m, 'this line is indented with a tab. Indent with spaces.'],
  [/(?<=[:-]|^ {0,64})[\u00a0\u2007\u202f]/m, 'this is a no-break space, as web pages have. Type a plain space.'],
  [/^```/m, 'this is the fence of a Markdown block. Remove the line.'],
];

/** The first of each kind, for a text that is known not to parse. */
export function strayCharacters(text: string): { offset: number; message: string }[] {
  return strays
    .map(([pattern, message]) => ({ offset: text.search(pattern), message }))
    .filter(({ offset }) => offset >= 0);
}
