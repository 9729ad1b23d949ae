import type { RemoteCache } from '../cache/remote-cache.js';
import type { Plan, Stage } from '../plan/stage.js';
import { checksOf, Results } from '../runner/results.js';
import type { Workshop } from '../runner/workshop.js';
import { pushPacked } from './push-packed.js';

/** Sends these stages, and the layers of the host image that they use, to shared caches. */
export async function pushStages(
  stages: Stage[],
  results: Results,
  remotes: RemoteCache[],
  workshop: Workshop,
): Promise<void> {
  const { base, groups } = workshop.project.hostImage;
  const used = new Set(stages.flatMap(({ tools }) => tools));
  const layers = [base, ...[...groups.values()].filter(({ name }) => used.has(name))];
  const reviewed = new Set<Stage>();
  const reviewedFile = async (stage: Stage): Promise<string> => {
    const [file, { reviewPushed }] = await Promise.all([results.file(stage.name), import('./exposure.js')]);
    if (!reviewed.has(stage)) await reviewPushed(stage, file, workshop);
    reviewed.add(stage);
    return file;
  };
  for (const remote of remotes) {
    workshop.report({ kind: 'task-started', name: 'push' });
    await Promise.all([
      ...layers.map((layer) => remote.pushImageLayer(layer, (pin) => workshop.imagePackage(pin))),
      pushPacked(remote, used, workshop),
      ...stages.map(async (stage) => {
        const { key, entry } = await results.obtain(stage.name);
        await remote.push(key, entry, () => reviewedFile(stage));
      }),
    ]);
    workshop.report({ kind: 'task-ended', name: 'push' });
  }
}

/** After a failure, sends what was finished, so that a CI job's next run does not build its toolchain again. */
export async function pushFinished(plan: Plan, remotes: RemoteCache[], workshop: Workshop): Promise<void> {
  const results = new Results(plan, workshop);
  const lookups = await Promise.all(plan.stages.map(({ name }) => results.survey(name)));
  const finished = plan.stages.filter(
    (_, index) => lookups[index]?.found?.entry.checked === checksOf(plan.stages[index]!),
  );
  await pushStages(finished, results, remotes, workshop);
}
