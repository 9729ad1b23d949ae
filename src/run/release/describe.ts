import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { BuildFailure } from '../../base/errors.js';
import { byCodeUnit } from '../../base/system/digest.js';
import { readCertificates } from '../../formats/certificates.js';
import { parseSymbols } from '../../formats/kconfig-file.js';
import { readPartitionTable } from '../../formats/partition-table.js';
import { readMember } from '../../formats/tar/member.js';
import type { CertificateFile } from '../../load/manifest/signing.js';
import { debianClosure, mainSet } from '../../load/project/debian/debian.js';
import type { Disk } from '../../load/project/disk/disk.js';
import type { Project } from '../../load/project/project.js';
import { shippedBy, shippedOfDebian, versionOf } from '../../load/project/shipped.js';
import type { SlotSizes } from '../../load/project/update/update.js';
import { diskImageName } from '../../plan/disk/disk.js';
import { formatStageName } from '../../plan/rootfs/images.js';
import { treeStageName } from '../../plan/rootfs/tree.js';
import type { Output, Plan } from '../../plan/stage.js';
import { bundleStageName } from '../../plan/update-bundle.js';
import { type OutputFile, writeIfChanged } from '../outputs/outputs.js';
import type { Results } from '../results.js';
import { installedIn } from './debian.js';
import { type Card, readRelease, type Release, releaseFileName, releaseText, type ShippedPackage } from './release.js';
import { describeRoot } from './root.js';
import { bootSigners, signersIn } from './signers.js';

const pemsOf = (files: CertificateFile[]): string[] =>
  files.flatMap(({ pem }) => readCertificates(Buffer.from(pem)).map(String));

/** All that is known of a release before anything is built. `resultOf` gives the digest of a stage that has been. */
export function plannedRelease(
  project: Project,
  resultOf?: (stage: string) => string | undefined,
  installed?: string[],
): Release {
  const { name, version = null, target, kernel, disk, rootfs, update, verifiedBoot } = project;
  const packages = [...shippedBy(project)].sort(byCodeUnit).flatMap((each) => {
    const item = project.packages.get(each)!;
    const facts = { version: versionOf(item), license: item.recipe.license, result: resultOf?.(each) };
    return item.hasStage ? [[each, facts] as const] : [];
  });
  // Until Debian's packages are installed, it is not known which of them leave a file in the image.
  const { debian, debianSets } = project;
  const asked = debian?.wishes.flatMap(({ key, name: wish }) => (key === 'debian' ? [wish] : [])) ?? [];
  const inImage = installed ?? (debian ? debianClosure(debian, asked).map((each) => each.name) : []);
  const ofDebian = [
    ...shippedOfDebian(project, inImage),
    ...debianSets.flatMap((set) => (set.name === mainSet ? [] : [...set.packages.values()])),
  ].map((each) => [`debian:${each.name}`, { version: each.version }] as const);
  return {
    ...{ name, version, target: target.id },
    packages: Object.fromEntries<ShippedPackage>([...packages, ...ofDebian]),
    images: {},
    disk: disk ? undefined : null,
    update: update ? { compatible: update.compatible, trusted: pemsOf(update.certificates), room: update.room } : null,
    verifiedBoot: verifiedBoot ? { trusted: pemsOf(verifiedBoot.certificates) } : null,
    kernel: kernel ? { commandLine: kernel.commandLine } : null,
    root: rootfs ? undefined : null,
  };
}

/** A partition's place is read from the image, since one with no `size` gets it only when its content is there. */
function cardOf(image: string, { partitions }: Disk, outputs: Output[]): Card | undefined {
  const table = readPartitionTable(image);
  const described = table?.partitions.map((entry) => {
    const { name, volume, image: piece } = partitions.find(({ number }) => number === entry.number) ?? {};
    const stage = piece?.content.kind === 'rootfs' && formatStageName(piece.content.format);
    const rootImage = outputs.find(({ parts }) => parts[0]?.stage === stage)?.name;
    return { ...entry, name, filesystem: volume?.name, volumeId: volume?.id, rootImage };
  });
  return table && { ...table, partitions: described ?? [] };
}

/** The settings that are on. A kernel's recipe of the user's may install none. */
async function configIn(archive: string, stage: string): Promise<Record<string, string> | undefined> {
  try {
    const symbols = parseSymbols(await text(readMember(archive, 'boot/config', stage)));
    return Object.fromEntries([...symbols].filter(([, value]) => value !== 'n'));
  } catch (error) {
    if (error instanceof BuildFailure) return undefined;
    throw error;
  }
}

async function sizesIn(archive: string): Promise<SlotSizes> {
  const [root = 0, kernel = 0] = (await text(readMember(archive, 'sizes', bundleStageName))).split('\n').map(Number);
  return { root, kernel };
}

const isFirmware = ({ group }: Output): boolean => ['rootfs', 'kernel', 'disk'].includes(group);

/**
 * Starts to describe what a build makes, and gives the function that finishes once the outputs are written. No stage
 * is needed: a result that has changed is read while the later stages run, and any other is not read again.
 */
export function beginRelease(
  project: Project,
  folder: string,
  { plan, whole }: { plan: Plan; whole: Plan },
  results: Results,
): (written: OutputFile[]) => Promise<void> {
  const stored = readRelease(folder);
  const earlier = typeof stored === 'string' ? undefined : stored;
  const made = new Set(plan.stages.map(({ name }) => name));
  const outputs = plan.outputs.filter(isFirmware);
  const isPartial = outputs.length < whole.outputs.filter(isFirmware).length;
  const hasBundle = plan.outputs.some(({ group }) => group === 'update');
  if (isPartial && outputs.length === 0 && !hasBundle) return () => Promise.resolve();

  const readRoot = async (): Promise<Release['root']> => {
    if (!made.has(treeStageName)) return undefined;
    const result = await results.digest(treeStageName);
    if (earlier?.root?.result === result) return earlier.root;
    return { result, ...(await describeRoot(await results.file(treeStageName), '/root')) };
  };
  const readKernel = async (): Promise<Pick<NonNullable<Release['kernel']>, 'result' | 'config'>> => {
    const stage = project.kernel?.package;
    if (!stage || !made.has(stage)) return {};
    const result = await results.digest(stage);
    const isSame = earlier?.kernel?.result === result;
    return { result, config: isSame ? earlier.kernel?.config : await configIn(await results.file(stage), stage) };
  };
  const readDebian = async (): Promise<Release['debian']> => {
    if (!project.debian || !made.has(mainSet)) return undefined;
    const result = await results.digest(mainSet);
    if (earlier?.debian?.result === result) return earlier.debian;
    return { result, installed: await installedIn(await results.file(mainSet)) };
  };
  const reading = Promise.all([readRoot(), readKernel(), readDebian()]);
  // If a stage fails, the build reports that, and never asks for this.
  reading.catch(() => undefined);

  return async (written) => {
    const [root, kernel, debian] = await reading;
    const digests = new Map(
      await Promise.all([...made].map(async (name) => [name, await results.digest(name)] as const)),
    );
    const planned = plannedRelease(project, (stage) => digests.get(stage), debian?.installed);
    const images = outputs.flatMap(({ name }) => {
      const file = written.find(({ path }) => path === join(folder, name));
      return file ? [[name, { bytes: file.bytes, sha256: file.sha256 }] as const] : [];
    });
    const { disk, verifiedBoot } = project;
    const signers = verifiedBoot?.signers.some((stage) => made.has(stage))
      ? bootSigners(project, verifiedBoot)
      : undefined;
    // A build with --only that has changed nothing leaves the fuller description of an earlier build.
    const known = new Map(Object.entries(earlier?.images ?? {}));
    const isKnown = images.every(([name, { sha256 }]) => known.has(name) && known.get(name)?.sha256 === sha256);
    // A bundle's bytes are new at each build, so what it holds is compared.
    const isBundleKnown =
      earlier?.root?.result === root?.result &&
      earlier?.kernel?.result === kernel.result &&
      earlier?.kernel?.commandLine === planned.kernel?.commandLine &&
      String(earlier?.verifiedBoot?.signers) === String(signers);
    if (isPartial && isKnown && (!hasBundle || isBundleKnown) && known.size > images.length) return;
    const bundle = written.find(({ path }) => path.endsWith('.raucb'));
    const release: Release = {
      ...planned,
      debian,
      images: Object.fromEntries(images),
      partial: isPartial || undefined,
      disk:
        disk && outputs.some(({ name }) => name === diskImageName(project))
          ? cardOf(join(folder, diskImageName(project)), disk, whole.outputs)
          : planned.disk,
      update: planned.update && {
        ...planned.update,
        signers: bundle && (await signersIn(bundle.path)),
        sizes: bundle && (await sizesIn(await results.file(bundleStageName))),
      },
      verifiedBoot: planned.verifiedBoot && { ...planned.verifiedBoot, signers },
      kernel: planned.kernel && { ...planned.kernel, ...kernel },
      root: root ?? planned.root,
    };
    await writeIfChanged(join(folder, releaseFileName), releaseText(release));
  };
}
