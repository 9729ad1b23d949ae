// Cargo.lock, and the settings that make Cargo take its crates from folders.
import { stringify } from 'smol-toml';
import { type Tree, treeOfArchive } from '../../formats/text-tree.js';
import { withoutLogin } from '../../base/text/redact.js';
import { compiledPackages } from './cargo-compiled.js';
import {
  addressOf,
  cratesIo,
  crateUrl,
  localRegistryOf,
  nameOf,
  type Registry,
  registryOf,
  settingsOf,
  standInFor,
} from './cargo-registry.js';
import { type Manifest, parseManifest, patchPaths, readWorkspace, type Workspace } from './cargo-workspace.js';
import {
  type CompilerRequirement,
  type Dependency,
  type Lock,
  type LockedFile,
  LockFault,
  type LockFormat,
  type NamedPath,
  type Obtain,
  pathFrom,
  upFrom,
} from './lock-format.js';
import { lineOf, readToml, type Table, tableOf, textOf, textsOf } from './toml.js';

interface Crate {
  name: string;
  version: string;
  line: number;
  /** Empty for a package of the source itself. */
  source: string;
  sha256?: string;
  /** Its dependencies, each as its name and as much of its version and source as tells it from others. */
  needs: string[];
}

const update = 'Run "cargo update --workspace", and commit Cargo.lock.';

function cratesOf(text: string, path: string): Crate[] {
  const lock = readToml(text, path);
  const lines = text.split('\n').flatMap((each, index) => (each.trim() === '[[package]]' ? [index + 1] : []));
  return (Array.isArray(lock.package) ? lock.package : []).map(tableOf).map((entry, index) => {
    const [name = '', version = '', source = ''] = [entry.name, entry.version, entry.source].map(textOf);
    const line = lines[index] ?? 1;
    // The first version of the format has the hashes in a table of their own.
    const sha256 = textOf(entry.checksum ?? tableOf(lock.metadata)[`checksum ${name} ${version} (${source})`]);
    const isHashed = /^(registry|sparse)\+/.test(source);
    if (
      !/^[\p{L}\d_-]+$/u.test(name) ||
      !/^\d[\w.+-]*$/.test(version) ||
      (isHashed && !/^[0-9a-f]{64}$/.test(sha256 ?? ''))
    ) {
      throw new LockFault(`this package lacks a valid name, version or checksum. ${update}`, path, line);
    }
    return { name, version, line, source, sha256: isHashed ? sha256 : undefined, needs: textsOf(entry.dependencies) };
  });
}

/** Finds a dependency that was added since the lock was written. Cargo finds any other difference, in the stage. */
function checkFresh({ path, text, requirements }: Manifest, crates: Crate[]): void {
  for (const { key, name } of requirements) {
    if (crates.some((crate) => crate.name.replaceAll('_', '-') === name.replaceAll('_', '-'))) continue;
    const line = text.split('\n').findIndex((each) => each.split(/[\s=.\]"]/).includes(key)) + 1;
    throw new LockFault(`Cargo.lock is stale: it does not have ${name}. ${update}`, path, line || 1);
  }
}

function neededBy({ needs }: Crate, crates: Crate[]): Crate[] {
  return needs.flatMap((need) => {
    const [name, version, source] = need.split(' ');
    const fits = (each: Crate): boolean =>
      each.name === name &&
      each.version === (version ?? each.version) &&
      each.source.startsWith(source?.slice(1, -1) ?? '');
    return crates.filter(fits);
  });
}

/** The crates that ship: all but those which only the workspace's tests need. */
function shippedOf(crates: Crate[], { manifests }: Workspace): Crate[] {
  const shipped = new Set(crates.filter(({ source }) => !source));
  for (const crate of shipped) {
    const { requirements = [] } = manifests.find(({ name }) => !crate.source && name === crate.name) ?? {};
    for (const each of neededBy(crate, crates)) {
      const uses = requirements.filter(({ name }) => name === each.name);
      if (uses.length === 0 || uses.some(({ kind }) => kind !== 'dev-dependencies')) shipped.add(each);
    }
  }
  return crates.filter((crate) => crate.source && shipped.has(crate));
}

/** `textOfCrate` gives the Cargo.toml of one that is not the source's own. `path` is that of the lock. */
async function compilerRequirementsOf(
  { workspace, crates, path }: { workspace: Workspace; crates: Crate[]; path: string },
  args: string[],
  textOfCrate: (crate: Crate) => Promise<string | undefined>,
): Promise<CompilerRequirement[]> {
  if (args.includes('--ignore-rust-version')) return [];
  const { manifests: own, root } = workspace;
  const known = new Map(
    crates.filter(({ source }) => !source).map((crate) => [crate, own.find(({ name }) => name === crate.name)]),
  );
  const crateOf = (manifest: Manifest): Crate | undefined => [...known].find(([, each]) => each === manifest)?.[0];
  const compiled = await compiledPackages(workspace, args, async (from, requirement) => {
    const parent = crateOf(from);
    const [crate, other] = parent ? neededBy(parent, crates).filter(({ name }) => name === requirement.name) : [];
    if (!crate || other) return undefined;
    if (!known.has(crate)) known.set(crate, readable(await textOfCrate(crate)));
    return known.get(crate);
  });
  return compiled.flatMap((manifest): CompilerRequirement[] => {
    const stated = tableOf(manifest.table.package)['rust-version'];
    const isInherited = tableOf(stated).workspace === true;
    const version = textOf(isInherited ? tableOf(tableOf(root.table.workspace).package)['rust-version'] : stated);
    const [crate, file] = [crateOf(manifest), isInherited ? root : manifest];
    if (!version || !crate) return [];
    return crate.source
      ? [{ by: `${crate.name} ${crate.version}`, version, path, line: crate.line }]
      : [{ by: crate.name, version, path: file.path, line: lineOf(file.text, version + '"') }];
  });
}

/** Old crates have files that only Cargo takes for TOML. */
function readable(text?: string): Manifest | undefined {
  try {
    return text === undefined ? undefined : parseManifest(text, '');
  } catch (error) {
    if (error instanceof LockFault) return undefined;
    throw error;
  }
}

function dependencyOf({ name, version, source, sha256 }: Crate): Dependency {
  const origin = sha256
    ? `repository_url=${encodeURIComponent(withoutLogin(addressOf(source).replace(/^sparse\+/, '')))}`
    : `vcs_url=${encodeURIComponent(withoutLogin(source.replace(/(\?.*)?#/, '@')))}`;
  const purl = `pkg:cargo/${encodeURIComponent(name)}@${encodeURIComponent(version)}${source === cratesIo ? '' : `?${origin}`}`;
  return { name, version, purl, sha256 };
}

/** The keys that define a source of a lock in Cargo's settings. */
function definitionOf(source: string): Table {
  if (!source.startsWith('git+')) return { registry: addressOf(source) };
  return { git: addressOf(source), ...Object.fromEntries(new URLSearchParams(/\?([^#]*)/.exec(source)?.[1])) };
}

function read(source: Tree, folder: string): Lock {
  const [start, top] = ['Cargo.toml', 'Cargo.lock'].map((name) =>
    upFrom(folder).find((each) => source.has(each + name)),
  );
  if (start === undefined) throw new LockFault('has no Cargo.toml. Set "source-dir" to its folder.');
  if (top === undefined) {
    throw new LockFault(
      'has no Cargo.lock. Run "cargo generate-lockfile" there, and see that no .gitignore leaves it out.',
    );
  }
  const path = `${top}Cargo.lock`;
  const all = cratesOf(source.get(path) ?? '', path);
  const workspace = readWorkspace(source, start, top);
  checkFresh(workspace.start, all);
  const crates = all.filter((crate) => crate.source);

  const configs = upFrom(folder).flatMap((each) => {
    const file = [`${each}.cargo/config`, `${each}.cargo/config.toml`].find((name) => source.has(name));
    const text = source.get(file ?? '') ?? '';
    return file ? [{ folder: each, file, text, table: readToml(text, file) }] : [];
  });
  const namedInSettings = (written: string): NamedPath[] =>
    configs
      .filter(({ text }) => text.includes(written))
      .slice(0, 1)
      .map((each) => ({
        path: each.file,
        line: lineOf(each.text, written),
        written,
        leadsTo: pathFrom(each.folder, written),
      }));
  const own = configs.map(({ table }) => table);
  const paths = [...workspace.paths, ...own.flatMap(patchPaths).flatMap(namedInSettings)];
  const settings = settingsOf(own);
  const isVendored = [...source.keys()].some(
    (each) => each.startsWith(`${top}vendor/`) && each.endsWith('/.cargo-checksum.json'),
  );
  const replacements: Table = {};
  const files = new Map<Crate, LockedFile>();
  const unpackedIn = new Map<string, string | undefined>();
  // The crates of a Git repository differ in what follows the "#".
  const originOf = (crate: Crate): string => crate.source.replace(/#.*/, '');
  for (const [index, origin] of [...new Set(crates.map(originOf))].entries()) {
    const name = nameOf(origin, settings);
    const standIn = standInFor(origin, settings);
    const written = textOf(standIn?.directory ?? standIn?.['local-registry']);
    const named = written ? namedInSettings(written) : [];
    paths.push(...named);
    unpackedIn.set(origin, written ? named[0]?.leadsTo : `${top}vendor`);
    if (written) continue;
    const stand = isVendored ? 'embtk-vendor' : `embtk-crates-${index}`;
    replacements[name ?? `embtk-origin-${index}`] = { ...(!name && definitionOf(origin)), 'replace-with': stand };
    replacements[stand] = { directory: isVendored ? `/build/src/${top}vendor` : `/build/crates/${index}` };
    if (isVendored) continue;

    let registry: Promise<Registry> | undefined;
    for (const crate of crates.filter((each) => originOf(each) === origin)) {
      const { name, version, line, sha256 } = crate;
      if (!sha256) {
        const remedy = 'Run "cargo vendor" in the source, and keep the vendor folder with it.';
        throw new LockFault(
          `${name} comes from a Git repository, for which the lock has no checksum. ${remedy}`,
          path,
          line,
        );
      }
      const file = `${name}-${version}.crate`;
      files.set(crate, {
        ...{ path: `${index}/${file}`, title: `${name} ${version}`, line, pin: { sha256, file } },
        folders: (env) => localRegistryOf(origin, own, env),
        async locate(network) {
          const { template, headers } = await (registry ??= registryOf(origin, own, network));
          return { urls: [crateUrl(template, { name, version, sha256 })], headers };
        },
      });
    }
  }
  const config = `${stringify({ source: replacements })}\n`;
  const textOfCrate = async (crate: Crate, obtain: Obtain): Promise<string | undefined> => {
    const [file, full] = [files.get(crate), `${crate.name}-${crate.version}`];
    const inSource = (name: string): string | undefined =>
      source.get(pathFrom(unpackedIn.get(originOf(crate)) ?? '', `${name}/Cargo.toml`));
    if (!file) return inSource(full) ?? inSource(crate.name);
    const archive = await obtain(file);
    const tree = archive
      ? await treeOfArchive(archive, undefined, /^[^/]+\/Cargo\.toml$/).catch(() => undefined)
      : undefined;
    return tree?.get(`${full}/Cargo.toml`);
  };
  return {
    ...{ path, paths, texts: { 'config.toml': config } },
    dependencies: () => Promise.resolve(shippedOf(all, workspace).map(dependencyOf)),
    files: () => Promise.resolve([...files.values()]),
    compilerRequirements: (obtain, args) =>
      compilerRequirementsOf({ workspace, crates: all, path }, args, (crate) => textOfCrate(crate, obtain)),
  };
}

export const cargoCrates: LockFormat = {
  reads: /(^|\/)(Cargo\.(toml|lock)|\.cargo\/config(\.toml)?)$/,
  read,
  compiler: { key: 'rust', title: 'Rust' },
  advice: 'Check the sources in Cargo\'s config.toml, or run "cargo vendor" in the source.',
};
