import type { Place, Problem } from '../../../base/errors.js';
import type { Located } from '../../../base/yaml/document.js';
import { overlayLines } from '../overlay-files.js';

export interface OverlayUser {
  uid: Located<number>;
  gid: Located<number>;
  comment: string;
  home: string;
  shell: string;
}

export interface OverlayGroup {
  gid: Located<number>;
  password: string;
  members: string[];
}

/** What the overlays' account files state, by name. */
export interface OverlayAccounts {
  users: Map<string, OverlayUser>;
  groups: Map<string, OverlayGroup>;
  passwords: Map<string, Located<string>>;
  /** The fields of /etc/shadow that follow the password. */
  ageing: Map<string, string>;
}

/** The rows of an account file. As for the C library, the first line of a name counts. */
function rowsOf(overlays: string[], name: string, problems: Problem[]): { fields: string[]; at: Place }[] {
  const seen = new Set<string | undefined>();
  return overlayLines(overlays, `etc/${name}`, problems).flatMap(({ value: line, at }) => {
    const fields = line.split(':');
    if (line.startsWith('#') || fields.length < 2 || seen.has(fields[0])) return [];
    seen.add(fields[0]);
    return [{ fields, at }];
  });
}

const isNumber = (field: string): boolean => /^\d+$/.test(field);

export function overlayAccounts(overlays: string[], problems: Problem[]): OverlayAccounts {
  const found: OverlayAccounts = { users: new Map(), groups: new Map(), passwords: new Map(), ageing: new Map() };
  for (const { fields, at } of rowsOf(overlays, 'shadow', problems)) {
    const [name = '', password = '', ...ageing] = fields;
    found.passwords.set(name, { value: password, at });
    if (ageing.length > 0) found.ageing.set(name, ageing.join(':'));
  }
  for (const { fields, at } of rowsOf(overlays, 'passwd', problems)) {
    const [name = '', password = '', uid = '', gid = '', comment = '', home = '', shell = ''] = fields;
    if (!isNumber(uid) || !isNumber(gid)) continue;
    found.users.set(name, {
      uid: { value: Number(uid), at },
      gid: { value: Number(gid), at },
      comment,
      // login treats an empty field as these defaults.
      home: home || '/',
      shell: shell || '/bin/sh',
    });
    if (password !== 'x') found.passwords.set(name, { value: password, at });
  }
  for (const { fields, at } of rowsOf(overlays, 'group', problems)) {
    const [name = '', password = '', gid = '', members = ''] = fields;
    if (!isNumber(gid)) continue;
    found.groups.set(name, { gid: { value: Number(gid), at }, password, members: members.split(',').filter(Boolean) });
  }
  return found;
}
