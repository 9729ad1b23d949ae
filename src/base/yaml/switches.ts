/** YAML's own words for true and false. */
export function parseBoolean(typed: string): boolean | undefined {
  return /^(true|yes|on)$/i.test(typed) ? true : /^(false|no|off)$/i.test(typed) ? false : undefined;
}

/** Also accepts Kconfig's and Meson's words. Use it only where a switch is expected: elsewhere, `y` is text. */
export function parseSwitch(typed: string): boolean | undefined {
  return /^(y|enabled?)$/i.test(typed) ? true : /^(n|disabled?)$/i.test(typed) ? false : parseBoolean(typed);
}

export const switchSchema = {
  anyOf: [{ type: 'boolean' }, { type: 'string', pattern: '^(yes|no|on|off|y|n|enabled?|disabled?)$' }],
};
