import { dirname, relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import { planProject } from '../plan/plan.js';
import { defaultOutputFolder, type Project } from '../project/project.js';
import { shipped } from '../system/installation.js';

/** An editor's save is several changes. */
const settleMilliseconds = 100;

const isWithin = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== '..';

/** The user's files and folders that a build reads. */
function pathsOf(project: Project): string[] {
  const inputs = planProject(project).stages.flatMap((stage) => Object.values(stage.inputs));
  const paths = [
    project.file,
    ...project.folders,
    ...[...project.packages.values()].map(({ at }) => at.file),
    ...inputs.flatMap((input) => ('folder' in input ? [input.folder] : 'file' in input ? [input.file] : [])),
  ];
  return [...new Set(paths)].filter((path) => !['recipes', 'images'].some((own) => isWithin(shipped(own), path)));
}

/** Notices saves to a project's files, including those made while the caller is busy. */
export class ProjectWatcher {
  private changed = false;
  private readonly watcher;

  constructor(project: Project) {
    const outputs = dirname(defaultOutputFolder(project));
    const ignored = (path: string): boolean => isWithin(outputs, path) || /[\\/]\.(git|svn|hg)$/.test(path);
    this.watcher = watch(pathsOf(project), { ignored, ignoreInitial: true, followSymlinks: false });
    this.watcher.on('all', () => (this.changed = true));
  }

  /** For a manifest that may name other files by now. */
  follow(project: Project): void {
    this.watcher.add(pathsOf(project));
  }

  /** Waits for a change, and then for a moment with none. */
  async nextSave(signal: AbortSignal): Promise<void> {
    for (let seen = false; this.changed || !seen; await sleep(settleMilliseconds, undefined, { signal })) {
      seen ||= this.changed;
      this.changed = false;
    }
  }

  close(): Promise<void> {
    return this.watcher.close();
  }
}
