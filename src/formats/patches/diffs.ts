import type { Tree } from '../text-tree.js';

/** The paths that a unified diff changes, as `patch -p1` reads them. */
export function changedFiles(diff: string): string[] {
  const headers = diff.matchAll(/^--- ([^\t\n]+).*\n\+\+\+ ([^\t\n]+).*\n@@ /gm);
  const paths = [...headers].map(([, old = '', now = '']) => (now.trim() === '/dev/null' ? old : now).trim());
  return [...new Set(paths.map((path) => path.replace(/^[^/]*\//, '')))];
}

/** The files that a unified diff makes. */
export function createdFiles(diff: string): Tree {
  const files = diff.matchAll(/^\+\+\+ [^/\n]*\/([^\t\n]+).*\n@@ -0,0 .*\n((?:\+.*\n)*)/gm);
  return new Map([...files].map(([, path = '', lines = '']) => [path, lines.replace(/^\+/gm, '')]));
}
