import { loadProject } from '../load/project/load.js';
import type { Project } from '../load/project/project.js';
import { problemLine } from './failure.js';
import { requireManifest } from './manifest-argument.js';

/** Loads the manifest that a command line names, and prints its notes. */
export function openProject(manifest: string, load: (file: string) => Project = loadProject): Project {
  requireManifest(manifest);
  const project = load(manifest);
  for (const note of project.notes) process.stderr.write(problemLine(note, 'note'));
  return project;
}
