import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { atPlace, InputFailure } from '../../base/errors.js';
import { type Piece, piecesOfTar } from '../../formats/tar/tar-search.js';
import { readRootTree } from './root-tree.js';
import { treeStageName } from '../../plan/rootfs/tree.js';
import type { Stage } from '../../plan/stage.js';
import type { BuildContext } from '../build-context.js';
import { isCredential } from '../../base/text/credentials.js';
import { holdsPrivateKey } from '../../base/text/private-keys.js';
import { ownFiles } from '../inputs/own-files.js';
import { copyGuard } from './refuse-secret-copies.js';
import { listed } from '../../base/text/lists.js';

const mostFilesShown = 3;

async function keysAmong(files: AsyncIterable<Pick<Piece, 'path' | 'bytes'>>): Promise<string[]> {
  const found = new Set<string>();
  for await (const { path, bytes } of files) if (holdsPrivateKey(bytes)) found.add(path);
  return [...found];
}

function credentialWarnings(stage: Stage, { project }: BuildContext, place: string): string[] {
  const { env = [], exports } = project.packages.get(stage.name)?.recipe ?? {};
  return [...env, ...(exports?.env ?? [])]
    .filter(({ name, value }) => isCredential(name, value.value))
    .map(({ name, at }) =>
      atPlace(
        at,
        `${name} looks like a token or password, and ${place} holds its value. ` +
          `To keep it out, write "secrets: { ${name}: { env: ${name} } }".`,
      ),
    );
}

/** The command `keys` puts such a file beside its public half. The manifest need not name either. */
const isSigningKey = (file: string): boolean =>
  /^(update|boot|cache)\.key$/.test(basename(file)) &&
  ['crt', 'pub'].some((extension) => existsSync(file.replace(/key$/, extension)));

const isEnvWithCredential = (file: string, bytes: Buffer): boolean =>
  /^\.env(\.local)?$/.test(basename(file)) &&
  [...bytes.toString().matchAll(/(\w+) *= *["']?([^"'\r\n]*)/g)].some(([, name = '', value = '']) =>
    isCredential(name, value),
  );

/**
 * Looks at the inputs of stages before they are copied to a place that is meant for others. It warns of what looks like a
 * key or a token, and refuses a copy of a declared secret or a signing key. What anyone may read gets no token from a .env.
 */
export async function reviewPublished(
  stages: Stage[],
  place: string,
  context: BuildContext,
  { isPublic = false } = {},
): Promise<void> {
  const refuseCopy = copyGuard(context.project, place);
  const warnings = new Set<string>();
  for (const stage of stages) {
    const keys = new Set<string>();
    for await (const { path, bytes } of ownFiles(stage, context)) {
      refuseCopy?.(path, bytes);
      if (holdsPrivateKey(bytes)) keys.add(path);
      if ((keys.has(path) && isSigningKey(path)) || (isPublic && isEnvWithCredential(path, bytes))) {
        const remedy = `Move it out of the folder that ${stage.name} is given, or list it under "exclude" of that source.`;
        throw new InputFailure(`${place} would hold ${path}, which is secret. ${remedy}`);
      }
    }
    if (keys.size > 0) {
      warnings.add(
        `${place} holds what looks like a private key: ${listed([...keys], mostFilesShown)}. ` +
          'If a stage only needs it to build, name it in "secrets".',
      );
    }
    for (const warning of credentialWarnings(stage, context, place)) warnings.add(warning);
  }
  warnings.forEach(context.warn);
}

/** Each key is named for the stage that brings it in, and not again for the images and archives that are made of it. */
async function keysInResult(stage: Stage, archive: string, context: BuildContext): Promise<string[]> {
  const inResult = async (): Promise<string[]> => (await keysAmong(piecesOfTar(archive))).map((path) => `/${path}`);
  if (stage.name === treeStageName) {
    const { originOf } = await readRootTree(archive);
    const paths = (await inResult()).map((path) => path.replace(/^\/root\//, '/'));
    return paths.filter((path) => !originOf.get(path)?.stages.length);
  }
  if (!context.project.packages.has(stage.name)) return keysAmong(ownFiles(stage, context));
  // What a download installs are its project's test keys, unless the user has given the stage a key too.
  const kinds = Object.values(stage.inputs).map(({ kind }) => kind);
  const isUpstream = kinds.includes('download') && !kinds.includes('secret');
  return isUpstream && (await keysAmong(ownFiles(stage, context))).length === 0 ? [] : inResult();
}

/** Warns of what looks like a private key in a result that is about to go to a shared cache. */
export async function reviewPushed(stage: Stage, archive: string, context: BuildContext): Promise<void> {
  const keys = await keysInResult(stage, archive, context);
  if (keys.length === 0) return;
  const found = `--cache-to pushes the result of ${stage.name}, with what looks like a private key: ${listed(keys, mostFilesShown)}.`;
  context.warn(`${found} Whoever can pull from that cache can read it.`);
}
