// Cargo.lock, and the settings that make Cargo take its crates from folders.
import { stringify } from 'smol-toml';
import type { Tree } from '../archives/text-tree.js';
import { withoutLogin } from '../text/redact.js';
import {
  addressOf,
  cratesIo,
  crateUrl,
  nameOf,
  type Registry,
  registryOf,
  replacementOf,
  settingsOf,
} from './cargo-registry.js';
import { type Dependency, type Lock, type LockedFile, LockFault, type LockFormat, upFrom } from './lock-format.js';
import { readToml, type Table, tableOf, tablesIn, textOf } from './toml.js';

interface Crate {
  name: string;
  version: string;
  line: number;
  /** Empty for a package of the source itself. */
  source: string;
  sha256?: string;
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
    return { name, version, line, source, sha256: isHashed ? sha256 : undefined };
  });
}

/** Finds a dependency that was added since the lock was written. Cargo finds any other difference, in the stage. */
function checkFresh(source: Tree, path: string, workspacePath: string, crates: Crate[]): void {
  const text = source.get(path) ?? '';
  const manifest = readToml(text, path);
  const shared = tablesIn(tableOf(readToml(source.get(workspacePath) ?? '', workspacePath).workspace).dependencies);
  const asked = [manifest, ...tablesIn(manifest.target).values()]
    .flatMap((table) => [table.dependencies, table['build-dependencies'], table['dev-dependencies']])
    .flatMap((table) => [...tablesIn(table)]);
  for (const [key, entry] of asked) {
    const name = textOf((entry.workspace ? shared.get(key) : entry)?.package) ?? key;
    if (crates.some((crate) => crate.name.replaceAll('_', '-') === name.replaceAll('_', '-'))) continue;
    const line = text.split('\n').findIndex((each) => each.split(/[\s=.\]"]/).includes(key)) + 1;
    throw new LockFault(`Cargo.lock is stale: it does not have ${name}. ${update}`, path, line || 1);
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
  checkFresh(source, `${start}Cargo.toml`, `${top}Cargo.toml`, all);
  const crates = all.filter((crate) => crate.source);

  const own = upFrom(folder).flatMap((each) => {
    const file = [`${each}.cargo/config`, `${each}.cargo/config.toml`].find((name) => source.has(name));
    return file ? [readToml(source.get(file) ?? '', file)] : [];
  });
  const settings = settingsOf(own);
  const isVendored = [...source.keys()].some(
    (each) => each.startsWith(`${top}vendor/`) && each.endsWith('/.cargo-checksum.json'),
  );
  const replacements: Table = {};
  const files: LockedFile[] = [];
  // The crates of a Git repository differ in what follows the "#".
  const originOf = (crate: Crate): string => crate.source.replace(/#.*/, '');
  for (const [index, origin] of [...new Set(crates.map(originOf))].entries()) {
    const name = nameOf(origin, settings);
    const replacement = name === undefined ? undefined : settings.source.get(replacementOf(name, settings));
    if (replacement?.directory ?? replacement?.['local-registry']) continue;
    const stand = isVendored ? 'embtk-vendor' : `embtk-crates-${index}`;
    replacements[name ?? `embtk-origin-${index}`] = { ...(!name && definitionOf(origin)), 'replace-with': stand };
    replacements[stand] = { directory: isVendored ? `/build/src/${top}vendor` : `/build/crates/${index}` };
    if (isVendored) continue;

    let registry: Promise<Registry> | undefined;
    for (const { name, version, line, sha256 } of crates.filter((crate) => originOf(crate) === origin)) {
      if (!sha256) {
        const remedy = 'Run "cargo vendor" in the source, and keep the vendor folder with it.';
        throw new LockFault(
          `${name} comes from a Git repository, for which the lock has no checksum. ${remedy}`,
          path,
          line,
        );
      }
      const file = `${name}-${version}.crate`;
      files.push({
        ...{ path: `${index}/${file}`, title: `${name} ${version}`, line, pin: { sha256, file } },
        async locate(network) {
          const { template, headers } = await (registry ??= registryOf(origin, own, network));
          return { urls: [crateUrl(template, { name, version, sha256 })], headers };
        },
      });
    }
  }
  const config = `${stringify({ source: replacements })}\n`;
  return { path, dependencies: crates.map(dependencyOf), files, texts: { 'config.toml': config } };
}

export const cargoCrates: LockFormat = {
  reads: /(^|\/)(Cargo\.(toml|lock)|\.cargo\/config(\.toml)?)$/,
  read,
  advice: 'Check the sources in Cargo\'s config.toml, or run "cargo vendor" in the source.',
};
