import type { DynamicSymbol, Symbols } from '../../formats/elf/symbols.js';
import type { Libraries, Loaded } from './libraries.js';
import { cached } from '../../base/cached.js';
import { listed } from '../../base/text/lists.js';

const mostNamesShown = 5;

/** One file's symbols, ready to be looked up. */
interface Table extends Omit<Symbols, 'symbols'> {
  path: string;
  required: DynamicSymbol[];
  definitions: Map<string, DynamicSymbol[]>;
}

function tableOf(path: string, { symbols, ...versions }: Symbols): Table {
  const definitions = new Map<string, DynamicSymbol[]>();
  for (const symbol of symbols) {
    // A program's copy of a variable defines nothing until a library has filled it.
    if (!symbol.isDefined || symbol.isRequired) continue;
    cached(definitions, symbol.name, () => []).push(symbol);
  }
  return { ...versions, path, definitions, required: symbols.filter(({ isRequired }) => isRequired) };
}

function describe(symbols: DynamicSymbol[]): string {
  const names = symbols.map(({ name, version }) => (version ? `${name}@${version}` : name)).sort();
  return `the symbol${names.length > 1 ? 's' : ''} ${listed(names, mostNamesShown)}`;
}

/** Resolves symbols among the files of a tree. It holds each table that it has read. */
class Resolver {
  private readonly tables = new Map<string, Table>();
  /** For each file whose symbols were all found, the files that had them. Many programs share one library. */
  private readonly suppliers = new Map<string, Table[]>();

  constructor(private readonly libraries: Libraries) {}

  /** The symbols that a file requires, or some of them, which none of these files defines. */
  missing(path: string, among: string[], wanted = this.table(path).required): DynamicSymbol[] {
    if (wanted.length === 0 || this.suppliers.get(path)?.every((supplier) => among.includes(supplier.path))) return [];
    const others = among.filter((other) => other !== path).map((other) => this.table(other));
    const used = new Set<Table>();
    const missing = wanted.filter((symbol) => {
      const place = others.findIndex((other) => this.defines(other, symbol));
      // A few libraries have most of what is asked for, so the last supplier is asked first.
      if (place > 0) others.unshift(...others.splice(place, 1));
      if (place >= 0 && others[0]) used.add(others[0]);
      return place < 0;
    });
    if (missing.length === 0 && wanted === this.table(path).required) this.suppliers.set(path, [...used]);
    return missing;
  }

  /** A library that has no versions at all passes for any. */
  missingVersions(path: string, { byName }: Loaded): Symbols['neededVersions'] {
    return this.table(path).neededVersions.filter(({ library, version }) => {
      const found = byName.get(library);
      const defined = found === undefined ? [] : this.table(found).definedVersions;
      return defined.length > 0 && !defined.includes(version);
    });
  }

  /**
   * Only glibc's loader compares versions. The others would bind another version of the function, whose arguments may
   * differ, so that is refused too. musl's does not see a hidden version at all.
   */
  private defines({ definitions }: Table, { name, version }: DynamicSymbol): boolean {
    const found = definitions.get(name);
    if (!found || (this.libraries.isMusl && found.every(({ isHidden }) => isHidden))) return false;
    return found.some((each) => !version || !each.version || each.version === version);
  }

  private table(path: string): Table {
    return cached(this.tables, path, () => tableOf(path, this.libraries.symbolsAt(path)));
  }
}

const remedy =
  'It may have been linked with another build of a library: build it with this project, or add the version that it was made for.';
const hostRemedy =
  'If it is a plug-in, add the program that opens it, and link that program with -rdynamic, so that it exports its symbols.';
const orLetThrough = 'If it never runs so, list it under "rootfs: { unchecked: … }".';

/**
 * What keeps each of these files from loading, as the end of a sentence about it, though its libraries are there.
 *
 * A program and its libraries must define all that they require. Any other library is opened at run time, and may take
 * symbols from whichever file opens it, so each need only be somewhere in the tree. A built-in package may ship a library
 * whose host is not in the image, as glibc does for a debugger.
 */
export function symbolFaults(
  paths: string[],
  libraries: Libraries,
  isBuiltIn: (path: string) => boolean,
): Map<string, string[]> {
  const resolver = new Resolver(libraries);
  const checked = new Set(paths.filter((path) => libraries.isForTarget(path)));
  const plugIns = new Set(checked);
  const faults = new Map<string, string[]>();
  const recordFaults = (path: string, loaded: Loaded, missing: DynamicSymbol[], where: string): void => {
    const versions = resolver.missingVersions(path, loaded).map(({ library, version }) => `${version} of ${library}`);
    const lacks = [
      ...(missing.length > 0 ? [`${describe(missing)}, which ${where}`] : []),
      ...(versions.length > 0 ? [`the version ${versions.join(' and ')}, which the image's copy lacks`] : []),
    ];
    const orHost = plugIns.has(path) ? ` ${hostRemedy}` : '';
    if (lacks.length > 0) faults.set(path, [`needs ${lacks.join(', and ')}. ${remedy}${orHost} ${orLetThrough}`]);
  };

  for (const program of checked) {
    if (!libraries.elfAt(program)?.interpreter) continue;
    plugIns.delete(program);
    const loaded = libraries.loadedWith(program);
    if (!loaded) continue;
    const names = libraries.elfAt(program)?.needed.join(', ');
    for (const path of loaded.paths.filter((each) => checked.has(each) && !faults.has(each))) {
      plugIns.delete(path);
      const where =
        path === program ? `none of its libraries has (${names})` : `nothing defines when ${program} loads it`;
      recordFaults(path, loaded, resolver.missing(path, loaded.paths), where);
    }
  }

  let everything: string[] | undefined;
  for (const path of plugIns) {
    const loaded = libraries.loadedWith(path);
    if (!loaded) continue;
    const left = resolver.missing(path, loaded.paths).filter(({ version }) => version || !isBuiltIn(path));
    if (left.length > 0) everything ??= [...libraries.index.keys()].filter((each) => libraries.isForTarget(each));
    recordFaults(
      path,
      loaded,
      resolver.missing(path, everything ?? [], left),
      'no program or library of the image has',
    );
  }
  return faults;
}
