import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { type Piece, piecesOfTar } from '../archives/tar-search.js';
import { readRootTree } from '../checks/root-tree.js';
import { copyTest, distinctiveBytes } from '../checks/secret-copies.js';
import { InputFailure } from '../errors.js';
import { treeStageName } from '../plan/rootfs-tree.js';
import { projectSecrets } from '../plan/secrets.js';
import type { Input, Stage } from '../plan/stage.js';
import { findSecret } from '../runner/secrets.js';
import type { Workshop } from '../runner/workshop.js';
import { isCredential } from '../text/credentials.js';
import { holdsPrivateKey } from '../text/private-keys.js';

const mostFilesShown = 3;

function listed(files: string[]): string {
  const more = files.length > mostFilesShown ? ` and ${files.length - mostFilesShown} more` : '';
  return files.slice(0, mostFilesShown).join(', ') + more;
}

function titleOf(stage: Stage, path: string, input: Input, member: string): string {
  if (input.kind === 'folder') return join(input.folder, member);
  if (input.kind === 'checkout') return `${member} in the checkout of ${stage.name}`;
  if (input.kind === 'file' || input.kind === 'text-file') return input.file;
  return path === 'env.sh' ? `a variable of ${stage.name}` : `a script or setting of ${stage.name}`;
}

/** The user's own files among a stage's inputs. A download is public already, test keys and all. */
async function* ownFiles(stage: Stage, workshop: Workshop): AsyncGenerator<Pick<Piece, 'path' | 'bytes'>> {
  for (const [path, input] of Object.entries(stage.inputs)) {
    if (input.kind === 'result' || ['download', 'dependencies', 'secret', 'script'].includes(input.kind)) continue;
    const content = (await (await workshop.inputs.read(input)).upload(path)).open();
    const isArchive = input.kind === 'folder' || input.kind === 'checkout';
    for await (const piece of isArchive ? piecesOfTar(content) : [{ path: '', bytes: await buffer(content) }]) {
      yield { path: titleOf(stage, path, input, piece.path), bytes: piece.bytes };
    }
  }
}

async function keysAmong(files: AsyncIterable<Pick<Piece, 'path' | 'bytes'>>): Promise<string[]> {
  const found = new Set<string>();
  for await (const { path, bytes } of files) if (holdsPrivateKey(bytes)) found.add(path);
  return [...found];
}

function credentialWarnings(stage: Stage, { project }: Workshop, place: string): string[] {
  const { env = [], exports } = project.packages.get(stage.name)?.recipe ?? {};
  return [...env, ...(exports?.env ?? [])]
    .filter(({ name, value }) => isCredential(name, value.value))
    .map(
      ({ name, at }) =>
        `${at.file}:${at.line}:${at.column}: ${name} looks like a token or password, and ${place} holds its value. ` +
        `To keep it out, write "secrets: { ${name}: { env: ${name} } }".`,
    );
}

/**
 * Looks at the inputs of stages before they are copied to a place that is meant for others. It warns of what looks like a
 * key or a token, and refuses a copy of a declared secret.
 */
export async function reviewPublished(stages: Stage[], place: string, workshop: Workshop): Promise<void> {
  const secrets = projectSecrets(workshop.project).flatMap((input) => {
    const found = findSecret(input);
    return Buffer.isBuffer(found) && found.length >= distinctiveBytes ? [{ ...input, isIn: copyTest(found) }] : [];
  });
  const warnings = new Set<string>();
  for (const stage of stages) {
    const keys = new Set<string>();
    for await (const { path, bytes } of ownFiles(stage, workshop)) {
      const copied = secrets.find(({ isIn }) => isIn(bytes));
      if (copied) {
        const message = `${path} holds a copy of the secret ${copied.name}, which would go into ${place}. Take it out.`;
        throw new InputFailure([{ at: copied.secret.at, message }]);
      }
      if (holdsPrivateKey(bytes)) keys.add(path);
    }
    if (keys.size > 0) {
      warnings.add(
        `${place} holds what looks like a private key: ${listed([...keys])}. ` +
          'If a stage only needs it to build, name it in "secrets".',
      );
    }
    for (const warning of credentialWarnings(stage, workshop, place)) warnings.add(warning);
  }
  for (const message of warnings) workshop.report({ kind: 'warning', message });
}

/** Each key is named for the stage that brings it in, and not again for the images and archives that are made of it. */
async function keysInResult(stage: Stage, archive: string, workshop: Workshop): Promise<string[]> {
  const inResult = async (): Promise<string[]> =>
    (await keysAmong(piecesOfTar(createReadStream(archive, { highWaterMark: 1 << 20 })))).map((path) => `/${path}`);
  if (stage.name === treeStageName) {
    const { originOf } = await readRootTree(archive);
    const paths = (await inResult()).map((path) => path.replace(/^\/root\//, '/'));
    return paths.filter((path) => !originOf.get(path)?.stages.length);
  }
  if (!workshop.project.packages.has(stage.name)) return keysAmong(ownFiles(stage, workshop));
  // What a download installs are its project's test keys, unless the user has given the stage a key too.
  const kinds = Object.values(stage.inputs).map(({ kind }) => kind);
  const isUpstream = kinds.includes('download') && !kinds.includes('secret');
  return isUpstream && (await keysAmong(ownFiles(stage, workshop))).length === 0 ? [] : inResult();
}

/** Warns of what looks like a private key in a result that is about to go to a shared cache. */
export async function reviewPushed(stage: Stage, archive: string, workshop: Workshop): Promise<void> {
  const keys = await keysInResult(stage, archive, workshop);
  if (keys.length === 0) return;
  const message =
    `--cache-to pushes the result of ${stage.name}, with what looks like a private key: ${listed(keys)}. ` +
    'Whoever can pull from that cache can read it.';
  workshop.report({ kind: 'warning', message });
}
