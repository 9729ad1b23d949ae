import { text } from 'node:stream/consumers';
import type { Draft } from '../draft.js';
import { hasMenuconfig, savedMenuconfig } from '../fragment.js';
import { parseSymbols, type Symbols } from '../../../formats/kconfig-file.js';
import { BuildFailure, InputFailure } from '../../../base/errors.js';
import { kernelPackage } from '../../../load/manifest/kernel.js';
import { unknownWord } from '../../../base/text/nearest.js';
import { menuconfigStage } from '../menuconfig-stage.js';
import { rewrite } from '../../../base/system/whole-file.js';
import { enterStage, type InteractiveRun } from '../../../cli/enter-stage.js';
import { shortPath } from '../../../cli/failure.js';

/** Opens a package's own menuconfig, writes its fragment, and gives the draft that uses it. */
export async function runMenuconfig(
  draft: Draft,
  name: string,
  signal: AbortSignal,
): Promise<{ draft: Draft; summary: string }> {
  const { project } = draft;
  const able = [...project.packages.values()].filter(hasMenuconfig);
  const item = able.find((each) => each.name === (name === 'kernel' ? kernelPackage : name));
  const names = able.map((each) => each.name);
  if (!item) throw new InputFailure(unknownWord('package with a menuconfig', name, names));

  const configurations: Symbols[] = [];
  const visit: InteractiveRun = {
    command: ['sh', '/stage/menuconfig.sh'],
    async collect(container, status) {
      for (const when of status === 0 ? ['before', 'after'] : []) {
        configurations.push(parseSymbols(await text(await container.download(`/tmp/${when}.config`))));
      }
    },
  };
  const status = await enterStage(project, menuconfigStage(project, item), visit, signal);
  const [before, after] = configurations;
  if (!before || !after) {
    throw new BuildFailure(`the menuconfig of ${item.name} ended with status ${status}, so nothing is saved.`);
  }

  const { file, changed, edits, text: content } = savedMenuconfig(draft, item, before, after);
  if (changed === 0) return { draft, summary: `The configuration of ${item.name} is unchanged.` };
  await rewrite(file, content);
  const summary = `Wrote ${changed} changed ${changed === 1 ? 'setting' : 'settings'} to ${shortPath(file)}.`;
  return { draft: draft.with(edits), summary };
}
