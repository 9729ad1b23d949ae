import { overlayWarnings } from '../checks/overlay-modes.js';
import type { Problem } from '../errors.js';
import { treeStageName } from '../plan/rootfs-tree.js';
import type { Plan } from '../plan/stage.js';
import type { Results } from '../runner/results.js';
import type { Workshop } from '../runner/workshop.js';
import { redact } from '../text/redact.js';

export interface Warning {
  /** `manifest` for a note of the loader that is about no package. */
  stage: string;
  message: string;
}

export function warningOfNote({ at, stage = 'manifest', message }: Problem): Warning {
  return { stage, message: `${at ? `${at.file}:${at.line}:${at.column}: ` : ''}${redact(message)}` };
}

/** These depend on modes that are in no key, so no stage's result can hold them. They are reported as they are found. */
export async function warnOfOverlays(plan: Plan, results: Results, workshop: Workshop): Promise<Warning[]> {
  const inputs = Object.values(plan.stages.find(({ name }) => name === treeStageName)?.inputs ?? {});
  const closed = inputs
    .filter((input) => input.kind === 'folder')
    .map(async (input) => {
      const material = await workshop.inputs.read(input);
      return (material.closed ?? []).map((each) => ({ ...each, overlay: input.folder }));
    });
  const messages = await overlayWarnings(workshop.project, (await Promise.all(closed)).flat(), (name) =>
    results.file(name),
  );
  for (const message of messages) workshop.report({ kind: 'warning', message: `${treeStageName}: ${message}` });
  return messages.map((message) => ({ stage: treeStageName, message }));
}
