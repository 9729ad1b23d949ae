/** Drops the `# ` lines of a script that ships with this tool, except those in a here-document. */
export function withoutComments(script: string): string {
  let terminator: string | undefined;
  const lines = script.split(/\r?\n/).filter((line) => {
    if (terminator !== undefined) {
      if (line.trim() === terminator) terminator = undefined;
      return true;
    }
    if (/^\s*#( |$)/.test(line)) return false;
    terminator = /<<-? *['"\\]?([A-Za-z_]\w*)/.exec(line)?.[1];
    return true;
  });
  return lines.join('\n');
}
