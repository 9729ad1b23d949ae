import type { Lineage } from '../../dist/load/manifest/family.js';
import { readManifest } from '../../dist/load/manifest/fragments.js';
import { loadProject } from '../../dist/load/project/load.js';
import { planProject } from '../../dist/plan/plan.js';
import { probeStages } from '../../dist/plan/probes.js';
import type { Input, Stage } from '../../dist/plan/stage.js';
import { withBuildContext } from '../../dist/run/build-context.js';
import { ingredientsOf } from '../../dist/run/cache/keys.js';
import { shortDigest } from './record.js';

export interface ProjectKeys {
  digest: string;
  board?: string;
}

const boardOf = ({ board, parents }: Lineage): string | undefined => board ?? parents.map(boardOf).findLast(Boolean);

/** Leaves out where things are written, and so every path of this machine. */
function withoutPlaces(value: unknown): string {
  return JSON.stringify(value, (key, inner: unknown) => {
    if (key === 'at') return undefined;
    if (inner instanceof Map || inner instanceof Set) return [...(inner as Iterable<unknown>)];
    return inner instanceof RegExp ? String(inner) : inner;
  });
}

/**
 * The digest of all that a manifest's stages are made from and checked for, and of how its firmware is run. It is as a
 * stage's key, but a stage that is needed counts by its own key and not by its result, so no cache is asked.
 * Undefined if the manifest cannot be planned from its files alone, as when it has a secret or a mistake.
 */
export async function keysOf(manifest: string, folders: string[]): Promise<ProjectKeys | undefined> {
  try {
    const project = loadProject(manifest);
    const { stages, outputs } = planProject(project);
    const portable = (value: unknown): string =>
      folders.reduce((text, folder) => text.replaceAll(folder, ''), withoutPlaces(value));
    const keys = new Map<string, string>();
    await withBuildContext(project, { offline: true }, async ({ inputs }) => {
      const digestOfInput = async (input: Input): Promise<string> =>
        input.kind === 'result' ? (keys.get(input.stage) ?? input.stage) : (await inputs.read(input)).digest;
      const ingredients = (stage: Stage): Promise<unknown> => ingredientsOf(stage, project.hostImage, digestOfInput);
      for (const stage of [...stages, ...probeStages(project, project.tests)]) {
        const ofVerify = stage.inputsOfVerify && (await ingredients({ ...stage, inputs: stage.inputsOfVerify }));
        keys.set(stage.name, shortDigest([await ingredients(stage), ofVerify, portable(stage.checks)]));
      }
    });
    const { target, qemu, kernel, tests, notes } = project;
    const lineage = readManifest(manifest, [])?.lineage;
    return {
      digest: shortDigest(portable([keys, outputs, target, qemu, kernel?.commandLine, tests, notes])),
      board: lineage && boardOf(lineage),
    };
  } catch {
    return undefined;
  }
}
