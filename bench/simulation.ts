import { grant, prioritiesOf } from '../dist/run/scheduler.js';
import { needsOf, type Stage } from '../dist/plan/stage.js';

/** The share of a stage's work that cannot use a second core, such as unpacking and configure scripts. */
const serialShare = 0.3;

/**
 * Replays recorded stage times under the real policy on a machine of `cores`. A recorded time counts as that many
 * seconds of one core. `bound` is what no policy can beat: the longest chain with every core, or all the work spread evenly.
 */
export function simulate(
  stages: Stage[],
  work: Map<string, number>,
  cores: number,
): { took: number; bound: number; peakJobs: number } {
  const duration = (name: string, jobs: number): number =>
    (work.get(name) ?? 0) * (serialShare + (1 - serialShare) / jobs);
  const priorities = prioritiesOf(stages);
  let todo = stages
    .map((stage) => ({ ...stage, priority: priorities.get(stage.name) ?? 0 }))
    .sort((a, b) => b.priority - a.priority);
  let running: { name: string; jobs: number; left: number }[] = [];
  const done = new Set<string>();
  let [took, peakJobs] = [0, 0];
  while (done.size < stages.length) {
    const ready = todo.filter((stage) => needsOf(stage).every((need) => done.has(need)));
    for (
      let jobs: number;
      (jobs = grant(
        ready,
        running.map((each) => each.jobs),
        cores,
      )) > 0;
    ) {
      const { name } = ready.shift()!;
      running.push({ name, jobs, left: duration(name, jobs) });
      todo = todo.filter((stage) => stage.name !== name);
    }
    peakJobs = Math.max(
      peakJobs,
      running.reduce((sum, { jobs }) => sum + jobs, 0),
    );
    const busy = running.reduce((sum, { jobs }) => sum + 1 / (serialShare + (1 - serialShare) / jobs), 0);
    const step = Math.min(...running.map(({ left }) => left));
    took += step * Math.max(1, busy / cores);
    for (const each of running) if ((each.left -= step) <= 0) done.add(each.name);
    running = running.filter(({ name }) => !done.has(name));
  }
  const chain = Math.max(
    ...prioritiesOf(stages.map((stage) => ({ ...stage, cost: duration(stage.name, cores) }))).values(),
  );
  const spread = [...work.values()].reduce((sum, each) => sum + each, 0) / cores;
  return { took, bound: Math.max(chain, spread), peakJobs };
}
