import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { cvesNamedIn } from '../../formats/patches/cve-claims.js';
import { seriesOf } from '../../formats/patches/patch-set.js';
import type { CommonRules } from './detection-rules.js';
import { errorMessage, Failure, InputFailure, UnavailableFailure } from '../../base/errors.js';
import { upstreamVersion } from '../../formats/debian-version.js';
import type { LockedDownload } from '../../load/recipe/lock-file.js';
import { type Paragraph, parseParagraphs } from '../../fetch/debian/apt-index.js';
import type { DebianPackage } from '../../fetch/debian/package-index.js';
import { decompressed } from '../../formats/decompress.js';
import { changedFiles, createdFiles } from '../../formats/patches/diffs.js';
import { type BuildDependency, buildDependencies } from './debian-needs.js';
import { licencesOfCopyright, spdxOf } from './licence.js';
import { type SourceContext, fileOf, pin, treeOfDownload } from './origin.js';
import { type Tree, under, withoutTop } from '../../formats/text-tree.js';

export interface DebianSource {
  tree: Tree;
  /** The files that the recipe's patches change. */
  patched: string[];
  dependencies: BuildDependency[];
}

/** Debian's own folder, and its patches by name. */
interface Packaging {
  files: Tree;
  patches: Map<string, string>;
}

async function listed(context: SourceContext, address: string): Promise<DebianPackage[]> {
  const [name = '', suite = context.suite, component] = address.split('/');
  const find = async (type: 'deb' | 'deb-src'): Promise<DebianPackage[] | undefined> =>
    (await context.downloads.debian.versions({ names: [name], suite, component, type }, () => {})).get(name);
  const versions = await find('deb-src').catch((error: unknown) => {
    if (error instanceof Failure) throw error;
    const remedy = 'Check the network and the suite, or name a mirror in EMBTK_DEBIAN_MIRROR.';
    throw new UnavailableFailure(`Cannot read Debian's index: ${errorMessage(error)}.\n${remedy}`);
  });
  if (versions) return versions;
  const source = (await find('deb').catch(() => undefined))?.[0]?.fields.Source?.replace(/ .*/, '');
  const remedy = source
    ? `That is a binary package. Write debian:${address.replace(name, source)}, which it is made from.`
    : `Check the name; outside main, write debian:${name}/${suite}/COMPONENT.`;
  throw new InputFailure(`${suite} has no source package "${name}". ${remedy}`);
}

async function packagingOf(context: SourceContext, download: LockedDownload): Promise<Packaging> {
  if (/\.diff\.\w+$/.test(download.url ?? '')) {
    const diff = (await buffer(decompressed(fileOf(context, download)))).toString();
    const files = under(createdFiles(diff), 'debian');
    if ([...files.keys()].some((path) => path.startsWith('patches/')))
      context.draft.open.push(
        "Debian's diff holds further patches in debian/patches, which the recipe does not apply.",
      );
    return { files, patches: new Map([['its diff', diff]]) };
  }
  const files = under(await treeOfDownload(context, download), 'debian');
  const names = seriesOf(files.get('patches/series') ?? '');
  return { files, patches: new Map(names.map((name) => [name, files.get(posix.join('patches', name)) ?? ''])) };
}

/** Takes all of Debian's patches or none. A patch may need earlier ones, and a whole series gets new fixes with its pin. */
function takePatches({ draft }: SourceContext, { patches }: Packaging, entry: string, common: CommonRules): string[] {
  const patched = [...patches.values()].flatMap(changedFiles).filter((path) => !path.startsWith('debian/'));
  if (patched.every((path) => common.manuals.test(path))) {
    draft.guessed.push(`patches: none (Debian has ${patched.length > 0 ? 'some for manuals alone' : 'none'})`);
    return [];
  }
  const heads = [...patches].map(([name, text]) => `${name}\n${text.replace(/^--- .*/ms, '')}`);
  const fixed = [...new Set(heads.flatMap(cvesNamedIn))].sort();
  draft.add('patches', [entry], `Debian's ${fixed.length > 0 ? 'security ' : ''}fixes.`);
  const count = `${patches.size} ${patches.size === 1 ? 'patch' : 'patches'}`;
  draft.guessed.push(`patches: Debian's ${count}${fixed.length > 0 ? `, for ${fixed.join(', ')}` : ''}`);
  return patched;
}

/** The paragraphs of debian/control. Without that file, the index of binary packages has the same descriptions. */
async function controlOf(
  context: SourceContext,
  files: Tree,
  { fields, suite, component }: DebianPackage,
): Promise<Paragraph[]> {
  const control = files.get('control');
  if (control) return parseParagraphs(control.replace(/^#.*\n|^[ \t]+$/gm, ''));
  const query = { names: fields.Binary?.split(/[\s,]+/) ?? [], suite, component, type: 'deb' } as const;
  const binaries =
    query.names.length > 0
      ? await context.downloads.debian.versions(query, () => {}).catch(() => undefined)
      : undefined;
  return [{}, ...query.names.flatMap((name) => binaries?.get(name) ?? []).map((each) => each.fields)];
}

async function label(context: SourceContext, files: Tree, found: DebianPackage, common: CommonRules): Promise<void> {
  const [{ draft }, { name, fields }] = [context, found];
  const [header, ...described] = await controlOf(context, files, found);
  const main =
    described.find(({ Package }) => Package === name) ??
    described.find(({ Package = '' }) => !/-(dev|docs?|udeb|dbg)$/.test(Package));
  const line = (main ?? described[0])?.Description?.replace('${source:Synopsis}', header?.Description ?? '')
    .replace(/\n.*/s, '')
    .replace(/\s*(\(|--? )(shared|run-?time|development|library)[^)]*\)?$/i, '');
  if (!line?.includes('${'))
    draft.guess(
      'description',
      line?.replace(/^[a-z](?=[a-z-]+ )/, (first) => first.toUpperCase()),
      "Debian's package",
    );
  if (/^https?:\/\/\S+$/.test(fields.Homepage ?? '')) draft.add('homepage', fields.Homepage!);
  const { main: licence, others } = licencesOfCopyright(files.get('copyright') ?? '');
  draft.guess('license', licence && spdxOf(licence, common), 'debian/copyright');
  const spdx = (name = ''): string => spdxOf(name, common) ?? name;
  const further = [...new Set(others.map(spdx))].filter((name) => name !== spdx(licence));
  if (further.length > 0)
    draft.open.push(
      `debian/copyright has some files under ${further.join('; ')}. Add those that are built to "license".`,
    );
}

export async function openDebian(context: SourceContext, address: string, common: CommonRules): Promise<DebianSource> {
  const { draft } = context;
  const entry = `debian:${address}`;
  const versions = await listed(context, address);
  const source = (await pin(context, { source: entry })).get(entry)!;
  const found = versions.find((each) => each.version === source.version) ?? versions[0]!;
  const version = upstreamVersion(found.version);
  draft.add('source', entry);
  draft.guess('version', version, `Debian's ${found.version}`);
  const tree = withoutTop(await treeOfDownload(context, source));

  const has = (pattern: RegExp): string[] =>
    found.files.map(({ url }) => posix.basename(url)).filter((file) => pattern.test(file));
  // A native Debian package has its debian/ folder inside the source.
  let packaging: Packaging = { files: under(tree, 'debian'), patches: new Map() };
  let patched: string[] = [];
  try {
    if (has(/\.(debian\.tar|diff)\.\w+$/).length > 0) {
      const pins = await pin(context, { version, source: entry, patches: entry });
      packaging = await packagingOf(context, pins.get(`debian-patches:${address}`)!);
    }
    patched = takePatches(context, packaging, entry, common);
  } catch (error) {
    if (!(error instanceof UnavailableFailure)) throw error;
    const remedy = `Add "patches: ${entry}" and run "embtk-docker lock" later.`;
    draft.open.push(`Debian's patches did not download, so the recipe lacks any security fixes. ${remedy}`);
  }
  if (!draft.has('patches')) await pin(context, { version, source: entry });
  const further = has(/\.orig-[\w-]+\.tar\.\w+$/);
  if (further.length > 0)
    draft.open.push(`Debian's source has more parts, which the recipe lacks: ${further.join(', ')}.`);
  await label(context, packaging.files, found, common);
  const field = [found.fields['Build-Depends'], found.fields['Build-Depends-Arch']].join();
  return { tree, patched, dependencies: buildDependencies(field) };
}
