import { attempt, InputFailure } from '../errors.js';

/** As curl reads it: the lower-case name wins, and the scheme may be left out. Empty for no proxy. */
export function proxyFrom(env: NodeJS.ProcessEnv, name: 'HTTP_PROXY' | 'HTTPS_PROXY'): string {
  const typed = env[name.toLowerCase()] || env[name];
  if (!typed) return '';
  const url = typed.includes('://') ? typed : `http://${typed}`;
  if (URL.canParse(url) && /^https?:/i.test(url)) return url;
  // The value is left out of the message, since a password in it cannot be told from the rest.
  throw new InputFailure(`${name} is not an http or https URL. Write it as http://USER:PASSWORD@HOST:PORT.`);
}

export function proxyExceptions(env: NodeJS.ProcessEnv): string[] {
  return (env.no_proxy || env.NO_PROXY || '').split(/[\s,]+/).filter(Boolean);
}

/** Decodes the user or password of a URL. A "%" that starts no escape is kept as it is. */
export const decodeLogin = (part: string): string => attempt(() => decodeURIComponent(part)) ?? part;
