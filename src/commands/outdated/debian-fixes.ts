import { cvesNamedIn } from '../../formats/patches/cve-claims.js';
import { fixedBy, textsOf } from '../../load/recipe/patch-fixes.js';
import { readPatchSet } from '../../formats/patches/patch-set.js';
import { isLaterRelease, isNewer } from '../../fetch/debian/origin.js';
import { fileOfUrl } from '../../load/recipe/download.js';
import type { RecipePart } from '../../load/recipe/recipe.js';
import { type Patch, patchesIn } from '../../load/recipe/source.js';
import type { DebianPackage } from '../../fetch/debian/package-index.js';
import type { Downloads } from '../../fetch/downloads.js';
import { byCodeUnit } from '../../base/system/digest.js';

/** The changelog's entries after this version. If the pinned revision is unknown, those of its release are left out. */
function entriesAfter(changelog: string, pinned: string): string[] {
  const isAfter = pinned.endsWith('-0') ? isLaterRelease : isNewer;
  const entries = changelog.split(/^(?=\S+ \()/m);
  const end = entries.findIndex((entry) => !isAfter(/^\S+ \((.*?)\)/.exec(entry)?.[1] ?? '0', pinned));
  return end < 0 ? entries : entries.slice(0, end);
}

/** The file with Debian's changes to a package's source. A native package has none. */
function changesOf({ name, suite, component, files }: DebianPackage): Extract<Patch, { pin: unknown }> | undefined {
  const found = files.find(({ url }) => /\.(debian\.tar|diff)\.\w+$/.test(url));
  if (!found) return undefined;
  const pin = { sha256: found.sha256, file: fileOfUrl(found.url), urls: [found.url], apt: { name, suite, component } };
  return { ...patchesIn(pin, { debian: name }), strip: 1 };
}

async function fixedByAll(patches: Patch[], downloads: Downloads): Promise<string[]> {
  const texts = patches.map(async (patch) =>
    textsOf(patch, 'pin' in patch ? await downloads.fetch(patch.pin) : patch.file),
  );
  return fixedBy(await Promise.all(texts)).map(({ id }) => id);
}

/** What the patches of one of Debian's packages fix. */
export function patchedByDebian(item: DebianPackage, downloads: Downloads): Promise<string[]> {
  const changes = changesOf(item);
  return fixedByAll(changes ? [changes] : [], downloads);
}

/** What Debian's newest package fixes, by its patches and by its changelog since the pinned version. */
export async function fixedByDebian(newest: DebianPackage, pinned: string, downloads: Downloads): Promise<string[]> {
  const changes = changesOf(newest);
  const [changelog] = changes?.apply.length
    ? await readPatchSet(await downloads.fetch(changes.pin), ['debian/changelog'])
    : [];
  const logged = entriesAfter(changelog?.text ?? '', pinned).flatMap(cvesNamedIn);
  return [...(await patchedByDebian(newest, downloads)), ...logged];
}

/** Those of these vulnerabilities that a recipe's patches do not fix. */
export async function leftUnfixed(ids: string[], recipe: RecipePart, downloads: Downloads): Promise<string[]> {
  if (ids.length === 0) return [];
  const fixed = new Set([...(await fixedByAll(recipe.patches ?? [], downloads)), ...(recipe['fixed-cves'] ?? [])]);
  return [...new Set(ids)].filter((id) => !fixed.has(id)).sort(byCodeUnit);
}
