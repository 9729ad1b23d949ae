/** Hides the parts of URLs that may be secret: the user and password, and the query. */
export function redact(text: string): string {
  return text
    .replace(/([a-z][a-z0-9+.-]{0,20}:\/\/)[^\s/]*@/gi, '$1***@')
    .replace(/(https?:\/\/[^\s?]*)\?[^\s'"]*[^\s'":]/gi, '$1?***');
}
