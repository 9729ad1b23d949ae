import { parse } from 'yaml';

/** What can be written into a manifest. `null` is a key with no value. */
export type Value = string | number | boolean | null | Value[] | { [key: string]: Value };

export function isRecord(value: Value): value is Record<string, Value> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Text as a YAML scalar. It is quoted wherever any YAML reader could take it for something else. */
export function yamlText(text: string): string {
  const plain = /^(\.{0,2}\/)?\w[\w./+-]*$/.test(text) && !/^(yes|no|on|off)$/i.test(text) && parse(text) === text;
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  if (plain) return text;
  return /^[ -&(-~]*$/.test(text)
    ? `'${text}'`
    : JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, escape);
}

/** A value on one line. */
export function flowText(value: Value): string {
  if (typeof value === 'string') return yamlText(value);
  if (Array.isArray(value)) return `[${value.map(flowText).join(', ')}]`;
  if (!isRecord(value)) return value === null ? '{}' : String(value);
  const pairs = Object.entries(value).map(([key, each]) => `${yamlText(key)}: ${flowText(each)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** A map with one key to a line. `step` is the indentation of each further level. */
export function blockLines(map: Record<string, Value>, indent = '', step = '  '): string[] {
  return Object.entries(map).flatMap(([key, value]) => {
    const start = `${indent}${yamlText(key)}:`;
    if (isRecord(value)) return [start, ...blockLines(value, indent + step, step)];
    return [value === null ? start : `${start} ${flowText(value)}`];
  });
}
