import { cvesNamedIn, fixesIn } from '../archives/patch-fixes.js';
import { readPatchSet } from '../archives/patch-set.js';
import { isLaterRelease, isNewer } from '../recipe/debian-origin.js';
import { fileOfUrl } from '../recipe/download.js';
import type { RecipePart } from '../recipe/recipe.js';
import type { DebianPackage } from '../sources/debian-index.js';
import type { Downloads } from '../sources/downloads.js';
import { byCodeUnit } from '../system/digest.js';

/** The entries of a changelog after this version. With no revision known, those of its release may be about any. */
function entriesAfter(changelog: string, pinned: string): string[] {
  const isAfter = pinned.endsWith('-0') ? isLaterRelease : isNewer;
  const entries = changelog.split(/^(?=\S+ \()/m);
  const end = entries.findIndex((entry) => !isAfter(/^\S+ \((.*?)\)/.exec(entry)?.[1] ?? '0', pinned));
  return end < 0 ? entries : entries.slice(0, end);
}

/** What Debian's newest package fixes, by its patches and by its changelog since the pinned version. */
export async function fixedByDebian(newest: DebianPackage, pinned: string, downloads: Downloads): Promise<string[]> {
  const found = newest.files.find(({ url }) => /\.(debian\.tar|diff)\.\w+$/.test(url));
  if (!found) return [];
  const { name, suite, component } = newest;
  const pin = { sha256: found.sha256, file: fileOfUrl(found.url), urls: [found.url], apt: { name, suite, component } };
  const file = await downloads.fetch(pin);
  const isSet = pin.file.includes('.debian.tar.');
  const patched = await fixesIn({ pin, apply: isSet ? ['debian/patches/series'] : [], strip: 1 }, file);
  const [changelog] = isSet ? await readPatchSet(file, ['debian/changelog']) : [];
  return [...patched.map(({ id }) => id), ...entriesAfter(changelog?.text ?? '', pinned).flatMap(cvesNamedIn)];
}

/** Those of these vulnerabilities that a recipe's patches do not fix. */
export async function leftUnfixed(ids: string[], recipe: RecipePart, downloads: Downloads): Promise<string[]> {
  const theirs = new Set(ids);
  for (const patch of theirs.size > 0 ? (recipe.patches ?? []) : []) {
    const file = 'pin' in patch ? await downloads.fetch(patch.pin) : patch.file;
    for (const { id } of await fixesIn(patch, file)) theirs.delete(id);
  }
  return [...theirs].filter((id) => !recipe['fixed-cves']?.includes(id)).sort(byCodeUnit);
}
