import { isDeepStrictEqual } from 'node:util';
import { type GroupChange, lockProject } from '../../operations/lock.js';
import { loadForLocking } from '../../project/load.js';
import { pinDownloads } from '../../operations/pin.js';
import { recordNumbers } from '../../operations/record-numbers.js';
import { describePinChange } from '../../sources/pinning.js';
import { withWorkshop } from '../../runner/workshop.js';
import { lockFileOf } from '../../project/project.js';
import type { LockChange } from '../../sources/checkouts.js';
import type { LockEntry } from '../../sources/lock-file.js';
import { command, manifestArgument } from '../command.js';
import { shortPath } from '../failure.js';
import { openProject } from '../open-project.js';
import { manifestAndNames, requireManifest } from '../manifest-argument.js';

const pinOf = ({ system, pinned }: LockEntry): string => (system === 'git' ? pinned.slice(0, 12) : `r${pinned}`);

function describe({ before, after }: LockChange): string {
  const { url, ref } = (after ?? before)!;
  const source = `${url} ${ref}`;
  if (!after) return `${source}: no longer used`;
  if (!before) return `${source}: pinned to ${pinOf(after)}`;
  if (before.pinned === after.pinned) return `${source}: stays at ${pinOf(after)}`;
  return `${source}: moved from ${pinOf(before)} to ${pinOf(after)}`;
}

function describeGroup({ name, before, after }: GroupChange): string {
  if (!after) return `tool group ${name}: no longer there`;
  const count = `${after.packages.length} ${after.packages.length === 1 ? 'package' : 'packages'}`;
  const same = isDeepStrictEqual(before?.packages, after.packages);
  return `tool group ${name}: ${!before ? 'pinned to' : same ? 'stays at' : 'moved to'} ${count}`;
}

export default command({
  usage: 'lock [manifest] [packages..]',
  summary: 'Pin sources and tool groups to what their branches and Debian packages hold now',
  examples: [
    ['lock manifest.yaml', 'Move every pin of manifest.lock.yaml'],
    ['lock manifest.yaml sensor', "Move only that package's pins"],
  ],
  flags: (parser) =>
    parser.positional('manifest', manifestArgument).positional('packages', {
      type: 'string',
      array: true,
      describe: 'The packages or tool groups whose pins move; default: all',
    }),
  async run(flags, signal) {
    const [manifest, ...packages] = manifestAndNames(flags.manifest, flags.packages);
    requireManifest(manifest);
    const warn = (message: string): void => void process.stderr.write(`warning: ${message}\n`);
    const pins = await pinDownloads(manifest, packages, { signal, warn });
    const project = openProject(manifest, loadForLocking);
    const { sources, tools } = await withWorkshop(project, { signal }, (workshop) => lockProject(workshop, packages));
    const numbered = await recordNumbers(project, warn);
    const changes = [...sources.map(describe), ...tools.map(describeGroup)];
    const written = new Set([
      ...pins.flatMap(({ lockFile, before, after }) => (before === after ? [] : [lockFile])),
      ...[...sources, ...tools].flatMap(({ lockFile, before, after }) =>
        lockFile && before === after ? [] : [lockFile ?? lockFileOf(project)],
      ),
      ...numbered,
    ]);
    const lines = [
      ...pins.map(describePinChange),
      ...changes,
      ...[...written].map((file) => `Wrote ${shortPath(file)}.`),
    ];
    process.stdout.write(
      `${lines.join('\n') || 'No source comes from Git or Subversion, and every download has its hash.'}\n`,
    );
  },
});
