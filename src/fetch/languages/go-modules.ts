// go.mod and go.sum, as in https://go.dev/ref/mod.
import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Tree } from '../../formats/text-tree.js';
import type { Hash } from '../downloads.js';
import { byCodeUnit, digestOf } from '../../base/system/digest.js';
import { type ArchiveMember, zipMembers } from '../../formats/archive.js';
import { type Graph, moduleGraph } from './go-graph.js';
import { type GoMod, idOf, type Module, parseGoMod, replaced } from './go-mod.js';
import { proxiesFor } from './go-proxy.js';
import type { CompilerRequirement, Dependency, Lock, LockedFile, LockFormat, Obtain } from './lock-format.js';
import { LockFault, pathFrom, upFrom } from './lock-format.js';

interface Sum extends Module {
  kind: 'mod' | 'zip';
  hex: string;
}

type Listed = Pick<ArchiveMember, 'path' | 'read'>;

/** The "h1" of go.sum: the hash of a list of each file's hash and name. */
const h1 = (filesOf: (file: string) => AsyncIterable<Listed> | Listed[]): Hash => ({
  name: 'h1',
  async of(file): Promise<string> {
    const lines: [name: Buffer, line: string][] = [];
    for await (const { path, read } of filesOf(file))
      lines.push([Buffer.from(path), `${digestOf(await read())}  ${path}\n`]);
    lines.sort(([a], [b]) => Buffer.compare(a, b));
    return digestOf(lines.map(([, line]) => line).join(''));
  },
  show: (hex) => `h1:${Buffer.from(hex, 'hex').toString('base64')}`,
});

const hashes = {
  mod: h1((file) => [{ path: 'go.mod', read: (): Promise<Buffer> => readFile(file) }]),
  zip: h1(zipMembers),
};

const sumLine = /^((?:[\w~-][\w.~+-]*\/)*[\w~-][\w.~+-]*)\s+(v[\w.+-]+)(\/go\.mod)?\s+(\w+):(\S+)$/;

function sumsOf(text: string, path: string): Sum[] {
  return text.split('\n').flatMap((each, index): Sum[] => {
    const [, name = '', version = '', ofMod, scheme, hash = ''] = sumLine.exec(each.trim()) ?? [];
    if (!each.trim() || (scheme && scheme !== 'h1')) return [];
    if (!/^[A-Za-z0-9+/]{43}=$/.test(hash)) {
      throw new LockFault(
        'this is not a module, its version and its hash. Remove it, and run "go mod tidy".',
        path,
        index + 1,
      );
    }
    return [
      { name, version, line: index + 1, kind: ofMod ? 'mod' : 'zip', hex: Buffer.from(hash, 'base64').toString('hex') },
    ];
  });
}

/** Escapes capitals as the proxy protocol requires, since a proxy's file system may ignore case. */
const escaped = (text: string): string => text.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);

function fileOf({ name, version, kind, hex, line }: Sum): LockedFile {
  const path = `${escaped(name)}/@v/${escaped(version)}.${kind}`;
  return {
    path,
    title: `${kind === 'mod' ? 'the go.mod of ' : ''}${name} ${version}`,
    line,
    pin: { sha256: hex, file: path.replace('/@v/', '@').replaceAll('/', '_') },
    hash: hashes[kind],
    locate: ({ env }) => proxiesFor(name, path, env),
  };
}

function dependenciesOf(modules: Module[]): Dependency[] {
  const once = new Map(
    modules.map(({ name, version }) => [`pkg:golang/${name}@${encodeURIComponent(version)}`, { name, version }]),
  );
  return [...once].map(([purl, module]) => ({ ...module, purl })).sort((a, b) => byCodeUnit(a.purl, b.purl));
}

/** The first module of go.mod that go.work takes from elsewhere. */
function overrideOf(source: Tree, top: string, main: GoMod): Lock['override'] {
  const folder = upFrom(top).find((each) => source.has(`${each}go.work`));
  if (folder === undefined) return undefined;
  const path = `${folder}go.work`;
  const work = parseGoMod(source.get(path) ?? '');
  const fromTop = (start: string, { name, version }: Module): string =>
    version
      ? `${name} ${version}`
      : posix.relative(`/src/${top}`, posix.resolve('/src', start, name)).replace(/^(?!\.\.(\/|$))/, './');
  if (!work.used.some((each) => fromTop(folder, each) === './')) return undefined;
  const nameIn = ({ name }: Module): string | undefined =>
    parseGoMod(source.get(posix.join(folder, name, 'go.mod')) ?? '').name;
  const used = new Map(work.used.map((each) => [nameIn(each), each]));
  for (const module of main.required) {
    const other = used.get(module.name) ?? replaced(module, work);
    if (other === module || fromTop(folder, other) === fromTop(top, replaced(module, main))) continue;
    const line = `replace ${module.name} => ${fromTop(folder, other)}`;
    const message = `go.work is not used, so ${module.name} would not come from ${other.name}. Add "${line}" to ${top}go.mod.`;
    return { path, line: other.line, message, variable: 'GOWORK' };
  }
  return undefined;
}

const requirementOf = (by: string, { go }: GoMod, path: string, line = go?.line ?? 1): CompilerRequirement[] =>
  go ? [{ by, version: go.version, path, line }] : [];

type Contents = Pick<Lock, 'dependencies' | 'files' | 'compilerRequirements' | 'paths'>;

/** modules.txt has "# MODULE VERSION [=> REPLACEMENT]", then "## NOTES", then each package that is used of it. */
function vendored(text: string, path: string): Contents {
  const [used, compilerRequirements] = [new Array<Module>(), new Array<CompilerRequirement>()];
  let [module, go]: [Module?, string?] = [];
  for (const [index, each] of text.split('\n').entries()) {
    if (each.startsWith('# ')) {
      const [name = '', version = ''] = each.replace(/^# (.*=> )?/, '').split(' ');
      [module, go] = [{ name, version, line: index + 1 }, undefined];
    } else if (each.startsWith('## ')) go = /\bgo (\d[\w.]*)/.exec(each)?.[1];
    else if (each && module) {
      if (module.version) used.push(module);
      if (go) compilerRequirements.push({ by: idOf(module).trim(), version: go, path, line: module.line });
    }
  }
  return {
    dependencies: () => Promise.resolve(dependenciesOf(used)),
    files: () => Promise.resolve([]),
    compilerRequirements: () => Promise.resolve(compilerRequirements),
    paths: [],
  };
}

/** go.sum may hold more than is needed, until someone runs "go mod tidy". So only what go.mod leads to counts. */
function downloaded(source: Tree, top: string, main: GoMod): Contents {
  const [path, sumPath] = [`${top}go.mod`, `${top}go.sum`];
  const all = sumsOf(source.get(sumPath) ?? '', sumPath);
  const sums = new Map(all.map((sum) => [`${idOf(sum)} ${sum.kind}`, sum]));
  const sumsFor = (modules: Module[], kind: Sum['kind']): Sum[] =>
    modules.flatMap((each) => sums.get(`${idOf(replaced(each, main))} ${kind}`) ?? []);

  const lacking = main.required.find((each) => replaced(each, main).version && sumsFor([each], 'mod').length === 0);
  if (lacking) {
    const state = source.has(sumPath) ? 'go.sum is stale: it has no hash' : 'go.sum is missing, so there is no hash';
    const message = `${state} of ${idOf(replaced(lacking, main))}. Run "go mod tidy", and commit go.sum.`;
    throw new LockFault(message, path, lacking.line);
  }
  const goModOf = async (module: Module, obtain: Obtain): Promise<GoMod | undefined> => {
    const [{ name, version }, [sum]] = [replaced(module, main), sumsFor([module], 'mod')];
    // Go reads no go.mod that has no hash.
    if (version && !sum) return parseGoMod('');
    const file = sum && (await obtain(fileOf(sum)));
    const text = version ? file && (await readFile(file, 'utf8')) : source.get(pathFrom(top, `${name}/go.mod`));
    return text === undefined ? undefined : parseGoMod(text);
  };
  const graphOf = (obtain: Obtain): Promise<Graph> => moduleGraph(main, (each) => goModOf(each, obtain));
  const inFolders = main.required.map((each) => replaced(each, main)).filter(({ version }) => !version);
  const zips = async (obtain: Obtain): Promise<Sum[]> => {
    if (main.listsAll) return sumsFor(main.required, 'zip');
    const { selected, isWhole } = await graphOf(obtain);
    return isWhole ? sumsFor(selected, 'zip') : all.filter(({ kind }) => kind === 'zip');
  };
  return {
    dependencies: async (obtain) => dependenciesOf(await zips(obtain)),
    async files(obtain) {
      const { read, isWhole } = await graphOf(obtain);
      const needed = new Set([...(await zips(obtain)), ...sumsFor(read, 'mod')]);
      return [...sums.values()].filter((sum) => needed.has(sum) || (!isWhole && sum.kind === 'mod')).map(fileOf);
    },
    async compilerRequirements(obtain) {
      const compilerRequirements = main.required.map(async (module) => {
        const goMod = await goModOf(module, obtain);
        return goMod ? requirementOf(idOf(module), goMod, path, module.line) : [];
      });
      return (await Promise.all(compilerRequirements)).flat();
    },
    paths: inFolders.map(({ name, line }) => ({ path, line, written: name, leadsTo: pathFrom(top, name) })),
  };
}

function read(source: Tree, folder: string): Lock {
  const top = upFrom(folder).find((each) => source.has(`${each}go.mod`));
  if (top === undefined) throw new LockFault('has no go.mod. Set "source-dir" to its folder, or run "go mod init".');
  const [path, list] = [`${top}go.mod`, `${top}vendor/modules.txt`];
  const main = parseGoMod(source.get(path) ?? '');
  const contents = source.has(list) ? vendored(source.get(list) ?? '', list) : downloaded(source, top, main);
  return {
    ...contents,
    path: `${top}go.sum`,
    compilerRequirements: async (obtain, args) => [
      ...requirementOf(main.name ?? 'the module', main, path),
      ...(await contents.compilerRequirements(obtain, args)),
    ],
    override: overrideOf(source, top, main),
    texts: {},
  };
}

export const goModules: LockFormat = {
  reads: /(^|\/)(go\.(mod|sum|work)|vendor\/modules\.txt)$/,
  read,
  compiler: { key: 'go', title: 'Go' },
  advice: 'Check GOPROXY, or run "go mod tidy" and "go mod vendor" in the source.',
};
