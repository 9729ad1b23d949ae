import { availableParallelism } from 'node:os';
import { openStage } from '../run/stages/open-stage.js';
import type { Console } from '../run/emulator/console.js';
import type { Container, Engine, User } from '../run/engine/engine.js';
import { copyIn } from '../run/engine/folder-copy.js';
import { placeOf, userForMount } from '../run/engine/folder-mount.js';
import { textUpload, type Upload } from '../run/engine/uploads.js';
import { entryCommand, type StageCommand, uploadStageFiles } from '../run/stages/entry.js';
import type { Project } from '../load/project/project.js';
import { planProject } from '../plan/plan.js';
import type { Stage } from '../plan/stage.js';
import { type BuildFlags, withBuildFlags } from './build-flags.js';
import { inputKind, runOnTerminal } from './terminal.js';

export interface InteractiveRun extends Pick<StageCommand, 'command' | 'prepare'> {
  /** Stages beyond the project's own that the stage needs. */
  stages?: Stage[];
  /** Tool groups that the stage does not need, and that its image may hold. */
  beside?: string[];
  /** The values of `buildFlags`. */
  flags?: BuildFlags;
  /** A folder of the user's to work in. It is mounted where the engine can, unless `copy` is set. */
  share?: { folder: string; copy?: boolean };
  /** Called just before the command starts. */
  begin?(container: Container): void;
  /** Called as soon as it has started. */
  started?(container: Container): Promise<void>;
  /** Interacts with the command before the user's input is connected. */
  prelude?: (console: Console) => Promise<void>;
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

function commandOf({ command, prepare, share, flags }: InteractiveRun): string[] {
  const { rows, columns } = process.stdout;
  return entryCommand({
    command,
    prepare,
    jobs: flags?.jobs ?? availableParallelism(),
    umask: share ? process.umask() : undefined,
    terminal: { name: terminalName(process.env.TERM), rows: rows || 24, columns: columns || 80 },
  });
}

/** Programs such as whoami want a name for the user. */
function accounts({ uid, gid }: User): Upload[] {
  return [
    textUpload('passwd', `root:x:0:0::/tmp:/bin/bash\nuser:x:${uid}:${gid}::/tmp:/bin/bash\n`),
    textUpload('group', `root:x:0:\nuser:x:${gid}:\n`),
  ];
}

export async function runInContainer(
  engine: Engine,
  image: string,
  files: Upload[],
  visit: InteractiveRun,
  signal: AbortSignal,
): Promise<number> {
  const { share } = visit;
  const user = share && !share.copy ? await userForMount(engine, image, share.folder) : undefined;
  const at = share ? placeOf(share.folder) : '/';
  const mounts = share && user && [{ folder: share.folder, at }];
  const command = commandOf(visit);
  const spec = { image, command, env: {}, input: inputKind(), user, workDir: at, mounts };
  return engine.withContainer(spec, async (container) => {
    await uploadStageFiles(container, files);
    if (user && user.uid !== 0) await container.upload('/etc', accounts(user));
    if (share && !mounts && !share.copy) {
      process.stderr.write(
        'note: the engine cannot mount this folder, so it gets a copy. New and changed files come back at the end.\n',
      );
    }
    const copyBack = share && !mounts ? await copyIn(container, share.folder, at) : undefined;
    visit.begin?.(container);
    const status = await runOnTerminal(container, signal, async () => visit.started?.(container), visit.prelude);
    await copyBack?.();
    await visit.collect?.(container, status);
    return status;
  });
}

/** Builds what a stage needs, and runs a command in it on the user's terminal or pipes. Gives the command's status. */
export async function enterStage(
  project: Project,
  stage: Stage,
  visit: InteractiveRun,
  signal: AbortSignal,
): Promise<number> {
  const own = planProject(project);
  const plan = { ...own, stages: [...own.stages, ...(visit.stages ?? [])] };
  const { engine, image, files } = await withBuildFlags(visit.flags ?? {}, signal, (options) =>
    openStage(project, plan, stage, options, visit.beside),
  );
  return runInContainer(engine, image, files, visit, signal);
}
