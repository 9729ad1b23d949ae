import { InputFailure } from '../../errors.js';
import {
  findOutdated,
  type Outdated,
  subjectsOfCatalogue,
  subjectsOfProject,
  type Survey,
} from '../../operations/outdated.js';
import { Downloads } from '../../sources/downloads.js';
import { readSettings } from '../../system/settings.js';
import { columns } from '../../text/columns.js';
import { kindOf } from '../../yaml/scalars.js';
import { command } from '../command.js';
import { findManifest, usualManifest } from '../manifest-argument.js';
import { openProject } from '../open-project.js';
import { recipeFolders, recipesFlag } from '../recipes-flag.js';

const changes = { version: 'new version', patches: 'new patches', unpatched: 'patches that it does not take' };

function securityOf({ fixes, security }: Outdated): string {
  if (!fixes?.length) return security ? 'a security update' : fixes ? '' : 'not known';
  return fixes.length > 4 ? `${fixes.slice(0, 3).join(', ')} and ${fixes.length - 3} more` : fixes.join(', ');
}

function linesOf({ outdated, current, unchecked }: Survey): string[] {
  const rows = outdated.map((each) => [each.name, each.pinned, each.newest, changes[each.change], securityOf(each)]);
  const count = new Set(outdated.map(({ name }) => name)).size;
  const remedy = '"embtk-docker lock" moves your own pins within their "version". Built-in ones move with a release.';
  return [
    ...(count > 0
      ? ['Outdated', ...columns([['package', 'pinned', 'newest', 'change', 'security fixes'], ...rows])]
      : []),
    ...(unchecked.length > 0 ? ['Not checked', ...columns(unchecked.map(({ name, reason }) => [name, reason]))] : []),
    `${count} outdated, ${current.length} current.`,
    ...(count > 0 ? [remedy] : []),
  ];
}

export default command({
  usage: 'outdated [manifest]',
  summary: 'Show the pins for which Debian has a newer version or security fixes',
  examples: [
    ['outdated manifest.yaml', "Check a firmware's packages, toolchain, kernel and bootloaders"],
    ['outdated --catalogue --json', 'Check every built-in recipe'],
  ],
  flags: (parser) =>
    parser
      .positional('manifest', {
        type: 'string',
        describe: "The manifest file, or its folder; default: this folder's, or else the catalogue",
      })
      .options({
        catalogue: { type: 'boolean', describe: 'Check every recipe, and no manifest' },
        recipes: { ...recipesFlag, describe: 'Check the catalogue with this folder of recipes' },
        json: { type: 'boolean', describe: 'Print JSON' },
      }),
  async run(flags, signal) {
    const wholeCatalogue = flags.catalogue ?? flags.recipes !== undefined;
    if (wholeCatalogue && flags.manifest !== undefined)
      throw new InputFailure('--catalogue and --recipes check every recipe. Leave them out, or the manifest.');
    const manifest = findManifest(flags.manifest ?? usualManifest);
    const subjects =
      wholeCatalogue || (flags.manifest === undefined && !kindOf(manifest))
        ? subjectsOfCatalogue(recipeFolders(flags.recipes))
        : subjectsOfProject(openProject(manifest));
    const settings = readSettings();
    const downloads = new Downloads({ ...settings, folder: settings.downloadFolder, signal });
    const said = new Set<string>();
    const survey = await findOutdated(subjects, { downloads, signal, warn: (message) => void said.add(message) });
    const warnings = [...said].sort();
    for (const message of warnings) process.stderr.write(`warning: ${message}\n`);
    const text = flags.json ? JSON.stringify({ ...survey, warnings }, undefined, 2) : linesOf(survey).join('\n');
    process.stdout.write(`${text}\n`);
  },
});
