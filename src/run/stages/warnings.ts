import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { printable } from '../../base/text/printable.js';
import { firstFew } from '../../base/text/lists.js';

const heading = '==> warnings';
const mark = 'embtk-warning: ';
const mostKept = 50;

/** The warnings that images/scripts/stage/run.sh lists at the end of a stage's log. */
export async function warningsIn(logFile: string): Promise<string[]> {
  let found: string[] | undefined;
  for await (const line of createInterface({ input: createReadStream(logFile) })) {
    if (line.endsWith(heading)) found = [];
    else if (line.startsWith(mark)) found?.push(printable(line.slice(mark.length)));
  }
  return firstFew(found ?? [], mostKept, ', in its log.');
}
