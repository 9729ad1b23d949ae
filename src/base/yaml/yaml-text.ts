import { parse } from 'yaml';

/** Text as a YAML scalar. It is quoted wherever any YAML reader could take it for something else. */
export function yamlText(text: string): string {
  const plain = /^(\.{0,2}\/)?\w[\w./+-]*$/.test(text) && !/^(yes|no|on|off)$/i.test(text) && parse(text) === text;
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  if (plain) return text;
  return /^[ -&(-~]*$/.test(text)
    ? `'${text}'`
    : JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, escape);
}
