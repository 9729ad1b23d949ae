/** A .config from short words: `NAME` is on, `!NAME` is not set, and `NAME=VALUE` has a value. */
export function dotconfig(own, packages = {}) {
  const lines = (prefix, words) =>
    words.match(/(?:[^\s"]|"[^"]*")+/g).map((word) => {
      if (word.startsWith('!')) return `# ${prefix}${word.slice(1)} is not set\n`;
      return `${prefix}${word}${word.includes('=') ? '' : '=y'}\n`;
    });
  const others = Object.entries(packages).flatMap(([name, words]) => lines(`CONFIG_KEMBTK_${name}_`, words));
  return [...lines('CONFIG_EMBTK_', own), ...others].join('');
}
