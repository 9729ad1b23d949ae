const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\r?\n|\r|\n)|[^\r\n]+/g) ?? [];

/**
 * The bytes of an edited text, as the original's editor would have saved them. The byte-order mark stays, a line that
 * did not change keeps its line end, and a new one gets the file's commonest.
 */
export function encodeLike(original: Buffer, text: string): Buffer {
  const [, mark = '', body = ''] = /^(\uFEFF?)(.*)/s.exec(original.toString()) ?? [];
  const saved = linesOf(body);
  const count = (ending: string): number => saved.filter((line) => /[\r\n]*$/.exec(line)?.[0] === ending).length;
  const [ending = '\n'] = ['\n', '\r\n', '\r'].sort((a, b) => count(b) - count(a));
  const unused = new Map<string, string[]>();
  for (const line of saved) {
    const plain = line.replace(/[\r\n]+$/, '\n');
    unused.set(plain, [...(unused.get(plain) ?? []), line]);
  }
  return Buffer.from(
    mark +
      linesOf(text)
        .map((line) => unused.get(line)?.shift() ?? line.replace('\n', ending))
        .join(''),
  );
}
