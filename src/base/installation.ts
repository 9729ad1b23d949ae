import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The path of a file that ships with this tool, such as `recipes/cpus.yaml`. */
export function shipped(...parts: string[]): string {
  return join(root, ...parts);
}
