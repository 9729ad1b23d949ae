import { inputsOf, type Stage } from '../../plan/stage.js';
import type { BuildContext } from '../build-context.js';
import { shipped } from '../../base/installation.js';

/** Throws an InputFailure if one of the user's folders that these stages are given cannot be packed, or is incomplete. */
export async function checkFolders(stages: Stage[], context: BuildContext): Promise<void> {
  for (const input of new Map(inputsOf(stages, 'folder').map((each) => [JSON.stringify(each), each])).values()) {
    if (!input.folder.startsWith(shipped('recipes/'))) await context.inputs.treeNow(input);
  }
}
