import { yamlText } from './yaml-text.js';

/** What can be written into a manifest. `null` is a key with no value. */
export type Value = string | number | boolean | null | Value[] | { [key: string]: Value };

export function isRecord(value: Value): value is Record<string, Value> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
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
