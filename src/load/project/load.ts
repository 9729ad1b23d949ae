import { resolve } from 'node:path';
import { byCodeUnit } from '../../base/system/digest.js';
import { InputFailure, type Place, type Problem } from '../../base/errors.js';
import { Catalogue } from '../catalogue/catalogue.js';
import { cpus, fpus } from '../catalogue/cpu-table.js';
import { downloadsOfManifest } from '../manifest/downloads.js';
import { defaultName, familyOf } from '../manifest/family.js';
import { type OwnChanges, readManifest } from '../manifest/fragments.js';
import { joinInterfaces } from '../manifest/rootfs-network.js';
import { manifestShape } from '../manifest/manifest.js';
import { withProductVersion } from '../manifest/version.js';
import { numberedTables } from './accounts/locked-ids.js';
import { bootOf } from './boot.js';
import { bootFilesOf } from './boot-files.js';
import { roots } from './contents.js';
import { DebianPins } from './debian/pins.js';
import { resolveWithDebian } from './debian/root.js';
import { growthEntries } from './disk/growth.js';
import { resolveDisk } from './disk/resolve-disk.js';
import { rootOnDisk } from './disk/root.js';
import { kernelNeeds } from './kernel-needs.js';
import { applyLocks } from '../recipe/apply-locks.js';
import { lockBeside, readLockFile } from '../recipe/lock-file.js';
import type { Numbering, Package, Project } from './project.js';
import { hostImageWith } from './tool-groups.js';
import { checkOpenLogins, loginsOf } from './accounts/open-logins.js';
import { overlayAccounts } from './accounts/overlay-accounts.js';
import { checkPasswords } from './accounts/passwords.js';
import { checkPostImage, postImageEntries, postImageTools } from './post-image.js';
import { readyMadeEntries } from './ready-made.js';
import { checkRootImages } from './root-images.js';
import { servicesOf } from './services.js';
import { checkRunsLinux } from '../manifest/machine.js';
import { checkStageNames } from './stage-names.js';
import { storageOf } from './storage/storage.js';
import { systemOf } from './system.js';
import { testsOf } from './tests.js';
import { checkStore, slotsOf, withSlotFiles } from './update/slots.js';
import { verifiedBootOf } from './verified-boot.js';
import { checkVerity, withVerityRoot } from './verity.js';
import { resolveRootfs } from '../manifest/rootfs.js';
import { refuse } from '../../base/yaml/shape.js';
import { resolveTarget, type Target, targetShape } from '../manifest/target.js';
import { parseYaml } from '../../base/yaml/yaml-file.js';
import { sourcesOf } from '../recipe/source.js';

/** Each once, in the order of their files and lines. */
function inReadingOrder(problems: Problem[]): Problem[] {
  const once = [
    ...new Map(problems.map((problem) => [JSON.stringify([problem.at, problem.message]), problem])).values(),
  ];
  return once.sort(
    ({ at: a }, { at: b }) =>
      byCodeUnit(a?.file ?? '', b?.file ?? '') ||
      (a?.line ?? 0) - (b?.line ?? 0) ||
      (a?.column ?? 0) - (b?.column ?? 0),
  );
}

/** When the target is wrong, the rest of the manifest is checked against this one, so that all mistakes come at once. */
function standInTarget(file: string): Target {
  return resolveTarget(
    targetShape.read(parseYaml('cpu: cortex-a9', file, [])!, [])!,
    undefined,
    { cpus, fpus },
    [],
    [],
  )!;
}

const hasCheckout = ({ recipe }: Package): boolean => sourcesOf(recipe).some(({ kind }) => kind === 'checkout');

interface Changes extends OwnChanges {
  locking?: boolean;
  /** Packages beyond the manifest's. */
  more?: string[];
  /** Words to append to the kernel's command line. */
  kernelWords?: string;
  /** A device manager that the packages turned out to bring. */
  broughtManager?: string;
}

function load(manifestFile: string, changes: Changes): Project {
  const { text, set = [], locking = false, more = [], kernelWords, broughtManager } = changes;
  const file = resolve(manifestFile);
  const problems: Problem[] = [];
  const notes: Problem[] = [];
  const { document, lineage, folders = [] } = readManifest(file, problems, text, set) ?? {};
  const manifest = document && manifestShape.read(withProductVersion(document, problems), problems);
  if (!document || !lineage || !manifest) throw new InputFailure(inReadingOrder(problems));
  applyLocks(downloadsOfManifest(manifest), problems);
  if (kernelWords && manifest.kernel) {
    manifest.kernel['command-line'] = `${manifest.kernel['command-line'] ?? ''} ${kernelWords}`.trim();
    // Such words open a root shell. Signed, they would open every device, and they would lie in the cache.
    manifest['verified-boot'] = undefined;
  }
  const placeOf = (key: string): Place | undefined => document.entries.get(key)?.key.at;
  if (!placeOf('target'))
    refuse(problems, document.at, '"target" is missing. Add one, such as "target: { cpu: cortex-a9 }".');

  const catalogue = new Catalogue(folders, problems);
  const name = manifest.name ?? defaultName(file);
  const family = familyOf(lineage, problems);
  const debianPins = new DebianPins([file, ...family.extended], problems);
  const resolved =
    manifest.target && resolveTarget(manifest.target, manifest.toolchain, catalogue.cpuTable, problems, notes);
  const target = resolved ?? standInTarget(file);
  if (manifest.target && (manifest.rootfs ?? manifest.kernel))
    checkRunsLinux(target.machine.cpu, manifest.target.cpu, problems);
  const system = systemOf(manifest, catalogue, problems, broughtManager);
  const settings =
    manifest.rootfs &&
    resolveRootfs(manifest.rootfs, system.settings, name, catalogue, placeOf('rootfs') ?? document.at, problems);

  const at = placeOf('toolchain') ?? placeOf('target') ?? document.at;
  if (manifest.disk) manifest.disk = withVerityRoot(manifest.disk, settings);
  const verifiedBoot = verifiedBootOf(manifest, placeOf('verified-boot') ?? at, {
    rootfs: settings,
    catalogue,
    problems,
  });
  const slots = slotsOf(manifest, placeOf('update') ?? at, {
    cardName: family.cardName,
    rootfs: settings,
    catalogue,
    problems,
  });
  if (slots) manifest.disk = slots.disk;
  const root = manifest.disk && rootOnDisk(manifest.disk, family.cardName, settings);
  const growth = manifest.disk ? growthEntries(manifest.disk, root, catalogue, problems) : [];
  // With a mistake in "update", the data partition is missing too, which is no further mistake.
  const lacksSlots = !slots && problems.length > 0 && document.entries.get('update')?.value.kind === 'map';
  const storage = settings && storageOf(manifest, settings, root, catalogue, lacksSlots ? [] : problems);
  if (slots) checkStore(slots, storage, problems);
  const forImage = [...system.entries, ...(storage?.checkers ?? []), ...(slots ? [slots.entry] : [])];
  const entries = [...(manifest.packages ?? []), ...growth];
  const context = { target, init: system.settings.init, productVersion: manifest.version, catalogue, problems, notes };
  const boot = bootOf(manifest, placeOf('kernel') ?? at, {
    ...context,
    debianPins,
    rootfs: settings,
    root,
    slots,
    verifiedBoot,
  });
  const always = [roots.sdk, roots.debugTools, ...(settings ? [roots.skeleton] : []), ...more];
  const readyMade = readyMadeEntries(manifest, resolved, at, catalogue, problems);
  const postImage = manifest['post-image'] ?? [];
  const implied = [
    ...always.map((each) => ({ name: each, at, value: {} })),
    ...readyMade,
    ...boot.entries,
    ...forImage,
    ...postImageEntries(postImage),
  ];
  const { packages, chosen, contents, debian, debianRoot } = resolveWithDebian({
    request: { ...context, entries, implied, bootFacts: boot.facts, at },
    system: forImage.map((entry) => entry.name),
    manifest,
    target: resolved,
    pins: debianPins,
  });
  const managers = catalogue.deviceManagers().filter((each) => contents.image.some((held) => held.name === each));
  const other = managers.length > 1 && managers.find((each) => each !== system.settings.deviceManager);
  if (other && !broughtManager) return load(manifestFile, { ...changes, broughtManager: other });
  const overlay = overlayAccounts(settings?.overlays ?? [], problems);
  const rootfs = settings && {
    ...settings,
    mergedUsr: settings.mergedUsr || Boolean(debianRoot?.packages.length),
    network: joinInterfaces(
      settings.network,
      contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []).flatMap(({ network = [] }) => network),
    ),
    ...numberedTables(
      { file, family, inImage: contents.image, additions: settings.additions, overlay, numberingOf },
      problems,
      notes,
    ),
  };
  if (rootfs) checkPasswords(contents.image, rootfs.additions, overlay, problems);
  const services = rootfs && servicesOf(contents.image, rootfs.accounts, problems);
  const logins = rootfs && loginsOf(contents.image, rootfs.additions, rootfs.accounts);
  if (logins) checkOpenLogins(logins, rootfs.additions, contents.image, problems);
  checkRootImages(packages, contents.image, settings, problems);
  const bootFiles = bootFilesOf(
    [...packages.values()].filter(({ name }) => !boot.superseded?.includes(name)),
    settings?.postBuild ?? [],
    problems,
  );
  const disk =
    manifest.disk &&
    resolveDisk(manifest.disk, placeOf('disk') ?? at, {
      name: family.cardName,
      rootfs,
      bootFiles:
        (slots ?? verifiedBoot) ? withSlotFiles(bootFiles, boot.kernel?.image, boot.kernel?.initrd?.file) : bootFiles,
      catalogue,
      problems,
    });
  checkVerity(manifest, { rootfs, root, disk, packages }, problems);
  const rootFormat = settings?.formats.find((format) => format.name === boot.rootFormat);
  const kernel = boot.kernel && {
    ...boot.kernel,
    needs: kernelNeeds({ packages, contents, rootfs, disk, storage }, rootFormat, problems),
  };
  checkPostImage(
    { postImage, rootfs, disk, bootFiles, target, update: slots?.update },
    placeOf('post-image') ?? at,
    problems,
  );
  const { toolLists } = catalogue;
  const used = [
    ...[...(settings?.postBuild ?? []), ...postImage].flatMap(({ tools }) => tools),
    ...[...packages.values()].flatMap(({ recipe }) => [...(recipe.tools ?? []), ...(recipe.exports?.tools ?? [])]),
    ...contents.image.flatMap(({ recipe }) => recipe.rootfs ?? []).flatMap(({ finish }) => finish?.tools ?? []),
    ...(manifest.qemu?.tools ?? []),
    ...(settings?.formats.flatMap(({ format }) => format.tools ?? []) ?? []),
    ...(disk?.partitions.flatMap(({ volume }) => volume?.filesystem.tools ?? []) ?? []),
  ];
  const locks =
    toolLists.size > 0 || [...packages.values()].some(hasCheckout)
      ? [file, ...family.extended].map((each) => readLockFile(lockBeside(each), problems))
      : [];
  const pins = locks.every((lock) => lock !== undefined) ? locks.map(({ tools }) => tools) : undefined;
  const hostImage = hostImageWith({ lists: toolLists, pins, used, locking }, problems, notes);
  const tests = testsOf(manifest, contents.image, problems);
  checkStageNames({ packages, rootfs, disk, postImage, kernel }, problems);
  if (problems.length > 0) throw new InputFailure(inReadingOrder(problems));
  return {
    name,
    version: manifest.version,
    file,
    overrides: set,
    family,
    folders,
    target,
    hostImage,
    toolLists,
    packages,
    chosen,
    debian,
    debianSets: debianPins.sets,
    debianRoot,
    contents,
    rootfs,
    logins,
    services,
    kernel,
    qemu: manifest.qemu,
    bootFiles,
    disk,
    storage,
    postImage,
    postImageTools: packages.get(postImageTools),
    update: slots?.update,
    verifiedBoot,
    tests,
    notes: inReadingOrder(notes),
  };
}

/**
 * Reads a manifest and all that it names. Throws an InputFailure that holds every mistake. A string stands for
 * `{ text }`.
 */
export function loadProject(manifestFile: string, changes: string | OwnChanges = {}): Project {
  return load(manifestFile, typeof changes === 'string' ? { text: changes } : { text: changes.text, set: changes.set });
}

/** Loads a project again, with the gdbserver that `debug` copies to a board. It is not in the firmware. */
export function loadWithGdbserver({ file, overrides }: Project): Project {
  return load(file, { set: overrides, more: [roots.lentGdbserver] });
}

/** Loads a project again, with more on the kernel's command line, for one start under QEMU. */
export function loadWithKernelWords({ file, overrides }: Project, kernelWords: string): Project {
  return load(file, { set: overrides, kernelWords });
}

/** As `loadProject`, for `lock`. The user's tool groups need no pins, and are left out of the host image. */
export function loadForLocking(manifestFile: string): Project {
  return load(manifestFile, { locking: true });
}

/** Loads a product that a variant extends. Undefined if it is not a valid manifest by itself. */
export function loadProduct(manifestFile: string): Project | undefined {
  try {
    return loadForLocking(manifestFile);
  } catch (error) {
    if (error instanceof InputFailure) return undefined;
    throw error;
  }
}

function numberingOf(product: string): Numbering | undefined {
  return loadProduct(product)?.rootfs?.numbering;
}
