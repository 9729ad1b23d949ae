import { piecesOfTar } from '../../formats/tar/tar-search.js';
import { readRootTree, type ResultOf } from './root-tree.js';
import { copyTest, distinctiveBytes } from './secret-copies.js';
import { InputFailure } from '../../base/errors.js';
import { packingStages } from '../../plan/packing-stages.js';
import { treeStageName } from '../../plan/rootfs/tree.js';
import { projectSecrets } from '../../plan/package/secrets.js';
import type { Stage } from '../../plan/stage.js';
import type { Project } from '../../load/project/project.js';
import { findSecret } from '../inputs/secrets.js';
import type { BuildContext } from '../build-context.js';
import { redacted } from '../../base/text/redactor.js';
import { ownFiles } from '../inputs/own-files.js';

/**
 * Makes a function that throws an InputFailure if a file holds one of the project's secrets. It covers every secret
 * that is available here, whether or not a stage needs it. Undefined if there is none.
 */
export function copyGuard(project: Project, place: string): ((title: string, bytes: Buffer) => void) | undefined {
  const secrets = projectSecrets(project).flatMap((input) => {
    const found = findSecret(input);
    return Buffer.isBuffer(found) && found.length >= distinctiveBytes
      ? [{ ...input, found, isIn: copyTest(found) }]
      : [];
  });
  if (secrets.length === 0) return undefined;
  return (title, bytes) => {
    const copied = secrets.find(({ isIn }) => isIn(bytes));
    if (!copied) return;
    const shown = redacted(
      title,
      secrets.map(({ found }) => found),
    );
    const message =
      `${shown} holds a copy of the secret ${copied.name}, which would go into ${place}. Take it out. ` +
      'If it is meant to be there, it does not belong under "secrets".';
    throw new InputFailure([{ at: copied.secret.at, message }]);
  };
}

/** Searches the overlays, and the files of the disk and of the boot files, before anything is built. */
export async function refuseCopiesInFiles(stages: Stage[], context: BuildContext): Promise<void> {
  const refuseCopy = copyGuard(context.project, 'the image');
  if (!refuseCopy) return;
  for (const { name, inputs } of packingStages(context.project, stages)) {
    // Text inputs are skipped. The planner writes most of them, and a secret may match its words by chance.
    const files = Object.fromEntries(Object.entries(inputs).filter(([, { kind }]) => kind !== 'text'));
    for await (const { path, bytes } of ownFiles({ name, inputs: files }, context)) refuseCopy(path, bytes);
  }
}

/**
 * Searches what scripts and the user's packages have put into the root filesystem. This runs on every build: another
 * package's secret is not in the tree's key, so a cached check would miss a change.
 */
export async function refuseCopiesInTree(stages: Stage[], project: Project, resultOf: ResultOf): Promise<void> {
  const refuseCopy = stages.some(({ name }) => name === treeStageName) && copyGuard(project, 'the image');
  if (!refuseCopy) return;
  const { archive, originOf } = await readRootTree(await resultOf(treeStageName));
  for await (const piece of piecesOfTar(archive)) {
    if (!piece.path.startsWith('root/')) continue;
    const path = piece.path.slice('root'.length);
    const { title = 'the manifest', stages: makers = [] } = originOf.get(path) ?? {};
    // Files of built-in packages are skipped. They are public, and may match a secret by chance.
    if (makers.some((name) => project.packages.get(name)?.builtIn)) continue;
    refuseCopy(`${path}, from ${title},`, piece.bytes);
  }
}
