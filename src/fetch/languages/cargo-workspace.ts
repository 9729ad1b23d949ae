// The Cargo.toml files of a source: https://doc.rust-lang.org/cargo/reference/workspaces.html.
import { posix } from 'node:path';
import { globMatcher } from '../../formats/glob.js';
import type { Tree } from '../../formats/text-tree.js';
import { type NamedPath, pathFrom } from './lock-format.js';
import { lineOf, readToml, type Table, tableOf, tablesIn, textOf, textsOf } from './toml.js';

/** An entry of a table of dependencies, with what it inherits from the workspace. */
export interface Requirement {
  /** Its name among the package's features, and that of the package that it asks for. */
  key: string;
  name: string;
  kind: (typeof kinds)[number];
  /** The `cfg(…)` or target that it is for, if it is not for all. */
  platform?: string;
  optional: boolean;
  features: string[];
  path?: string;
  isInherited: boolean;
}

export interface Manifest {
  /** Its path in the source, and its text. */
  path: string;
  text: string;
  table: Table;
  name?: string;
  requirements: Requirement[];
}

export interface Workspace {
  /** Where the build starts, and the top of its workspace. They may be the same. */
  start: Manifest;
  root: Manifest;
  /** Those that `members` or `default-members` of the root names. */
  listed(key: string): Manifest[];
  /** The members, and all that their paths lead to. */
  manifests: Manifest[];
  paths: NamedPath[];
}

const kinds = ['dependencies', 'build-dependencies', 'dev-dependencies'] as const;

function requirementsOf(table: Table, shared: Map<string, Table>): Requirement[] {
  const parts: [string | undefined, Table][] = [[undefined, table], ...tablesIn(table.target)];
  return parts.flatMap(([platform, part]) =>
    kinds.flatMap((kind) =>
      [...tablesIn(part[kind])].map(([key, own]): Requirement => {
        const base = (own.workspace ? shared.get(key) : own) ?? {};
        const isBare = [own, base].some((each) => (each['default-features'] ?? each.default_features) === false);
        return {
          ...{ key, kind, platform, name: textOf(base.package) ?? key, path: textOf(base.path) },
          optional: own.optional === true,
          features: [...textsOf(own.features), ...textsOf(base.features), ...(isBare ? [] : ['default'])],
          isInherited: base !== own,
        };
      }),
    ),
  );
}

export function parseManifest(text: string, path: string, shared = new Map<string, Table>()): Manifest {
  const table = readToml(text, path);
  return { path, text, table, name: textOf(tableOf(table.package).name), requirements: requirementsOf(table, shared) };
}

/** The folders that the tables `patch` and `replace` put in place of crates. */
export function patchPaths(table: Table): string[] {
  const entries = [...tablesIn(table.patch).values(), table.replace].flatMap((each) => [...tablesIn(each).values()]);
  return entries.flatMap(({ path }) => textOf(path) ?? []);
}

/** `start` and `top` are folders of the source, each empty or with a last slash. */
export function readWorkspace(source: Tree, start: string, top: string): Workspace {
  const root = parseManifest(source.get(`${top}Cargo.toml`) ?? '', `${top}Cargo.toml`);
  const settings = tableOf(root.table.workspace);
  const [manifests, paths] = [new Map<string, Manifest>(), new Array<NamedPath>()];
  const note = ({ path, text }: Manifest, written: string): string => {
    const leadsTo = pathFrom(posix.dirname(path), written);
    paths.push({ path, line: lineOf(text, written), written, leadsTo });
    return leadsTo;
  };
  const open = (folder: string): Manifest[] => {
    const path = posix.join(folder, 'Cargo.toml');
    if (!source.has(path)) return [];
    const known = manifests.get(path);
    if (known) return [known];
    const manifest = parseManifest(source.get(path) ?? '', path, tablesIn(settings.dependencies));
    manifests.set(path, manifest);
    // Cargo reads the tests' dependencies only for the workspace's own members.
    const isMember = path === `${start}Cargo.toml` || path === root.path || memberPaths('members').includes(path);
    for (const { kind, path: written, isInherited } of manifest.requirements) {
      if (written && (isMember || kind !== 'dev-dependencies')) open(note(isInherited ? root : manifest, written));
    }
    const files = [tableOf(manifest.table.lib).path, tableOf(manifest.table.package).build];
    for (const written of textsOf(files)) note(manifest, written);
    return [manifest];
  };
  const candidates = [...source.keys()].filter((path) => posix.basename(path) === 'Cargo.toml');
  const excluded = textsOf(settings.exclude).map((each) => posix.join(top, each, '/'));
  const memberPaths = (key: string): string[] => {
    const patterns = textsOf(settings[key]).map((each) =>
      globMatcher(posix.join(top, each, 'Cargo.toml'), 'paths', root.path),
    );
    return candidates.filter(
      (path) => patterns.some((matches) => matches(path)) && !excluded.some((each) => path.startsWith(each)),
    );
  };
  const listed = (key: string): Manifest[] => memberPaths(key).flatMap((path) => open(posix.dirname(path)));

  const [[first = root], [whole = root]] = [open(start), open(top)];
  listed('members');
  for (const written of [...textsOf(settings.members), ...patchPaths(root.table)]) open(note(root, written));
  return { start: first, root: whole, listed, manifests: [...manifests.values()], paths };
}
