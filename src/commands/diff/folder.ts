import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import { namesIn, readJson } from '../../base/system/files.js';
import { kindOf } from '../../base/yaml/scalars.js';
import { decompressed } from '../../formats/decompress.js';
import { readPartitionTable } from '../../formats/partition-table.js';
import { claimsOfBundle } from '../../formats/rauc-bundle.js';
import { readSums, sumsName } from '../../run/outputs/sums.js';
import { readRelease, type Release, releaseFileName } from '../../run/release/release.js';
import { describeRoot } from '../../run/release/root.js';
import { signersIn } from '../../run/release/signers.js';

/** What an output folder tells of its release. */
export interface OpenedRelease extends Release {
  folder: string;
  /** Why some of it may not be known. It follows the folder's name in a sentence. */
  lack?: string;
  /** Why the bundle in the folder is not this release's. */
  bundleFault?: string;
}

/** The outputs that go to a device whole and are the same in every build. */
const isImage = (name: string): boolean => !/^(toolchain|symbols|scan|update)[-/]/.test(name);

/** The hash of each output that the folder lists, whether the file has been kept or not. */
function sumsIn(folder: string): Map<string, string | undefined> {
  const lines = readSums(folder).flatMap(({ name, line }) =>
    name ? [[name, /[\da-f]{64}/.exec(line)?.[0]] as const] : [],
  );
  return new Map(lines);
}

interface Bill {
  metadata?: { component?: { name?: string } };
  components?: { name: string; version?: string; scope?: string; 'bom-ref'?: string }[];
}

/** What the outputs themselves show, for a folder that an export or an earlier embtk-docker has written. */
async function fromOutputs(folder: string, sums: Map<string, string | undefined>): Promise<Release> {
  const isThere = (name: string): boolean => kindOf(join(folder, name)) === 'file';
  const unlisted = namesIn(folder).filter((name) => /^(rootfs|disk)-/.test(name));
  const names = [...new Set([...sums.keys(), ...unlisted])].filter((name) => isImage(name) && isThere(name));
  const [disk, archive] = [/^disk-.*\.img$/, /^rootfs-.*\.tar(\.(gz|xz|bz2))?$/].map((pattern) => {
    const name = names.find((each) => pattern.test(each));
    return name && join(folder, name);
  });
  const root = archive
    ? await describeRoot(decompressed(archive), '').catch(() => {
        throw new InputFailure(`${archive} is damaged or cut short. Copy it again.`);
      })
    : undefined;
  const bill = readJson<Bill>(join(folder, 'sbom.cdx.json'));
  const shipped = [bill?.components ?? []]
    .flat()
    .filter((each) => each?.scope === 'required' && each['bom-ref'] === each.name);
  return {
    name: bill?.metadata?.component?.name,
    packages:
      shipped.length > 0 ? Object.fromEntries(shipped.map(({ name, version }) => [name, { version }])) : undefined,
    images: Object.fromEntries(
      names.map((name) => [name, { bytes: statSync(join(folder, name)).size, sha256: sums.get(name) }]),
    ),
    partial: sums.size === 0 || [...sums.keys()].some((name) => isImage(name) && !isThere(name)) || undefined,
    disk: disk ? readPartitionTable(disk) : undefined,
    root,
  };
}

/** `sign` may have given the bundle another signature since the build, or written a signed copy beside it. */
async function withSigners(folder: string, release: Release): Promise<Omit<OpenedRelease, 'folder'>> {
  const { update, version, target } = release;
  if (!update) return release;
  const own = `update-${target}.raucb`;
  const fitting: string[] = [];
  let bundleFault: string | undefined;
  for (const name of namesIn(folder).filter((each) => each.endsWith('.raucb'))) {
    const {
      signers,
      compatible = update.compatible,
      version: stated = version,
    } = await claimsOfBundle(join(folder, name));
    if (signers.length > 0 && compatible === update.compatible && stated === version) fitting.push(name);
    // A build with --only may have left an earlier bundle.
    else if (name === own && (signers.length === 0 || !release.partial || update.sizes))
      bundleFault = `${join(folder, name)} is ${signers.length > 0 ? `for ${[compatible, stated ?? []].flat().join(' ')}` : 'no whole bundle'}.`;
  }
  const chosen = fitting.find((name) => name !== own) ?? fitting[0];
  const signers = chosen ? await signersIn(join(folder, chosen)) : update.signers;
  return { ...release, update: { ...update, signers }, bundleFault };
}

export async function openRelease(folder: string): Promise<OpenedRelease> {
  if (kindOf(folder) !== 'folder') {
    const what = kindOf(folder) ? 'is a file' : 'does not exist';
    throw new InputFailure(`${folder} ${what}. Name a build's output folder, such as generated/NAME.`);
  }
  const file = join(folder, releaseFileName);
  const sums = sumsIn(folder);
  if (!kindOf(file)) {
    const release = await fromOutputs(folder, sums);
    if (sums.size + Object.keys(release.images).length > 0)
      return { ...release, folder, lack: `has no ${releaseFileName}` };
    const [inside] = [folder, join(folder, 'generated')]
      .flatMap((parent) => namesIn(parent).map((name) => join(parent, name)))
      .filter((each) => [releaseFileName, sumsName].some((name) => kindOf(join(each, name))));
    const remedy = inside ? `Did you mean ${inside}?` : "Name a build's output folder, such as generated/NAME.";
    throw new InputFailure(`${folder} has neither ${releaseFileName} nor ${sumsName}. ${remedy}`);
  }
  const stored = readRelease(folder);
  if (stored === 'later') throw new InputFailure(`a later embtk-docker wrote ${file}. Use that one.`);
  if (stored === 'unreadable')
    throw new InputFailure(`${file} is damaged, or has been edited. Copy it again, or build again.`);
  const images = Object.entries(stored.images);
  const other = images.find(([name, { sha256 }]) => sha256 && (sums.get(name) ?? sha256) !== sha256);
  if (other) {
    const remedy = 'Keep the files of one build together, or remove that file.';
    throw new InputFailure(`${file} describes another ${other[0]} than the one in ${sumsName}. ${remedy}`);
  }
  const release = await withSigners(folder, stored);
  // Images beside a bundle that was built alone are an earlier release's.
  if (images.length > 0 || stored.partial)
    return { ...release, folder, lack: stored.partial && 'is from a build with --only' };
  const { images: found, partial, disk, root } = await fromOutputs(folder, sums);
  return {
    ...release,
    images: found,
    partial,
    disk: disk ?? release.disk,
    root: root ?? release.root,
    folder,
    lack: 'is from an export',
  };
}
