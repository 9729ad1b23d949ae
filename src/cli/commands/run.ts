import { InputFailure } from '../../errors.js';
import { toolchainSetting } from '../../plan/recipe-stage.js';
import { loadBoards } from '../../project/boards.js';
import { planBoot } from '../../plan/boot.js';
import { planRun } from '../../plan/run.js';
import { buildFlags } from '../build-flags.js';
import { command, manifestArgument } from '../command.js';
import { enterStage } from '../enter-stage.js';
import { openProject } from '../open-project.js';

export default command({
  usage: 'run [manifest]',
  summary: "Run the firmware's shell, one of its programs or the whole system under QEMU",
  examples: [
    ['run manifest.yaml', "Open the firmware's shell"],
    ['run manifest.yaml -- lua -v', 'Run one of its programs'],
    ['run manifest.yaml --boot', 'Boot its kernel'],
  ],
  flags: (parser) =>
    parser.positional('manifest', manifestArgument).options({
      boot: { type: 'boolean', describe: 'Boot the disk image, or the kernel, on an emulated board' },
      format: { type: 'string', requiresArg: true, describe: 'With --boot: a root image to boot with no disk' },
      ...buildFlags,
    }),
  run(flags, signal) {
    const words = ((flags['--'] ?? []) as unknown[]).map(String);
    if (flags.boot && words.length > 0) {
      throw new InputFailure('--boot starts the whole system, and takes no command. Leave out one of the two.');
    }
    if (!flags.boot && flags.format) throw new InputFailure('--format chooses the image to boot. Add --boot.');
    const project = openProject(flags.manifest);
    const { stage, ...visit } = flags.boot
      ? planBoot(project, loadBoards(project.folders), flags.format?.toLowerCase())
      : planRun(project, words);
    if (flags.boot) process.stderr.write('To leave, run "reboot", or press Ctrl-A and then X.\n');
    // "shell --tool" has the emulator on top of the compiler's tools.
    const beside = toolchainSetting(project).tools;
    return enterStage(project, stage, { ...visit, beside, flags }, signal);
  },
});
