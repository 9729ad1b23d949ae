// Which modules Go reads, and which versions it takes: https://go.dev/ref/mod#minimal-version-selection.
import { type GoMod, idOf, type Module } from './go-mod.js';
import { compareVersions } from './semver.js';

export interface Graph {
  /** The modules whose go.mod Go may read, before replacements. */
  read: Module[];
  /** The newest version of each of them. */
  selected: Module[];
  /** False if some go.mod could not be fetched, so the graph may be incomplete. */
  isWhole: boolean;
}

/** Go prunes the graph below a module that lists all its dependencies, unless an older module also leads to it. */
export async function moduleGraph(
  main: GoMod,
  goModOf: (module: Module) => Promise<GoMod | undefined>,
): Promise<Graph> {
  const [read, followed] = [new Map<string, Module>(), new Set<string>()];
  let isWhole = true;
  const visit = async (module: Module, inFull: boolean): Promise<void> => {
    const id = idOf(module);
    if (main.excluded.has(id)) return;
    read.set(id, module);
    const goMod = await goModOf(module);
    if (!goMod) isWhole = false;
    if (!goMod || (goMod.listsAll && !inFull) || followed.has(id)) return;
    followed.add(id);
    await Promise.all(goMod.required.map((each) => visit(each, true)));
  };
  await Promise.all(main.required.map((each) => visit(each, !main.listsAll)));
  const oldestFirst = [...read.values()].sort((a, b) => compareVersions(a.version, b.version));
  const selected = new Map(oldestFirst.map((module) => [module.name, module]));
  selected.delete(main.name ?? '');
  return { read: oldestFirst, selected: [...selected.values()], isWhole };
}
