import { UnavailableFailure } from '../../base/errors.js';
import type { RemoteShell } from '../../run/remote-shell.js';

/** Lists what deploys have put on a board, so that a later one can remove it. It lives on the root, with those files. */
export const recordPath = '/etc/embtk-deployed';

/** The owner of each path. A folder's path ends with a slash. */
export type DeployRecord = Map<string, string>;

const title = '# What "embtk-docker deploy" has put here. Format ';

export function recordText(record: DeployRecord): string {
  return [`${title}1`, ...[...record].map(([path, owner]) => `${owner}\t${path}`), ''].join('\n');
}

export async function readRecord(shell: RemoteShell): Promise<DeployRecord> {
  const [first = '', ...lines] = (await shell.run(`cat ${recordPath} 2>/dev/null`)).text.split('\n');
  if (first.startsWith(title) && first !== `${title}1`) {
    throw new UnavailableFailure(
      `a later embtk-docker wrote ${recordPath} on the board. Use that, or remove the file.`,
    );
  }
  const rows = lines.map((line) => /^([^\t]+)\t(\/.+)$/.exec(line)).filter((row) => row !== null);
  return new Map(rows.map(([, owner = '', path = '']) => [path, owner]));
}
