const tellingName =
  /(?:^|_)(?:(?:AUTH|ACCESS|API)?TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|(?:API|ACCESS|PRIVATE|SECRET|SIGNING)_?KEY)(?:_|$)/i;
/** Variables with these endings describe a credential and do not hold one. Autoconf's cache variables are harmless too. */
const harmlessName = /_(?:FILE|PATH|DIR|URL|NAME|TYPE|ID|LEN|LENGTH|SIZE)$|_cv_/i;
const harmlessValue = /^(?:|true|false|yes|no|on|off|y|n|none|\d{1,3}|\.{0,2}\/[\w./-]*)$/i;
const addressWithPassword = /\b[a-z][a-z0-9+]{1,20}:\/\/[^\s/:@]*:[^\s/@]+@/i;

/** Whether a variable looks like a token or a password. */
export function isCredential(name: string, value: string): boolean {
  if (addressWithPassword.test(value)) return true;
  return tellingName.test(name) && !harmlessName.test(name) && !harmlessValue.test(value.trim());
}
