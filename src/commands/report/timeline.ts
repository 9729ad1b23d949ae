export interface TimedStage {
  name: string;
  needs: string[];
  seconds: number;
  /** When it began on this machine, in milliseconds since 1970, if it was built here for this manifest. */
  started?: number;
}

export interface Bar {
  name: string;
  /** Seconds from the start of the build. */
  start: number;
  seconds: number;
  critical: boolean;
}

export interface Timeline {
  /** In order of their start. */
  bars: Bar[];
  /** Whether the starts were measured. If not, each stage starts as soon as those that it needs have ended. */
  measured: boolean;
  /** The chain of stages that takes longest. No number of cores shortens it. */
  criticalPath: string[];
}

/** A stage's time is stored to a tenth of a second, so it may seem to end this long after the next one starts. */
const rounding = 0.1;

/** The measured start times, with the pauses between builds taken out. Undefined if they are inconsistent. */
function measuredStarts(stages: TimedStage[]): Map<string, number> | undefined {
  if (stages.some(({ started }) => started === undefined)) return undefined;
  const [starts, ends] = [new Map<string, number>(), new Map<string, number>()];
  let [idle, busyUntil] = [0, 0];
  for (const { name, needs, seconds, started = 0 } of stages.toSorted((a, b) => (a.started ?? 0) - (b.started ?? 0))) {
    idle = Math.max(idle, started / 1000 - busyUntil);
    const start = started / 1000 - idle;
    // A stage that was rebuilt with the same result started later than the stages that need it.
    if (needs.some((need) => (ends.get(need) ?? Infinity) > start + rounding)) return undefined;
    starts.set(name, start);
    ends.set(name, start + seconds);
    busyUntil = Math.max(busyUntil, start + seconds);
  }
  return starts;
}

/** `stages` come after those that they need. */
export function timelineOf(stages: TimedStage[]): Timeline {
  const chains = new Map<string, { start: number; end: number; path: string[] }>();
  const longest = (names: string[]): { end: number; path: string[] } =>
    names
      .flatMap((name) => chains.get(name) ?? [])
      .sort((a, b) => b.end - a.end || b.path.length - a.path.length)[0] ?? { end: 0, path: [] };
  for (const { name, needs, seconds } of stages) {
    const { end, path } = longest(needs);
    chains.set(name, { start: end, end: end + seconds, path: [...path, name] });
  }
  const criticalPath = longest([...chains.keys()]).path;
  const starts = measuredStarts(stages);
  const bars = stages.map(({ name, seconds }) => {
    const start = starts?.get(name) ?? chains.get(name)?.start ?? 0;
    return { name, start, seconds, critical: criticalPath.includes(name) };
  });
  return { bars: bars.sort((a, b) => a.start - b.start), measured: starts !== undefined, criticalPath };
}
