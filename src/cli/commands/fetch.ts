import { fetchProject } from '../../operations/fetch.js';
import { withWorkshop } from '../../runner/workshop.js';
import { buildFlags, workshopOptions } from '../build-flags.js';
import { command, manifestArgument } from '../command.js';
import { openProject } from '../open-project.js';
import { withProgress } from '../progress.js';
import { formatBytes } from '../../text/units.js';

export default command({
  usage: 'fetch [manifest]',
  summary: 'Download every source and the packages of the host image, with no engine',
  examples: [
    ['fetch manifest.yaml', 'Get ready for "build --offline"'],
    ['fetch manifest.yaml --offline', 'Check that nothing is missing'],
  ],
  flags: (parser) =>
    parser.positional('manifest', manifestArgument).options({
      offline: buildFlags.offline,
      'cache-from': buildFlags['cache-from'],
      verbose: { ...buildFlags.verbose, describe: "Also name each of the host image's packages" },
    }),
  async run(flags, signal) {
    const project = openProject(flags.manifest);
    const { files, checkouts, bytes } = await withProgress(
      async (report) => withWorkshop(project, await workshopOptions(flags, report, signal), fetchProject),
      flags.verbose,
    );
    const trees = checkouts > 0 ? ` and ${checkouts} ${checkouts === 1 ? 'checkout' : 'checkouts'}` : '';
    process.stdout.write(`The download cache has all ${files} files${trees} (${formatBytes(bytes)}).\n`);
  },
});
