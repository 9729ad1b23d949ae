// go.mod and go.sum, as in https://go.dev/ref/mod.
import { readFile } from 'node:fs/promises';
import type { Tree } from '../archives/text-tree.js';
import { zipMembers } from '../archives/zip.js';
import type { Hash } from '../sources/downloads.js';
import { byCodeUnit, digestOf } from '../system/digest.js';
import { proxiesFor } from './go-proxy.js';
import { type Lock, type LockedFile, LockFault, type LockFormat, upFrom } from './lock-format.js';

interface Module {
  name: string;
  version: string;
  line: number;
}

interface Sum extends Module {
  kind: 'mod' | 'zip';
  hex: string;
}

/** The "h1" of go.sum: the hash of a list of each file's hash and name. */
function listHash(files: { path: string; read(): Buffer }[]): string {
  const inOrder = files.toSorted((a, b) => Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)));
  return digestOf(inOrder.map((file) => `${digestOf(file.read())}  ${file.path}\n`).join(''));
}

const h1 = (filesOf: (bytes: Buffer) => Parameters<typeof listHash>[0]): Hash => ({
  name: 'h1',
  of: async (file) => listHash(filesOf(await readFile(file))),
  show: (hex) => `h1:${Buffer.from(hex, 'hex').toString('base64')}`,
});

const hashes = { mod: h1((bytes) => [{ path: 'go.mod', read: (): Buffer => bytes }]), zip: h1(zipMembers) };

/** Each directive of a go.mod, with those of a block one by one. */
function directivesOf(text: string): { words: string[]; line: number }[] {
  let block: string[] = [];
  return text.split('\n').flatMap((each, index) => {
    const tokens = each.match(/\/\/.*|"[^"]*"|`[^`]*`|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const words = tokens.filter((word) => !word.startsWith('//')).map((word) => word.replace(/^["`]|["`]$/g, ''));
    if (words.at(-1) === '(') block = words.slice(0, 1);
    else if (words.at(-1) === ')') block = [];
    else if (words.length > 0) return [{ words: [...block, ...words], line: index + 1 }];
    return [];
  });
}

/** The modules that go.mod requires, after its replacements. One that a folder replaces is part of the source. */
function requirementsOf(text: string): { required: Module[]; listsAll: boolean } {
  const directives = directivesOf(text);
  const all = (verb: string): typeof directives => directives.filter(({ words }) => words[0] === verb);
  const replacements = new Map(
    all('replace').map(({ words }) => {
      const arrow = words.indexOf('=>');
      return [words.slice(1, arrow).join(' '), words.slice(arrow + 1)];
    }),
  );
  const required = all('require').flatMap(({ words: [, asked = '', wanted = ''], line }) => {
    const [name = '', version] = replacements.get(`${asked} ${wanted}`) ?? replacements.get(asked) ?? [asked, wanted];
    return version ? [{ name, version, line }] : [];
  });
  // Before Go 1.17, go.mod leaves out what its dependencies require.
  return { required, listsAll: Number(all('go')[0]?.words[1]?.match(/^1\.(\d+)/)?.[1]) >= 17 };
}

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

/** A proxy may keep its files where letter case does not count. */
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

function read(source: Tree, folder: string): Lock {
  const top = upFrom(folder).find((each) => source.has(`${each}go.mod`));
  if (top === undefined) throw new LockFault('has no go.mod. Set "source-dir" to its folder, or run "go mod init".');
  const path = `${top}go.sum`;
  const { required, listsAll } = requirementsOf(source.get(`${top}go.mod`) ?? '');
  const isVendored = source.has(`${top}vendor/modules.txt`);
  const sums = sumsOf(source.get(path) ?? '', path);
  const idOf = ({ name, version }: Module): string => `${name} ${version}`;

  const summed = new Set(sums.filter(({ kind }) => kind === 'mod').map(idOf));
  const lacking = isVendored ? undefined : required.find((each) => !summed.has(idOf(each)));
  if (lacking) {
    const state = source.has(path) ? 'go.sum is stale: it has no hash' : 'go.sum is missing, so there is no hash';
    const message = `${state} of ${idOf(lacking)}. Run "go mod tidy", and commit go.sum.`;
    throw new LockFault(message, `${top}go.mod`, lacking.line);
  }
  const ids = new Set(required.map(idOf));
  const needed = sums.filter((sum) => sum.kind === 'mod' || !listsAll || ids.has(idOf(sum)));
  const used = isVendored && listsAll ? required : needed.filter(({ kind }) => kind === 'zip');
  return {
    path,
    dependencies: used
      .map(({ name, version }) => ({ name, version, purl: `pkg:golang/${name}@${encodeURIComponent(version)}` }))
      .sort((a, b) => byCodeUnit(a.purl, b.purl)),
    files: isVendored ? [] : needed.map(fileOf),
    texts: {},
  };
}

export const goModules: LockFormat = {
  reads: /(^|\/)go\.(mod|sum)$/,
  read,
  advice: 'Check GOPROXY, or run "go mod tidy" and "go mod vendor" in the source.',
};
