import type { Package, Project } from '../../load/project/project.js';
import { keepsDebugInfo, recordedFolder } from '../../plan/package/debug-info.js';
import { recipeStage } from '../../plan/package/recipe-stage.js';
import type { Input, Stage } from '../../plan/stage.js';
import { folders, inputsBeforeInstall, makeStage, ordinal, shippedScript } from '../../plan/stage.js';
import { symbolsStage, symbolsStageName } from '../../plan/symbols.js';

/** Where gdb's container has the symbols. */
export const symbolsFolder = '/symbols';
/** The port on which gdb and QEMU each expect the other, in their own containers. */
export const stubPort = 2159;

/** A package's source, by where its debugging information says it is and where it really is. */
export interface SourcePlace {
  recorded: string;
  folder: string;
}

export const recordedSource = (item: Package): string => `${recordedFolder(item)}/src`;

/** A line of gdb's commands cannot hold a line end, so such a folder goes by its recorded name. */
function ownFolder({ recipe: { source } }: Package): string | undefined {
  return source?.kind === 'folder' && !/\p{Cc}/u.test(source.folder) ? source.folder : undefined;
}

/** The sources that are folders of this machine. */
export function localSources(project: Project): SourcePlace[] {
  return [...project.packages.values()].flatMap((item) => {
    const folder = keepsDebugInfo(project, item) && ownFolder(item);
    return folder ? [{ recorded: recordedSource(item), folder }] : [];
  });
}

/** The source as the compiler saw it: unpacked and patched. */
function sourceStage(project: Project, item: Package): Stage {
  const early = Object.entries(item.recipe.steps ?? {}).filter(([key]) => key.endsWith('prepare'));
  const recipe = { ...item.recipe, script: undefined, steps: Object.fromEntries(early) };
  const whole = recipeStage(project, { ...item, recipe });
  const copy: Input = { kind: 'text', text: `cp -R ${folders.source}/. "$DESTDIR"\n` };
  const inputs = { ...inputsBeforeInstall(whole), [`install/${ordinal(0)}-copy.sh`]: copy };
  return { name: `${item.name} source`, tools: whole.tools, layer: whole.layer, inputs, checks: [], cost: 1 };
}

export interface Debugger {
  /** The stage with gdb, the symbols and the sources. */
  stage: Stage;
  /** The stages that it needs, besides the project's. */
  stages: Stage[];
  sources: SourcePlace[];
}

/**
 * With `archived`, the caller sends the symbols, and nothing is built. `canHold` says whether a container can have a
 * folder of the user's at its own path, so that gdb names files as an editor does.
 */
export function planDebugger(project: Project, archived: boolean, canHold: (folder: string) => boolean): Debugger {
  const inputs: Record<string, Input> = { 'relay.pl': shippedScript('images/scripts/run/relay.pl') };
  const stages = archived ? [] : [symbolsStage(project)];
  if (!archived) inputs.symbols = { kind: 'result', stage: symbolsStageName };
  const sources: SourcePlace[] = [];
  for (const item of project.packages.values()) {
    const { source } = item.recipe;
    if (!source || !keepsDebugInfo(project, item) || (archived && source.kind !== 'folder')) continue;
    const path = `sources/${item.name}.tar`;
    if (source.kind === 'folder') inputs[path] = { ...source, role: 'source' };
    else {
      const stage = sourceStage(project, item);
      stages.push(stage);
      inputs[path] = { kind: 'result', stage: stage.name };
    }
    const [recorded, own] = [recordedSource(item), ownFolder(item)];
    const folder = own !== undefined && canHold(own) ? own : recorded;
    inputs[`sources/${item.name}.folder`] = { kind: 'text', text: folder };
    sources.push({ recorded, folder });
  }
  const prepare = shippedScript('images/scripts/debug/unpack.sh');
  const env = { LC_ALL: 'C.UTF-8' };
  return {
    stage: makeStage({ name: 'debug', tools: ['gdb'], env, inputs, prepare: [['unpack', prepare]] }),
    stages,
    sources,
  };
}
