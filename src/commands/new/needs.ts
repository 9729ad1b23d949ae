import { posix } from 'node:path';
import type { Need, Providers } from '../../load/catalogue/provides.js';
import type { CommonRules, BuildSystemRules } from './detection-rules.js';
import type { Tree } from '../../formats/text-tree.js';
import { stemOf } from './build-system.js';
import { findAll } from './findings.js';

/** What a source needs, in the catalogue's names. */
export interface Needs {
  /** For each key of the recipe: its items, each with what asked for it. */
  met: Record<'depends' | 'host-depends' | 'tools', Map<string, string>>;
  /** Dependencies that nothing in the catalogue provides. */
  lacking: string[];
  /** Dependencies that the source is known to build without. */
  optional: string[];
}

export const noNeeds = (): Needs => ({
  met: { depends: new Map(), 'host-depends': new Map(), tools: new Map() },
  lacking: [],
  optional: [],
});

/** The headers that a C file includes unconditionally. An include guard does not count as a condition. */
export function plainIncludes(code: string): string[] {
  const bare = code.replace(/\/\*.*?\*\//gs, '');
  const lines = [...bare.matchAll(/^[ \t]*#[ \t]*(\w+)[ \t]*(.*)/gm)].map(([, word = '', rest = '']) => ({
    word,
    rest,
  }));
  const [first, second] = lines;
  const guarded = first?.word === 'ifndef' && second?.word === 'define' && second.rest.startsWith(first.rest.trim());
  let depth = guarded ? -1 : 0;
  return lines.flatMap(({ word, rest }) => {
    if (word.startsWith('if')) depth++;
    else if (word === 'endif') depth = Math.max(depth - 1, 0);
    return word === 'include' && depth === 0 ? (/^[<"]([^>"]+)[>"]/.exec(rest)?.[1] ?? []) : [];
  });
}

/** What the build files ask for, and what the code includes. `own` is the package's name. */
export function needsOfTree(
  tree: Tree,
  { system, common }: { system?: BuildSystemRules; common: CommonRules },
  providers: Providers,
  own: string,
): Needs {
  const files: Tree = new Map([...tree].filter(([path]) => !common.aside.test(path)));
  const inTree = new Set([...tree.keys()].map((path) => posix.basename(path)));
  const asked = (system?.asks ?? []).flatMap(({ name: kind, value: searches }) =>
    findAll(files, searches).flatMap(({ value }) =>
      (value.replace(/\$[({]?\w+/g, '').match(/(?<![\w.+-])[a-z][\w.+/-]*/gi) ?? []).map(
        (name) => ({ kind, name }) as Need,
      ),
    ),
  );
  const included = [...files]
    .flatMap(([path, text]) => (common.code.test(path) ? plainIncludes(text) : []))
    .filter((name) => !inTree.has(posix.basename(name)));
  const ownLibraries = findAll(files, system?.makes).map(({ value }) => value);
  const needs = noNeeds();
  for (const need of [...asked, ...[...new Set(included)].map((name): Need => ({ kind: 'headers', name }))]) {
    if (common.given.test(need.name) || (need.kind === 'libraries' && ownLibraries.includes(need.name))) continue;
    const found = providers.packageWith(need);
    const [group] = ['programs', 'project'].includes(need.kind) ? providers.groupsWith(need.name.toLowerCase()) : [];
    const meet = (key: keyof Needs['met'], name: string): unknown =>
      needs.met[key].has(name) || needs.met[key].set(name, need.name);
    if (found?.name === own) continue;
    if (group && (need.kind === 'programs' || !found)) meet('tools', group);
    else if (found && (found.sure || need.kind !== 'headers'))
      meet(need.kind === 'programs' ? 'host-depends' : 'depends', found.name);
    // Most headers and programs that nothing lists are the C library's or the host image's.
    else if (need.kind !== 'headers' && need.kind !== 'programs') needs.lacking.push(need.name);
  }
  return needs;
}

/** What the recipe does without. A library stays on when only its programs, which tests may use, are left out. */
export function absentIn({ met, lacking, optional }: Needs): string[] {
  const linked = [...met.depends].flat().map(stemOf);
  return [...lacking, ...optional].filter((name) => !linked.includes(stemOf(name)));
}
