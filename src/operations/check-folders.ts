import type { Stage } from '../plan/stage.js';
import type { Workshop } from '../runner/workshop.js';
import { shipped } from '../system/installation.js';

/** Throws an InputFailure if one of the user's folders that these stages are given cannot be packed, or is incomplete. */
export async function checkFolders(stages: Stage[], workshop: Workshop): Promise<void> {
  const folders = stages.flatMap(({ inputs }) => Object.values(inputs)).filter((input) => input.kind === 'folder');
  for (const input of new Map(folders.map((each) => [JSON.stringify(each), each])).values()) {
    if (!input.folder.startsWith(shipped('recipes/'))) await workshop.inputs.treeNow(input);
  }
}
