import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage } from '../errors.js';
import { formatSeconds } from '../text/units.js';
import { type Limiter, limiter } from '../limiter.js';
import { redact } from '../text/redact.js';
import { type Hints, type RetryableFault, retryableFaultOf } from './retryable.js';

/** How long to wait, in milliseconds. */
export interface RetryTimes {
  /** The wait after a first failure. It doubles with each further one, up to `longestWait`. */
  firstWait: number;
  longestWait: number;
  /** How long to keep trying a server that limits its rate, and one that is down, counted from its last good answer. */
  limit: number;
  outage: number;
  /** How long to keep trying in either case, when the file may be available elsewhere. */
  brief: number;
  /** How long to wait for the next bytes of an answer. */
  silence: number;
}

export const defaultRetryTimes: RetryTimes = {
  firstWait: 500,
  longestWait: 30_000,
  limit: 300_000,
  outage: 45_000,
  brief: 2000,
  silence: 60_000,
};

/** Tells the user that requests to a server are being held back. */
export interface Delay {
  host: string;
  seconds: number;
  reason: string;
}

export interface RetryOptions {
  signal?: AbortSignal;
  onDelay?: (delay: Delay) => void;
  retryTimes?: RetryTimes;
}

/** A period in which no request is sent to the server. */
interface Pause {
  until: number;
  kind: Exclude<RetryableFault, 'transient'>;
  cause: unknown;
}

const mostTransientTries = 6;

/** To keep the output short, a wait is not reported if it ends within this time of the last reported one. */
const quietMilliseconds = 10_000;

/** Limits the rate of requests to one server, and retries those that fail in a way that may pass. */
export class RetryPolicy {
  private readonly retryTimes: RetryTimes;
  private readonly limit: Limiter = limiter(() => this.width);
  private width: number;
  /** The least time between the starts of two requests. */
  private gap = 0;
  private nextStart = 0;
  private pause?: Pause;
  /** The pauses since the last good answer, and when the first began. */
  private trouble?: { pauses: number; since: number };
  /** A request has used up its tries, and none has worked since. */
  private failing = false;
  private hasAnswered = false;
  private quietUntil = 0;

  constructor(
    private readonly host: string,
    private readonly widest: number,
    private readonly options: RetryOptions = {},
  ) {
    this.retryTimes = options.retryTimes ?? defaultRetryTimes;
    this.width = widest;
  }

  /** Calls `attempt` until it succeeds or the retries run out. `brief` gives up sooner, for a caller with other sources. */
  async run<T>(attempt: () => Promise<T>, brief = false): Promise<T> {
    for (let faults = 0; ;) {
      await this.waitForPause(brief);
      const outcome = await this.limit(() => this.takeTurn(attempt));
      if (!outcome) continue;
      if ('value' in outcome) return outcome.value;
      const { transient } = outcome;
      faults = (transient as Hints).advanced ? 1 : faults + 1;
      if (this.failing || faults >= (brief ? 2 : mostTransientTries)) {
        this.failing ||= !brief;
        throw transient;
      }
      await this.wait(this.backOff(faults), transient);
    }
  }

  /** Makes one attempt. Returns undefined if the server is paused, whether by this attempt or by another. */
  private async takeTurn<T>(attempt: () => Promise<T>): Promise<{ value: T } | { transient: unknown } | undefined> {
    if (this.isPaused()) return undefined;
    const start = Math.max(performance.now(), this.nextStart);
    this.nextStart = start + this.gap;
    if (start > performance.now()) await sleep(start - performance.now(), null, { signal: this.options.signal });
    if (this.isPaused()) return undefined;
    const lastPause = this.pause;
    try {
      const value = await attempt();
      this.speedUp();
      return { value };
    } catch (error) {
      // A server that answered a moment ago may be restarting.
      const kind = this.hasAnswered && errorCode(error) === 'ECONNREFUSED' ? 'transient' : retryableFaultOf(error);
      const isAnswer = !kind && /^\d+$/.test(errorCode(error) ?? '');
      if (isAnswer || (kind && (error as Hints).advanced)) this.speedUp();
      if (!kind) throw error;
      if (kind === 'transient') return { transient: error };
      // Concurrent requests are rejected together, which should slow us down only once.
      if (this.pause === lastPause) this.slowDown();
      const wait = Math.max((error as Hints).retryAfter ?? 0, this.backOff(this.trouble?.pauses ?? 1));
      this.pause = { until: Math.max(performance.now() + wait, this.pause?.until ?? 0), kind, cause: error };
      return undefined;
    }
  }

  private slowDown(): void {
    const { firstWait } = this.retryTimes;
    if (!this.trouble) this.gap = Math.min(Math.max(2 * this.gap, firstWait / 8), 4 * firstWait);
    this.trouble ??= { pauses: 0, since: performance.now() };
    this.trouble.pauses++;
    this.width = 1;
  }

  private speedUp(): void {
    this.trouble = undefined;
    this.failing = false;
    this.hasAnswered = true;
    this.gap *= 0.9;
    this.width = Math.min(this.widest, this.width + 0.5);
  }

  private isPaused(): boolean {
    return performance.now() < (this.pause?.until ?? 0);
  }

  /** The time limit is shared by all requests to the server, so that hundreds of files do not each wait for a dead one. */
  private async waitForPause(brief: boolean): Promise<void> {
    while (this.pause && this.isPaused()) {
      const { until, kind, cause } = this.pause;
      const left = until - performance.now();
      if (until - (this.trouble?.since ?? performance.now()) > this.retryTimes[brief ? 'brief' : kind]) {
        const { retryAfter } = cause as Hints;
        const asked = retryAfter ? `; it asks for a wait of ${formatSeconds(Math.ceil(retryAfter / 1000))}` : '';
        throw Object.assign(new Error(errorMessage(cause) + asked), { code: errorCode(cause), retryAfter });
      }
      await this.wait(left, cause);
    }
  }

  /** Exponential back-off. The jitter keeps machines behind one address from all retrying at once. */
  private backOff(faults: number): number {
    const { firstWait, longestWait } = this.retryTimes;
    return Math.min(firstWait * 2 ** (faults - 1), longestWait) * (1 + Math.random() / 4);
  }

  private async wait(milliseconds: number, cause: unknown): Promise<void> {
    const { signal, onDelay } = this.options;
    const end = performance.now() + milliseconds;
    if (end > this.quietUntil) {
      this.quietUntil = end + quietMilliseconds;
      onDelay?.({ host: this.host, seconds: Math.ceil(milliseconds / 1000), reason: redact(errorMessage(cause)) });
    }
    await sleep(Math.max(1, milliseconds), null, { signal });
  }
}
