import { STATUS_CODES } from 'node:http';
import type { Readable } from 'node:stream';
import { type Dispatcher, EnvHttpProxyAgent, request } from 'undici';
import { errorCode, errorMessage } from '../errors.js';
import { authorities } from './authorities.js';
import { defaultRetryTimes } from './retry-policy.js';
import { type Hints, readRetryAfter } from './retryable.js';
import { decodeLogin, proxyExceptions, proxyFrom } from './proxy.js';

export type Response = Dispatcher.ResponseData;

export interface Request {
  method?: 'GET' | 'HEAD' | 'POST' | 'PUT';
  headers?: Record<string, string>;
  /** A function, so that a redirected or repeated request can send it again. */
  body?: () => string | Readable;
}

const maximumRedirects = 10;

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** An HTTP client that honours the proxy variables and private authorities, and never decodes a body. */
export class Http {
  private readonly dispatcher: Dispatcher;

  constructor(
    private readonly signal?: AbortSignal,
    env = process.env,
    silenceMilliseconds = defaultRetryTimes.silence,
  ) {
    const tls = { ca: authorities(env) };
    this.dispatcher = new EnvHttpProxyAgent({
      httpProxy: proxyFrom(env, 'HTTP_PROXY'),
      httpsProxy: proxyFrom(env, 'HTTPS_PROXY'),
      noProxy: proxyExceptions(env).join(),
      // Most proxies refuse CONNECT to any port but 443.
      proxyTunnel: false,
      connect: tls,
      requestTls: tls,
      proxyTls: tls,
      headersTimeout: silenceMilliseconds,
      bodyTimeout: silenceMilliseconds,
    });
  }

  /** Follows redirects. A login, from the URL or the headers, goes only to the origin that it was given for. */
  async send(address: string, { method = 'GET', headers = {}, body }: Request = {}): Promise<Response> {
    let url = new URL(address);
    const { origin, username, password } = url;
    const { authorization: given, ...plain } = headers;
    const authorization =
      given ?? (username ? basicAuthorization(decodeLogin(username), decodeLogin(password)) : undefined);
    for (let hop = 0; hop <= maximumRedirects; hop++) {
      const response = await request(url.origin + url.pathname + url.search, {
        method,
        headers: { 'user-agent': 'embtk-docker', ...plain, ...(url.origin === origin && { authorization }) },
        body: body?.(),
        dispatcher: this.dispatcher,
        signal: this.signal,
      }).catch((error: unknown) => {
        throw explained(error);
      });
      const location = header(response, 'location');
      if (![301, 302, 303, 307, 308].includes(response.statusCode) || !location) return response;
      await response.body.dump();
      url = new URL(location, url);
    }
    throw new Error(`more than ${maximumRedirects} redirects`);
  }
}

export function header(response: Response, name: string): string | undefined {
  return [response.headers[name]].flat()[0];
}

export function statusLine({ statusCode }: Response): string {
  return `HTTP ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim();
}

/** Marks an error with the status of the answer that caused it, and with the wait that the server asks for. */
export function withStatus<E extends Error>(error: E, response: Response): E & Hints {
  // Docker Hub's pull quota takes hours to recover. Only this header tells it apart from a short rate limit.
  const [, quotaSeconds] = /^0;w=(\d+)/.exec(header(response, 'ratelimit-remaining') ?? '') ?? [];
  const asked = header(response, 'retry-after') ?? (response.statusCode === 429 ? quotaSeconds : undefined);
  const retryAfter = readRetryAfter(asked, header(response, 'date'));
  return Object.assign(error, { code: String(response.statusCode), retryAfter });
}

function explained(error: unknown): Error {
  const code = errorCode(error) ?? '';
  // A refusal on each of a name's addresses comes as an AggregateError with no message.
  const message = code === 'UND_ERR_HEADERS_TIMEOUT' ? 'the server does not answer' : errorMessage(error) || code;
  const remedy = /SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/.test(code)
    ? ". For a private certificate authority, set NODE_EXTRA_CA_CERTS to its certificate's file"
    : '';
  return Object.assign(new Error(message + remedy), { code });
}
