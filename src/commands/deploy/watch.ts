import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import { errorMessage, UnavailableFailure } from '../../base/errors.js';
import { planProject } from '../../plan/plan.js';
import { defaultOutputFolder, lockFileOf, type Project } from '../../load/project/project.js';
import { shipped } from '../../base/installation.js';
import { notingReads } from '../../base/yaml/files-read.js';

/** One save in an editor causes several events, so wait this long for the rest. */
const settleMilliseconds = 100;

const isWithin = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

/** The files and folders that the stages of a project are given. */
function inputsOf(project: Project): string[] {
  const inputs = planProject(project).stages.flatMap((stage) => Object.values(stage.inputs));
  return inputs.flatMap((input) => ('folder' in input ? [input.folder] : 'file' in input ? [input.file] : []));
}

/** Notices saves to a project's files, including those made while the caller is busy. */
export class ProjectWatcher {
  private changed = false;
  private fault: unknown;
  private outputs: string | undefined;
  /** chokidar can watch only one missing file in each folder, so these are polled. */
  private missing: string[] = [];
  private readonly watcher;

  constructor() {
    const ignored = (path: string): boolean =>
      (this.outputs !== undefined && isWithin(this.outputs, path)) || /[\\/]\.(git|svn|hg)$/.test(path);
    this.watcher = watch([], { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
    this.watcher.on('all', () => (this.changed = true));
    this.watcher.on('error', (error) => (this.fault ??= error));
  }

  /** Loads the project, and watches all that the loader read. If that fails, the file to mend is among them. */
  follow(load: () => Project): Project {
    const paths = new Set<string>();
    try {
      const project = notingReads(paths, load);
      this.outputs = dirname(defaultOutputFolder(project));
      for (const path of [lockFileOf(project), ...project.folders, ...inputsOf(project)]) paths.add(path);
      return project;
    } finally {
      const own = ['recipes', 'images'].map((folder) => shipped(folder));
      const users = [...paths].filter((path) => !own.some((folder) => isWithin(folder, path)));
      this.missing = users.filter((path) => !existsSync(path));
      // Links in a folder are not followed, but one that is named is read through.
      const present = users.filter((path) => existsSync(path)).map((path) => realpathSync(path));
      this.watcher.add(present);
    }
  }

  /** Waits for a change, and then for a moment with none. */
  async nextSave(signal: AbortSignal): Promise<void> {
    for (let seen = false; this.changed || !seen; await sleep(settleMilliseconds, undefined, { signal })) {
      if (this.fault) {
        const remedy = 'On Linux, raise fs.inotify.max_user_watches.';
        throw new UnavailableFailure(`Cannot watch the project's files: ${errorMessage(this.fault)}. ${remedy}`);
      }
      seen ||= this.changed || this.missing.some((path) => existsSync(path));
      this.changed = false;
    }
  }

  close(): Promise<void> {
    return this.watcher.close();
  }
}
