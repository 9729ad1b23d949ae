import { planProject } from '../../plan/plan.js';
import { command, manifestArgument } from '../command.js';
import { openProject } from '../open-project.js';
import { projectSecrets } from '../../plan/secrets.js';
import { requireSecrets, withheldFiles } from '../../runner/secrets.js';

export default command({
  usage: 'check [manifest]',
  summary: 'Find every mistake in a manifest and its recipes, with no engine',
  examples: [['check manifest.yaml', 'Print each mistake with its file, line and column']],
  flags: (parser) => parser.positional('manifest', manifestArgument),
  run({ manifest }) {
    const project = openProject(manifest);
    requireSecrets(projectSecrets(project).filter(({ secret }) => 'file' in secret));
    withheldFiles(project);
    const { stages, outputs } = planProject(project);
    const files = `${outputs.length} ${outputs.length === 1 ? 'output' : 'outputs'}`;
    process.stdout.write(`${manifest} is valid: ${project.target.id}, ${stages.length} stages, ${files}.\n`);
  },
});
