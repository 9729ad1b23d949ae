import type { Project } from '../../load/project/project.js';
import { waivedIn } from './needs.js';
import type { Call } from './settings.js';
import { hardLinkCalls, type ModeTree, safeModesCall, safeModesInputs } from './safe-modes.js';
import { type Input, shippedScripts } from '../stage.js';

/** The image's packages whose recipes ship with this tool. Some checks spare them, since their smoke tests cover them. */
export function builtInPackages({ contents }: Project): string[] {
  return contents.image.filter(({ builtIn, hasStage }) => builtIn && hasStage).map(({ name }) => name);
}

/** The `check` of each recipe that has one, by its file's name in the stage. */
function recipeChecks({ contents }: Project): [file: string, script: Input][] {
  const scripts = contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []).flatMap(({ check }) => check ?? []);
  return [...new Set(scripts)].map((text, index) => [`checks/${index + 1}.sh`, { kind: 'text', text }]);
}

/** What a stage needs for `lastCalls`. */
export function lastInputs(project: Project): Record<string, Input> {
  return {
    ...shippedScripts('rootfs', 'build-paths.pl', 'build-programs.pl', 'own-files.sh', 'modules.sh'),
    ...safeModesInputs,
    ...Object.fromEntries(recipeChecks(project)),
  };
}

/**
 * The end of the stage `rootfs`, which repairs or refuses. It comes after all else, so that a file which was removed or
 * mended gives no failure. `removed` is a regular expression of the paths that the manifest keeps out.
 */
export function lastCalls(project: Project, tree: ModeTree, removed: string, more: Call[]): Call[] {
  const additions = project.contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []);
  const waived = waivedIn([...additions, project.rootfs?.additions ?? {}]).filter((name) => /^\/\S+$/.test(name));
  return [
    ['check', 'build_paths', 'refuse'],
    ['check', 'build_programs', removed, waived.join(' '), builtInPackages(project).join(' ')],
    ...hardLinkCalls(tree).map((call) => ['check', ...call]),
    ['check', ...safeModesCall(project, tree)],
    ...recipeChecks(project).map(([file]) => ['check', 'check_tree', file]),
    ...more,
    ['end_checks'],
  ];
}
