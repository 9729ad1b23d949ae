/**
 * A URL's login. A password may hold an unescaped "/" or "@", so it runs to the last "@" of the word, unless what
 * follows the colon is a port.
 */
const login = /([a-z][a-z0-9+.-]{0,20}:\/\/)(?:[^\s/:@[]*:(?!\d+\/)\S*|[^\s/]*)@/gi;

/** Hides the parts of URLs that may be secret: the user and password, and the query. */
export function redact(text: string): string {
  return text.replace(login, '$1***@').replace(/(https?:\/\/[^\s?]*)\?[^\s'"]*[^\s'":]/gi, '$1?***');
}

/** A URL as it may be stored. It stays the same when a token is replaced. */
export function withoutLogin(url: string): string {
  return url.replace(login, '$1').replace(/^(https?:[^?]*)\?.*/i, '$1');
}
