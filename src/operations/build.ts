import type { RemoteCache } from '../cache/remote-cache.js';
import { refuseClosedFiles } from '../checks/partition-modes.js';
import { BuildFailure, errorMessage, MissingDownload } from '../errors.js';
import { defaultOutputFolder, type Project } from '../project/project.js';
import { packingStages } from '../plan/packing-stages.js';
import { narrowPlan, planProject, stageNamed } from '../plan/plan.js';
import { treeStageName } from '../plan/rootfs-tree.js';
import type { Plan, Stage } from '../plan/stage.js';
import { withSymbols } from '../plan/symbols.js';
import type { StageStatus } from '../runner/events.js';
import { recordHistory } from '../runner/history.js';
import { keepGoing } from '../runner/keep-going.js';
import { checkSources } from './check-sources.js';
import { removeLeftovers } from './leftovers.js';
import { Drafts } from '../outputs/drafts.js';
import { checkOutputFolder, checkOwner, type OutputFile, writeOutputs } from '../outputs/outputs.js';
import { checkOutputNames, checkOutputPlace } from '../outputs/users-files.js';
import { checkFolders } from './check-folders.js';
import { pushFinished, pushStages } from './push.js';
import { recordNumbers } from './record-numbers.js';
import { ChangedResult, type Result, Results } from '../runner/results.js';
import { type Workshop, withWorkshop, type WorkshopOptions } from '../runner/workshop.js';
import { refuseOpenedFiles } from './overlay-modes.js';
import { refusePackedOutputs } from './packed-outputs.js';
import { refuseCopiesInFiles, refuseCopiesInTree } from './secret-copies.js';
import { type Warning, warningOfNote } from './warnings.js';
import { dependenciesIn, secretsOf } from '../plan/stage.js';
import { requireSecrets } from '../runner/secrets.js';

export interface BuildOptions extends WorkshopOptions {
  /** Groups of outputs (toolchain, rootfs, kernel, disk) or names of stages. The default is everything. */
  only?: string[];
  /** Stages to build even if they are cached. */
  rebuild?: string[];
  /** Packages for the static analyser. */
  scan?: string[];
  /** Whether to write the archive of the firmware's symbols too. */
  symbols?: boolean;
  cacheTo?: RemoteCache[];
}

/** What `build --json` prints. */
export interface BuildSummary {
  stages: { name: string; status: StageStatus; seconds: number }[];
  outputs: OutputFile[];
  /** Where the image may not hold what the user's files say. Cached stages give theirs again. */
  warnings: Warning[];
}

/** Before a stage of this cost, the folders of later stages are read once more, so that a mistake in one shows at once. */
const longSeconds = 60;

/** Starts the downloads and images of later stages, so that they overlap compiling and a missing file shows at once. */
async function fetchAhead(stages: Stage[], workshop: Workshop): Promise<void> {
  const [images, downloads] = [await workshop.images(), await workshop.downloads()];
  const pins = stages.flatMap(({ inputs }) =>
    Object.values(inputs).flatMap((input) => (input.kind === 'download' ? [input.pin] : [])),
  );
  const fetches = [
    ...stages.map(({ tools }) => images.ensure(tools, [])),
    ...pins.map((pin) => downloads.fetch(pin)),
    ...dependenciesIn(stages).map(async (input) => (await workshop.inputs.read(input)).upload('')),
  ];
  // Under --keep-going, the stage that needs a missing file reports it.
  const leaveToStage = (error: unknown): void => {
    if (!workshop.keepGoing || !(error instanceof MissingDownload)) throw error;
  };
  await Promise.all(fetches.map((each) => each.catch(leaveToStage)));
}

/** Builds whichever of a plan's stages no cache has. `onStart` is given the results to come. */
export async function runPlan(
  plan: Pick<Plan, 'stages'>,
  workshop: Workshop,
  rebuild: string[] = [],
  onStart?: (results: Results) => void,
): Promise<Results> {
  const { stages } = plan;
  requireSecrets(stages.flatMap(secretsOf));
  if (stages.some(({ name }) => name === treeStageName)) {
    await recordNumbers(workshop.project, (message) => workshop.report({ kind: 'warning', message }));
  }
  if (stages.some(({ name }) => name === workshop.project.disk?.stage)) {
    await refuseClosedFiles(
      workshop.project,
      async (folder) => (await workshop.inputs.read({ kind: 'folder', folder, role: 'data' })).closed ?? [],
    );
  }
  await refusePackedOutputs(stages, workshop);
  await refuseCopiesInFiles(stages, workshop);
  const results = new Results(plan, workshop, rebuild);
  workshop.report({ kind: 'planned', stages: stages.length });
  const lookups = await Promise.all(stages.map(({ name }) => results.survey(name)));
  const missing = stages.filter((_, index) => !lookups[index]?.found);
  if (missing.length > 0) {
    await checkSources(missing, workshop);
    // A stage with no key yet may turn out to be cached. Where fetching is unwelcome, only a sure need counts.
    const sparing = workshop.offline || workshop.remotes.length > 0;
    const ahead = sparing ? stages.filter((_, index) => lookups[index] && !lookups[index].found) : missing;
    workshop.inBackground(fetchAhead(ahead, workshop));
    const later = stages.filter((_, index) => !lookups[index]);
    if (missing.some(({ cost }) => cost >= longSeconds)) workshop.inBackground(checkFolders(later, workshop));
  }
  onStart?.(results);
  const done = new Map<string, Result>();
  const names = stages.map(({ name }) => name);
  const obtain = async (name: string): Promise<unknown> => done.set(name, await results.obtain(name));
  try {
    await (workshop.keepGoing ? keepGoing(names, obtain, workshop.report) : Promise.all(names.map(obtain)));
  } finally {
    await recordHistory(workshop.cache, workshop.project, done).catch(() => undefined);
  }
  await refuseCopiesInTree(stages, workshop.project, (name) => results.file(name));
  await refuseOpenedFiles(stages, results, workshop);
  return results;
}

async function runToOutputs(
  plan: Plan,
  kept: string[],
  rebuild: string[],
  workshop: Workshop,
): Promise<{ results: Results; outputs: OutputFile[] }> {
  let drafts: Drafts | undefined;
  try {
    const results = await runPlan(plan, workshop, rebuild, (needs) => {
      drafts = new Drafts(workshop.output, needs, workshop.signal);
      drafts.begin(plan.outputs);
    });
    return {
      results,
      outputs:
        drafts && plan.outputs.length > 0 ? await writeOutputs(drafts, plan.outputs, kept, workshop.project.file) : [],
    };
  } catch (error) {
    // Not awaited, since a draft may wait for a stage that only this error stops.
    if (drafts) workshop.inBackground(drafts.discard());
    throw error;
  }
}

/** Builds a project and writes its outputs. */
export async function buildProject(project: Project, options: BuildOptions = {}): Promise<BuildSummary> {
  const { cacheTo = [], report } = options;
  const usual = planProject(project, options.scan);
  const whole = options.symbols ? withSymbols(project, usual) : usual;
  const plan = narrowPlan(whole, options.only ?? []);
  const rebuild = (options.rebuild ?? []).map((name) => stageNamed(plan, name, '--rebuild'));
  if (plan.outputs.length > 0) checkOutputFolder(options.output ?? defaultOutputFolder(project));
  if (plan.outputs.length > 0 && !options.output) checkOwner(defaultOutputFolder(project), project.file);
  const kept = whole.outputs.map(({ name }) => name);
  if (plan.outputs.length > 0 && options.output) {
    checkOutputPlace(options.output, whole, packingStages(project, whole.stages));
    checkOutputNames(options.output, plan, kept);
  }

  const attempt = async (workshop: Workshop): Promise<BuildSummary> => {
    await removeLeftovers(workshop.settings, workshop.output);
    const { results, outputs } = await runToOutputs(plan, kept, rebuild, workshop);
    await pushStages(plan.stages, results, cacheTo, workshop);
    const done = await Promise.all(plan.stages.map(async ({ name }) => ({ name, ...(await results.obtain(name)) })));
    return {
      stages: done.map(({ name, status, entry }) => ({
        name,
        status,
        seconds: status === 'built' ? entry.seconds : 0,
      })),
      outputs,
      warnings: [
        ...project.notes.map(warningOfNote),
        ...done.flatMap(({ name, entry }) => (entry.warnings ?? []).map((message) => ({ stage: name, message }))),
      ],
    };
  };

  // Each such attempt puts at least one lost archive back, so there is an end to them.
  for (let left = plan.stages.length; ; left--) {
    try {
      return await withWorkshop(project, options, attempt);
    } catch (error) {
      if (error instanceof ChangedResult && left > 0) continue;
      if (error instanceof BuildFailure && cacheTo.length > 0) {
        await withWorkshop(project, options, (workshop) => pushFinished(plan, cacheTo, workshop)).catch(
          (failure: unknown) => report?.({ kind: 'warning', message: errorMessage(failure).replace(/\n[^]*/, '') }),
        );
      }
      throw error;
    }
  }
}
