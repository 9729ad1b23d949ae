import { resolve } from 'node:path';
import { exportProject } from '../../operations/export.js';
import { withWorkshop } from '../../runner/workshop.js';
import { quote } from '../../text/shell-words.js';
import { buildFlags, workshopOptions } from '../build-flags.js';
import { command, manifestArgument, pathFlag } from '../command.js';
import { shortPath } from '../failure.js';
import { openProject } from '../open-project.js';
import { withProgress } from '../progress.js';

export default command({
  usage: 'export [manifest]',
  summary: 'Write the build as a Dockerfile, a bake file and a context for BuildKit',
  examples: [['export manifest.yaml --output bake', 'Then run "docker buildx bake" in bake/']],
  flags: (parser) =>
    parser.positional('manifest', manifestArgument).options({
      output: { ...pathFlag, alias: 'o', demandOption: true, requiresArg: true, describe: 'The folder to write' },
      offline: buildFlags.offline,
    }),
  async run(flags, signal) {
    const project = openProject(flags.manifest);
    const output = resolve(flags.output);
    const stages = await withProgress(async (report) =>
      withWorkshop(project, { ...(await workshopOptions(flags, report, signal)), output }, exportProject),
    );
    const folder = quote(shortPath(output));
    process.stdout.write(`Exported ${stages} stages. To build them:\n  cd ${folder} && docker buildx bake\n`);
  },
});
