import { setTimeout as sleep } from 'node:timers/promises';
import { needsOf, type Stage } from '../plan/stage.js';

export interface WaitingStage {
  /** About how many seconds the stage takes on two cores. */
  cost: number;
  /** The cost of the longest chain of stages that starts with it. */
  priority: number;
}

export function prioritiesOf(stages: readonly Stage[]): Map<string, number> {
  const priorities = new Map<string, number>();
  for (const stage of stages.toReversed()) {
    const own = stage.cost + (priorities.get(stage.name) ?? 0);
    priorities.set(stage.name, own);
    for (const need of needsOf(stage)) priorities.set(need, Math.max(priorities.get(need) ?? 0, own));
  }
  return priorities;
}

/**
 * The $JOBS for the first waiting stage, or 0 if it must wait. `running` holds the $JOBS of each running stage. Their
 * total may reach twice `jobs`, since a stage spends about half its time on one core. Free jobs are shared by cost. A
 * long stage waits for a fair share, since its number cannot change once it starts.
 */
export function grant(waiting: readonly WaitingStage[], running: readonly number[], jobs: number): number {
  const [first] = waiting;
  if (!first || running.length >= jobs) return 0;
  const free = 2 * jobs - running.reduce((sum, each) => sum + each, 0);
  const least = Math.min(jobs, Math.max(2, Math.ceil(first.cost / 4)));
  if (free < least) return 0;
  const costs = waiting.slice(0, jobs - running.length).reduce((sum, { cost }) => sum + Math.max(cost, 1), 0);
  return Math.min(jobs, Math.max(least, Math.floor((free * Math.max(first.cost, 1)) / costs)));
}

/** Lets stages run side by side within a number of jobs, longest chain first. */
export class Scheduler {
  private readonly waiting: (WaitingStage & { start(jobs: number): void })[] = [];
  private readonly running: number[] = [];

  constructor(
    private readonly jobs: number,
    private readonly signal: AbortSignal,
  ) {}

  async run<T>(claim: WaitingStage, work: (jobs: number) => Promise<T>): Promise<T> {
    const jobs = await new Promise<number>((start) => {
      this.waiting.push({ ...claim, start });
      this.dispatchSoon();
    });
    try {
      this.signal.throwIfAborted();
      return await work(jobs);
    } finally {
      this.running.splice(this.running.indexOf(jobs), 1);
      this.dispatchSoon();
    }
  }

  /** Resolves when no stage runs. */
  async idle(): Promise<void> {
    while (this.running.length > 0) await sleep(10);
  }

  /** Deferred: a stage that ends makes others ready a moment later, and they should compete for its slot. */
  private dispatchSoon(): void {
    setTimeout(() => this.dispatch(), this.signal.aborted ? 0 : 10);
  }

  private dispatch(): void {
    this.waiting.sort((a, b) => b.priority - a.priority);
    for (let jobs: number; (jobs = grant(this.waiting, this.running, this.jobs)) > 0;) {
      this.running.push(jobs);
      this.waiting.shift()?.start(jobs);
    }
  }
}
