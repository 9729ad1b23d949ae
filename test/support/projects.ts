import { join, relative } from 'node:path';
import { stringify } from 'yaml';
import { InputFailure } from '../../src/base/errors.js';
import { planProject } from '../../src/plan/plan.js';
import { loadProject } from '../../src/load/project/load.js';
import { folderWith } from './folders.js';

export const target = 'target: { cpu: cortex-a9 }\n';

/** Loads a manifest from a new folder that also holds these files. */
export const projectOf = (manifest, files = {}) =>
  loadProject(join(folderWith({ ...files, 'manifest.yaml': manifest }), 'manifest.yaml'));

/** The stages of a manifest's plan, by name. The manifest is text or keys. */
export function stagesOf(manifest, files = {}) {
  const project = projectOf(typeof manifest === 'string' ? manifest : stringify(manifest), files);
  return new Map(planProject(project).stages.map((stage) => [stage.name, stage]));
}

/** The mistakes of a manifest, each as `FILE:LINE:COLUMN: MESSAGE`. */
export function mistakesOf(manifest, files = {}) {
  const folder = folderWith({ ...files, 'manifest.yaml': manifest });
  try {
    loadProject(join(folder, 'manifest.yaml'));
    return [];
  } catch (error) {
    if (!(error instanceof InputFailure)) throw error;
    return error.problems.map(
      ({ at, message }) => `${at ? `${relative(folder, at.file)}:${at.line}:${at.column}` : '-'}: ${message}`,
    );
  }
}
