import { basename } from 'node:path';
import { type PatchText, readPatch, readPatchSet } from './patch-set.js';
import type { Patch } from '../recipe/source.js';

/** A vulnerability, and the patch that fixes it if that is known. */
export interface Fix {
  id: string;
  patch?: string;
}

/** CVE-2025-49794_49796 is two. */
export function cvesNamedIn(text: string): string[] {
  return [...text.matchAll(/CVE-(\d{4})-(\d{4,}(?:_\d{4,})*)/gi)].flatMap(([, year, numbers = '']) =>
    numbers.split('_').map((number) => `CVE-${year}-${number}`),
  );
}

/** The entries of a Debian changelog that are of its newest upstream version. */
function sinceUpstream(changelog: string): string {
  const entries = changelog.split(/^(?=\S+ \()/m);
  const upstream = (entry = ''): string | undefined => /^\S+ \((.*)-[^-]*\)/.exec(entry)?.[1];
  return entries.filter((entry) => upstream(entry) === upstream(entries[0])).join('');
}

/** What a patch adds to the project's own list of changes. Debian's counts only if its changes are in the patch. */
function announced(text: string): string[] {
  const isWhole = !/^\+\+\+ \S*debian\/patches\//m.test(text);
  return text.split(/^(?=\+\+\+ )/m).flatMap((section) => {
    const path = /^\+\+\+ (\S+)/.exec(section)?.[1] ?? '';
    const added = (): string => section.match(/(?<=^\+)(?!\+\+ ).*/gm)?.join('\n') ?? '';
    if (path.endsWith('debian/changelog')) return isWhole ? [sinceUpstream(added())] : [];
    return /(^|\/)NEWS(\.\w+)?$/.test(path) && !path.includes('debian/') ? [added()] : [];
  });
}

const denial = /revert|regression|\bnot\b.*\bfix|\b(partial|incomplete)\b/i;

/**
 * The vulnerabilities that a patch says it fixes. One that it only mentions does not count, since a wrong claim hides
 * a real fault from a scanner.
 */
export function fixesOfPatch({ name, text }: PatchText): string[] {
  const [header = ''] = text.split(/^(?:diff |Index: |--- \S)/m, 1);
  const titles = [name, ...(header.match(/^(Subject|Description):.*/gim) ?? [])];
  const statements = [
    ...(header.match(/^(CVE(-Id)?|Fixes|Bug(-[\w-]+)?):.*/gim) ?? []),
    ...header
      .split('\n')
      .flatMap((line) => (denial.test(line) ? [] : (line.match(/\b(fixes|addresses|resolves) CVE-[\d-]+/gi) ?? []))),
  ];
  const claims = [...titles.filter((title) => !denial.test(title)), ...statements, ...announced(text)];
  const isRevert = titles.some((title) => /revert/i.test(title));
  return isRevert ? [] : [...new Set(claims.flatMap(cvesNamedIn))];
}

/** What a recipe's patch fixes. `file` holds the patch, or the archive of them. */
export async function fixesIn(patch: Patch, file: string): Promise<Fix[]> {
  const texts =
    'apply' in patch && patch.apply.length > 0
      ? await readPatchSet(file, patch.apply, patch.inDiff)
      : [await readPatch(file, 'pin' in patch ? patch.pin.file : basename(file))];
  return texts.flatMap((each) => fixesOfPatch(each).map((id) => ({ id, patch: each.name })));
}
