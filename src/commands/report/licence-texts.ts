import { posix } from 'node:path';
import { holdsPrivateKey } from '../../base/text/private-keys.js';
import { fetcherOf } from '../../fetch/languages/dependencies.js';
import { type ArchiveMember, archiveMembers } from '../../formats/archive.js';
import type { Package } from '../../load/project/project.js';
import { dependenciesOf } from '../../plan/package/recipe-stage.js';
import type { BuildContext } from '../../run/build-context.js';
import { runPlan } from '../../run/build.js';
import { isClosed } from './closed.js';
import { sourceHolders } from './ingredients.js';
import { hasSources, licenceStage } from './licence-stage.js';
import type { LicenceText } from './notice.js';

const largestText = 1 << 20;

/** LICENSE, COPYING.LIB, LICENSE-APACHE, NOTICE.md and the like, but not license.py, LICENSE.key or licence_check.txt. */
function isNamedAsLicence(path: string): boolean {
  const stem = posix.basename(path).replace(/\.(txt|md|rst)$/i, '');
  if (/^(licen[cs]e|copying|copyright|notice)s?$/i.test(stem) || /(^|\/)LICENSES\/[^/]+\.txt$/.test(path)) return true;
  if (/^[A-Z][\w.]*[-_]LICEN[CS]E$/.test(stem)) return true;
  return /^(LICEN[CS]E|COPYING|COPYRIGHT|NOTICE)(?!.*\.([a-z]{1,5}|KEY|DAT)$)[\w.+-]+$/.test(stem);
}

/** An open source may state its terms in a README, or in a folder of licences. A closed one shows only what is plainly one. */
const isLicenceOfOpen = (path: string): boolean =>
  isNamedAsLicence(path) || /(^|\/)licen[cs]es\/|(^|\/)readme[^/]*$|\.(txt|md|rst)$|(^|\/)[^./]+$/i.test(path);

function decoded(bytes: Buffer): string {
  const text = bytes.toString();
  return (text.includes('\uFFFD') ? bytes.toString('latin1') : text).replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export async function textsAmong(members: AsyncIterable<ArchiveMember>, isOpen: boolean): Promise<LicenceText[]> {
  const texts: LicenceText[] = [];
  for await (const { path: member, type, size, read } of members) {
    const path = posix.normalize(member);
    if (type !== 'file' || size > largestText || !(isOpen ? isLicenceOfOpen : isNamedAsLicence)(path)) continue;
    const bytes = await read();
    const text = decoded(bytes);
    if (bytes.includes(0) || text.trim() === '' || text.startsWith('#!') || holdsPrivateKey(bytes)) continue;
    texts.push({ path, text });
  }
  return texts;
}

/** Those of the Go modules or crates that are compiled into a package. */
export async function textsOfLibraries(item: Package, context: BuildContext): Promise<LicenceText[]> {
  const input = dependenciesOf(item);
  if (!input) return [];
  const lock = await context.inputs.lockOf(input);
  const fetch = fetcherOf(input, lock, await context.downloads());
  const texts: LicenceText[] = [];
  for (const file of (await lock.files(fetch)).filter(({ path }) => /\.(zip|crate)$/.test(path))) {
    const found = await textsAmong(archiveMembers(await fetch(file)), false);
    texts.push(...found.map((each) => ({ ...each, library: file.title })));
  }
  return texts;
}

/** The licence texts of these packages, by name. A stage takes them out of each source. */
export async function licenceTexts(packages: Package[], context: BuildContext): Promise<Map<string, LicenceText[]>> {
  const { project } = context;
  const holdersOf = (item: Package): Package[] => sourceHolders(project, item).filter(hasSources);
  const stages = new Map([...new Set(packages.flatMap(holdersOf))].map((item) => [item, licenceStage(project, item)]));
  const results = await runPlan({ stages: [...stages.values()] }, context);
  const all = new Map<string, LicenceText[]>();
  for (const item of packages) {
    const texts: LicenceText[] = [];
    for (const holder of holdersOf(item)) {
      texts.push(
        ...(await textsAmong(archiveMembers(await results.file(stages.get(holder)!.name)), !isClosed(holder))),
      );
    }
    all.set(item.name, [...texts, ...(await textsOfLibraries(item, context))]);
  }
  return all;
}
