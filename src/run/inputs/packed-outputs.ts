import { basename, dirname, join } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import { packingStages } from '../../plan/packing-stages.js';
import { inputsOf, type Stage } from '../../plan/stage.js';
import type { BuildContext } from '../build-context.js';
import { outputMarkers } from '../../fetch/local/local-tree.js';

/**
 * Throws an InputFailure if an overlay or a partition's folder holds a folder of this tool's outputs. That is not
 * merely left out, since the user's own files may lie among them.
 */
export async function refusePackedOutputs(stages: Stage[], context: BuildContext): Promise<void> {
  for (const input of inputsOf(packingStages(context.project, stages), 'folder')) {
    const marker = (await context.inputs.read(input)).paths?.find((path) => outputMarkers.includes(basename(path)));
    if (!marker) continue;
    throw new InputFailure(
      `${join(input.folder, dirname(marker))} holds the outputs of an earlier build or export, which would go into the ` +
        `image. Move them away, with ${basename(marker)}. If the image is meant to hold one, name or copy that file alone.`,
    );
  }
}
