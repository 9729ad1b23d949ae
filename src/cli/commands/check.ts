import { checkFolders } from '../../operations/check-folders.js';
import { planProject } from '../../plan/plan.js';
import { command, manifestArgument } from '../command.js';
import { openProject } from '../open-project.js';
import { projectSecrets } from '../../plan/secrets.js';
import { dependenciesIn } from '../../plan/stage.js';
import { requireSecrets, withheldFiles } from '../../runner/secrets.js';
import { withWorkshop } from '../../runner/workshop.js';

export default command({
  usage: 'check [manifest]',
  summary: 'Find every mistake in a manifest and its recipes, with no engine',
  examples: [['check manifest.yaml', 'Print each mistake with its file, line and column']],
  flags: (parser) => parser.positional('manifest', manifestArgument),
  async run({ manifest }, signal) {
    const project = openProject(manifest);
    requireSecrets(projectSecrets(project).filter(({ secret }) => 'file' in secret));
    withheldFiles(project);
    const { stages, outputs } = planProject(project);
    await withWorkshop(project, { signal }, (workshop) => checkFolders(stages, workshop));
    const local = dependenciesIn(stages).filter(({ source }) => source.kind === 'folder' || source.kind === 'archive');
    if (local.length > 0)
      await (await import('../../operations/check-locks.js')).checkDependencyLocks(project, local, signal);
    const files = `${outputs.length} ${outputs.length === 1 ? 'output' : 'outputs'}`;
    process.stdout.write(`${manifest} is valid: ${project.target.id}, ${stages.length} stages, ${files}.\n`);
  },
});
