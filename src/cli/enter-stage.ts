import { availableParallelism } from 'node:os';
import { openStage } from '../operations/open-stage.js';
import type { Container, Engine, User } from '../engine/engine.js';
import { copyIn } from '../engine/folder-copy.js';
import { placeOf, userForMount } from '../engine/folder-mount.js';
import { fileUpload, textUpload, type Upload } from '../engine/uploads.js';
import { shipped } from '../system/installation.js';
import type { Project } from '../project/project.js';
import { planProject } from '../plan/plan.js';
import type { Stage } from '../plan/stage.js';
import { workshopOptions } from './build-flags.js';
import { withProgress } from './progress.js';
import { converse, inputKind } from './terminal.js';

export interface Visit {
  command: string[];
  /** Whether the stage's prepare steps run first, as they do by default. With "try", their failure is not the end. */
  prepare?: boolean | 'try';
  /** Stages beyond the project's own that the stage needs. */
  stages?: Stage[];
  /** Tool groups that the stage does not need, and that its image may hold. */
  beside?: string[];
  /** The values of `buildFlags`. */
  flags?: Parameters<typeof workshopOptions>[0] & { verbose?: boolean };
  /** A folder of the user's to work in. It is mounted where the engine can, unless `copy` is set. */
  share?: { folder: string; copy?: boolean };
  /** Called when the command has ended, while its files can still be downloaded. */
  collect?(container: Container, status: number): Promise<void>;
}

/** The command for an interactive shell whose prompt shows this name. */
export function interactiveShell(name: string): string[] {
  return ['env', `EMBTK_SHELL=${name}`, 'bash', '--rcfile', '/stage/bashrc.sh'];
}

/** The image has only the common terminal descriptions, and most others are supersets of xterm's. */
function terminalName(term = ''): string {
  return /^(dumb|linux|vt100|vt220|(screen|tmux|xterm)(-256color)?)$/.test(term) ? term : 'xterm-256color';
}

function entryCommand({ command, prepare = true, share, flags }: Visit): string[] {
  const variables = {
    PATH: '/usr/bin',
    TERM: terminalName(process.env.TERM),
    JOBS: flags?.jobs ?? availableParallelism(),
    EMBTK_ROWS: process.stdout.rows || 24,
    EMBTK_COLUMNS: process.stdout.columns || 80,
    EMBTK_UMASK: (share ? process.umask() : 0o022).toString(8),
  };
  const mode = prepare === 'try' ? 'try' : prepare ? 'prepare' : 'as-is';
  const words = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  return ['/usr/bin/env', '-i', ...words, 'sh', '/stage/enter.sh', mode, ...command];
}

/** Programs such as whoami want a name for the user. */
function accounts({ uid, gid }: User): Upload[] {
  return [
    textUpload('passwd', `root:x:0:0::/tmp:/bin/bash\nuser:x:${uid}:${gid}::/tmp:/bin/bash\n`),
    textUpload('group', `root:x:0:\nuser:x:${gid}:\n`),
  ];
}

async function visitContainer(
  engine: Engine,
  image: string,
  files: Upload[],
  visit: Visit,
  signal: AbortSignal,
): Promise<number> {
  const { share } = visit;
  const user = share && !share.copy ? await userForMount(engine, image, share.folder) : undefined;
  const at = share ? placeOf(share.folder) : '/';
  const mounts = share && user && [{ folder: share.folder, at }];
  const command = entryCommand(visit);
  const container = await engine.create({ image, command, env: {}, input: inputKind(), user, workDir: at, mounts });
  try {
    const scripts = ['enter.sh', 'bashrc.sh'].map((name) => fileUpload(name, shipped('images/scripts/shell', name)));
    await container.upload('/stage', [...files, ...(await Promise.all(scripts))]);
    if (user && user.uid !== 0) await container.upload('/etc', accounts(user));
    if (share && !mounts && !share.copy) {
      process.stderr.write(
        'note: the engine cannot mount this folder, so it gets a copy. New and changed files come back at the end.\n',
      );
    }
    const copyBack = share && !mounts ? await copyIn(container, share.folder, at) : undefined;
    const status = await converse(container, signal);
    await copyBack?.();
    await visit.collect?.(container, status);
    return status;
  } finally {
    await container.remove();
  }
}

/** Builds what a stage needs, and runs a command in it on the user's terminal or pipes. Gives the command's status. */
export async function enterStage(project: Project, stage: Stage, visit: Visit, signal: AbortSignal): Promise<number> {
  const own = planProject(project);
  const plan = { ...own, stages: [...own.stages, ...(visit.stages ?? [])] };
  const { engine, image, files } = await withProgress(
    async (report) =>
      openStage(project, plan, stage, await workshopOptions(visit.flags ?? {}, report, signal), visit.beside),
    visit.flags?.verbose,
  );
  return visitContainer(engine, image, files, visit, signal);
}
