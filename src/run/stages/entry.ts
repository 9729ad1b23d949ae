import type { Container } from '../engine/engine.js';
import { fileUpload, type Upload } from '../engine/uploads.js';
import { shipped } from '../../base/installation.js';

/** Describes a command, such as a shell, that runs in a stage's container outside a build. */
export interface StageCommand {
  command: string[];
  /** Whether the stage's prepare steps run first, as they do by default. With "try", the command runs even if they fail. */
  prepare?: boolean | 'try';
  jobs?: number;
  umask?: number;
  terminal?: { name: string; rows: number; columns: number };
}

export function entryCommand({ command, prepare = true, jobs = 1, umask = 0o022, terminal }: StageCommand): string[] {
  const variables = {
    PATH: '/usr/bin',
    TERM: terminal?.name ?? 'dumb',
    JOBS: jobs,
    EMBTK_ROWS: terminal?.rows ?? 24,
    EMBTK_COLUMNS: terminal?.columns ?? 80,
    EMBTK_UMASK: umask.toString(8),
  };
  const mode = prepare === 'try' ? 'try' : prepare ? 'prepare' : 'as-is';
  const words = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  return ['/usr/bin/env', '-i', ...words, 'sh', '/stage/enter.sh', mode, ...command];
}

/** Gives a container the stage's files, and the scripts that `entryCommand` runs. */
export async function uploadStageFiles(container: Container, files: Upload[]): Promise<void> {
  const scripts = ['enter.sh', 'bashrc.sh'].map((name) => fileUpload(name, shipped('images/scripts/shell', name)));
  await container.upload('/stage', [...files, ...(await Promise.all(scripts))]);
}
