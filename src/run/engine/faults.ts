import { errorCode, errorMessage, Failure, Interruption, UnavailableFailure } from '../../base/errors.js';
import { adviceFor } from './remedies.js';

export function isDiskFull(text: string): boolean {
  return /no space left on device|disk quota exceeded/i.test(text);
}

export function engineDiskFull(): UnavailableFailure {
  return new UnavailableFailure(
    'The disk of the container engine is full. Free some with "embtk-docker prune", or give the engine a larger disk.',
  );
}

/** The HTTP status of the engine's refusal, if the error is one. */
export function statusOf(error: unknown): number | undefined {
  return (error as { statusCode?: number } | undefined)?.statusCode;
}

const lostConnection = ['ECONNRESET', 'ECONNREFUSED', 'EPIPE', 'ENOENT', 'ETIMEDOUT', 'ERR_STREAM_PREMATURE_CLOSE'];

/** Puts an error from the engine, or from the way to it, into words for the user. `action` follows "could not". */
export function engineFault(error: unknown, action: string, address: string, signal?: AbortSignal): Failure {
  if (error instanceof Failure) return error;
  if (signal?.aborted) return new Interruption();
  const reason = errorMessage(error)
    .replace(/^\(HTTP code \d+\) .*? - /, '')
    .trim();
  if (isDiskFull(reason)) return engineDiskFull();
  if (lostConnection.includes(errorCode(error) ?? '')) {
    return new UnavailableFailure(
      `The container engine at ${address} stopped answering (${reason}). ` +
        'Start it again and repeat the command: finished stages are kept.',
    );
  }
  const remedy = /exec format error/i.test(reason)
    ? 'It cannot run linux/amd64 programs. "embtk-docker doctor" says how to turn emulation on.'
    : (adviceFor(reason) ?? 'Run "embtk-docker doctor" to check the engine.');
  return new UnavailableFailure(`The container engine at ${address} could not ${action}: ${reason}\n${remedy}`);
}
