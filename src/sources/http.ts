import { existsSync, readFileSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { rootCertificates } from 'node:tls';
import { type Dispatcher, EnvHttpProxyAgent, request } from 'undici';
import { errorCode, errorMessage, InputFailure } from '../errors.js';

export type Response = Dispatcher.ResponseData;

export interface Request {
  method?: 'GET' | 'HEAD' | 'POST' | 'PUT';
  headers?: Record<string, string>;
  /** A function, so that a redirected or repeated request can send it again. */
  body?: () => string | Readable;
}

const maximumRedirects = 10;

/** Where Debian, Red Hat, and macOS, FreeBSD and Alpine keep the authorities that the machine trusts. */
const systemBundles = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt', '/etc/ssl/cert.pem'];

/** Node trusts only its own list, while a company's authority is usually installed in the system's. */
function authorities(env: NodeJS.ProcessEnv): string[] {
  const system = systemBundles.find((file) => existsSync(file));
  const files = [env.NODE_EXTRA_CA_CERTS, env.SSL_CERT_FILE, env.CURL_CA_BUNDLE, system];
  const read = files.flatMap((file) => (file && existsSync(file) ? [readFileSync(file, 'utf8')] : []));
  return system ? read : [...read, ...rootCertificates];
}

/** As curl reads it: the lower-case name wins, and the scheme may be left out. */
function proxyFrom(env: NodeJS.ProcessEnv, name: string): string {
  const typed = env[name.toLowerCase()] || env[name];
  if (!typed) return '';
  const url = typed.includes('://') ? typed : `http://${typed}`;
  if (URL.canParse(url) && /^https?:/i.test(url)) return url;
  // The value is left out of the message, since a password in it cannot be told from the rest.
  throw new InputFailure(`${name} is not an http or https URL. Write it as http://USER:PASSWORD@HOST:PORT.`);
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** An HTTP client that honours the proxy variables and private authorities, and never decodes a body. */
export class Http {
  private readonly dispatcher: Dispatcher;

  constructor(
    private readonly signal?: AbortSignal,
    env = process.env,
  ) {
    const tls = { ca: authorities(env) };
    this.dispatcher = new EnvHttpProxyAgent({
      httpProxy: proxyFrom(env, 'HTTP_PROXY'),
      httpsProxy: proxyFrom(env, 'HTTPS_PROXY'),
      noProxy: env.no_proxy || env.NO_PROXY || '',
      // Most proxies refuse CONNECT to any port but 443.
      proxyTunnel: false,
      connect: tls,
      requestTls: tls,
      proxyTls: tls,
      headersTimeout: 60_000,
      bodyTimeout: 60_000,
    });
  }

  /** Follows redirects. A login, from the URL or the headers, goes only to the origin that it was given for. */
  async send(address: string, { method = 'GET', headers = {}, body }: Request = {}): Promise<Response> {
    let url = new URL(address);
    const { origin, username, password } = url;
    const { authorization: given, ...plain } = headers;
    const authorization =
      given ?? (username ? basicAuthorization(decodeURIComponent(username), decodeURIComponent(password)) : undefined);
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

function explained(error: unknown): Error {
  const code = errorCode(error) ?? '';
  // A refusal on each of a name's addresses comes as an AggregateError with no message.
  const message = errorMessage(error) || code;
  const remedy = /SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/.test(code)
    ? ". For a private certificate authority, set NODE_EXTRA_CA_CERTS to its certificate's file"
    : '';
  return Object.assign(new Error(message + remedy), { code });
}
