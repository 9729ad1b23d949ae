import { overlayFaults } from './overlay-modes.js';
import { BuildFailure } from '../../base/errors.js';
import { treeStageName } from '../../plan/rootfs/tree.js';
import type { Stage } from '../../plan/stage.js';
import type { Results } from '../results.js';
import type { BuildContext } from '../build-context.js';

/**
 * This runs on every build. An overlay's modes are in no key, so a cached check of the stage's result would miss a
 * change.
 */
export async function refuseOpenedFiles(stages: Stage[], results: Results, context: BuildContext): Promise<void> {
  const inputs = Object.values(stages.find(({ name }) => name === treeStageName)?.inputs ?? {});
  const closed = inputs
    .filter((input) => input.kind === 'folder')
    .filter(({ folder }) => context.project.rootfs?.overlays.includes(folder))
    .map(async (input) => {
      const material = await context.inputs.read(input);
      return (material.closed ?? []).map((each) => ({ ...each, overlay: input.folder }));
    });
  const faults = await overlayFaults(context.project, (await Promise.all(closed)).flat(), (name) => results.file(name));
  if (faults.length > 0)
    throw new BuildFailure([`The result of ${treeStageName} is not usable:`, ...faults].join('\n  '));
}
