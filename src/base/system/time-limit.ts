import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { createContext, Script } from 'node:vm';
import { Worker } from 'node:worker_threads';
import { errorCode } from '../errors.js';

// A regular expression that backtracks can take years on a short text, and no timer or signal is served meanwhile.

/**
 * Makes V8 answer such a search in linear time instead. That covers the patterns of the image's paths. It
 * does not cover lookarounds, backreferences or the flag `i`, which need one of the limits below.
 */
export function preferLinearMatching(): void {
  setFlagsFromString('--enable-experimental-regexp-engine-on-excessive-backtracks');
}

let caller: { script: Script; context: { work?: () => unknown } } | undefined;

/** Runs synchronous work, and throws what `late` makes if it takes longer. A call costs about 0.2 ms. */
export function withinSeconds<T>(seconds: number, work: () => T, late: () => Error): T {
  caller ??= { script: new Script('work()'), context: createContext({}) };
  caller.context.work = work;
  try {
    return caller.script.runInContext(caller.context, { timeout: seconds * 1000, displayErrors: false }) as T;
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? late() : error;
  }
}

const matcher = `
  const { parentPort, workerData } = require('node:worker_threads');
  parentPort.postMessage(workerData.pattern.test(workerData.text));`;

/** Whether a text matches, found in a thread of its own. Undefined if that is not known in time. */
export async function matchesWithin(
  seconds: number,
  pattern: RegExp,
  text: string,
  signal?: AbortSignal,
): Promise<boolean | undefined> {
  const worker = new Worker(matcher, { eval: true, execArgv: [], workerData: { pattern, text } });
  const answer = once(worker, 'message', { signal }).then(([matches]) => matches as boolean);
  const late = once(worker, 'online').then(() => sleep(seconds * 1000, undefined, { ref: false }));
  try {
    return await Promise.race([answer, late]);
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    await worker.terminate();
  }
}
