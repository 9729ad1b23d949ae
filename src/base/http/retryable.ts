import { errorCode } from '../errors.js';

/**
 * A fault that may pass. With `limit` the server asks for fewer requests, and with `outage` it takes none: both hold
 * for all that is asked of it. A `transient` one may concern only the one request.
 */
export type RetryableFault = 'limit' | 'outage' | 'transient';

/** What an error may carry beside its `code`, which is a system error's, undici's, or an HTTP status. */
export interface Hints {
  /** How long the server asks to be left alone, in milliseconds. */
  retryAfter?: number;
  /** The attempt got further than any before it, and the next goes on from there. */
  advanced?: boolean;
}

const outages = /^(503|ETIMEDOUT|UND_ERR_(CONNECT|HEADERS)_TIMEOUT)$/;
/** 501 and 505 say what a server cannot do. 52x are a content delivery network's words for 502 and 504. */
const transients = /^(408|50[024]|52[0-4]|ECONNRESET|EPIPE|EAI_AGAIN|UND_ERR_(SOCKET|BODY_TIMEOUT))$/;

export function retryableFaultOf(error: unknown): RetryableFault | undefined {
  const code = errorCode(error) ?? '';
  const kind =
    code === '429' ? 'limit' : outages.test(code) ? 'outage' : transients.test(code) ? 'transient' : undefined;
  return kind && ((error as Hints).retryAfter === undefined ? kind : 'limit');
}

/** HTTP's oldest form of a date names no zone, and means GMT like the others. */
function httpDate(text = ''): number {
  return /\d\d:\d\d:\d\d/.test(text) ? Date.parse(/GMT|UTC|Z$|[+-]\d{4}$/.test(text) ? text : `${text} GMT`) : NaN;
}

/** The milliseconds of a Retry-After header. A date counts from the answer's own, as this machine's clock may be off. */
export function readRetryAfter(value: string | undefined, answeredAt?: string): number | undefined {
  const text = value?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  const wait = httpDate(text) - (httpDate(answeredAt) || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
