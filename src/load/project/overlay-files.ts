import { join } from 'node:path';
import type { Problem } from '../../base/errors.js';
import { linkStats } from '../../base/system/files.js';
import type { Located } from '../../base/yaml/document.js';
import { noteRead } from '../../base/yaml/files-read.js';
import { readText } from '../../base/yaml/text-file.js';

function isPlainFile(file: string): boolean {
  noteRead(file);
  return linkStats(file)?.isFile() ?? false;
}

/** The lines of the last overlay that has this file. */
export function overlayLines(overlays: string[], path: string, problems: Problem[]): Located<string>[] {
  const file = overlays.map((folder) => join(folder, path)).findLast(isPlainFile);
  if (!file) return [];
  const lines = (readText(file, problems) ?? '').split('\n');
  return lines.map((value, index) => ({ value, at: { file, line: index + 1, column: 1 } }));
}
