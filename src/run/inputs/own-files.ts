import { join } from 'node:path';
import { type Piece, piecesOf, piecesOfTar } from '../../formats/tar/tar-search.js';
import type { Input, Stage } from '../../plan/stage.js';
import type { BuildContext } from '../build-context.js';

function titleOf(stage: Pick<Stage, 'name'>, path: string, input: Input, member: string): string {
  if (input.kind === 'folder') return join(input.folder, member);
  if (input.kind === 'checkout') return `${member} in the checkout of ${stage.name}`;
  if (input.kind === 'file' || input.kind === 'text-file') return input.file;
  return path === 'env.sh' ? `a variable of ${stage.name}` : `a script or setting of ${stage.name}`;
}

/** The user's own files among a stage's inputs. A download is public already, test keys and all. */
export async function* ownFiles(
  stage: Pick<Stage, 'name' | 'inputs'>,
  context: BuildContext,
): AsyncGenerator<Pick<Piece, 'path' | 'bytes'>> {
  for (const [path, input] of Object.entries(stage.inputs)) {
    if (input.kind === 'result' || ['download', 'dependencies', 'secret', 'script'].includes(input.kind)) continue;
    const content = (await (await context.inputs.read(input)).upload(path)).open();
    if (input.kind === 'folder' || input.kind === 'checkout') {
      for await (const { path: member, bytes } of piecesOfTar(content))
        yield { path: titleOf(stage, path, input, member), bytes };
    } else {
      for await (const bytes of piecesOf(content)) yield { path: titleOf(stage, path, input, ''), bytes };
    }
  }
}
