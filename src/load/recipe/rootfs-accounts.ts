import type { Place, Problem } from '../../base/errors.js';
import { isWholeKey } from '../../base/text/public-keys.js';
import { boolean, integer, localPath, matching, text } from '../../base/yaml/scalars.js';
import type { Shape, ValueOf } from '../../base/yaml/shape.js';
import { list, located, optional, record, refine, refuse, shortOrLong } from '../../base/yaml/shape.js';
import { readText } from '../../base/yaml/text-file.js';

/** JFFS2 keeps 16 bits of an id, and 65535 means "no id" to the kernel's older calls. */
export const largestId = 65534;

const id = integer(0, largestId);

export const accountNamePattern = /^[A-Za-z_][\w.-]{0,31}$/;

export const accountName = matching(
  accountNamePattern,
  'a name of up to 32 letters, digits and ". _ -" that starts with a letter',
);

export const idOrName = matching(/^(\d{1,5}|[A-Za-z_][\w.-]{0,31})$/, 'the name or number of a user or group');

const accountPath = matching(/^(\/|(\/[\w+@,-][\w+@,.-]*)+)$/, 'an absolute path of letters, digits and ". _ + @ , -"');

// The value is never repeated in a message: it may be a password that was typed by mistake.
const passwordHash = refine(text, (typed, at, problems) =>
  /^(\$[0-9a-z]{1,2}\$[\w./$=,+-]+|[*!]|)$/.test(typed)
    ? typed
    : refuse(
        problems,
        at,
        'a password is given as its hash. Run "openssl passwd -6", or write "*" for no password login.',
      ),
);

function publicKeys(content: string, at: Place, problems: Problem[]): string[] | undefined {
  if (content.includes('PRIVATE KEY')) {
    return refuse(problems, at, 'this is a private key, which must not go into an image. Give the ".pub" file.');
  }
  const lines = content
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const keys = lines.map((line) => /(?:^|\s)((?:ssh|ecdsa|sk)-\S+) +(AAAA[\w+/=]+)(?:\s|$)/.exec(line));
  if (keys.length === 0 || !keys.every((key) => key !== null)) {
    return refuse(problems, at, 'expected a public key, such as "ssh-ed25519 AAAA…", or { file: KEY.pub }.');
  }
  const broken = keys.find(([, type = '', base64 = '']) => !isWholeKey(type, base64));
  if (!broken) return lines;
  return refuse(problems, at, `this ${broken[1]} key is cut off or damaged. Copy the whole line of its ".pub" file.`);
}

const authorizedKeys: Shape<string[]> = shortOrLong(
  refine(text, publicKeys),
  refine(record({ file: optional(localPath('file'), 'A file of public keys.') }), ({ file }, at, problems) => {
    const content = file && readText(file.value, problems, at);
    return content === undefined ? undefined : publicKeys(content, at, problems);
  }),
);

export const userShape = record({
  uid: optional(located(id), 'The default is the first free number from 1000, or from 100 in a recipe.'),
  gid: optional(located(id), "The number of the user's own group. The default is the uid, if that is free."),
  group: optional(located(accountName), "An existing group to use as the user's own."),
  groups: optional(list(located(accountName)), 'More groups that the user is in.'),
  home: optional(accountPath, 'The home folder. The default is /home/NAME, or none in a recipe.'),
  shell: optional(accountPath, 'The default is /bin/sh, or /bin/false in a recipe.'),
  password: optional(
    passwordHash,
    'A crypt hash, "*" for no password login, or "" for none needed on the console. The default is "*".',
  ),
  'open-to-network': optional(
    boolean,
    'In a manifest: allows an empty password although the network can reach a login.',
  ),
  'authorized-keys': optional(list(authorizedKeys), 'Public SSH keys that may log in.'),
});

export type UserKeys = ValueOf<typeof userShape>;

export const groupShape = record({
  gid: optional(located(id), 'The default is the first free number from 1000, or from 100 in a recipe.'),
});
