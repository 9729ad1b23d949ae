import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { readMember } from '../dist/formats/tar/member.js';
import { runPlan } from '../dist/run/build.js';
import { withBuildContext } from '../dist/run/build-context.js';
import { parseSymbols } from '../dist/formats/kconfig-file.js';
import type { KconfigTable } from '../dist/commands/import/kconfig-table.js';
import { loadProject } from '../dist/load/project/load.js';
import type { Package, Project } from '../dist/load/project/project.js';
import type { RecipePart } from '../dist/load/recipe/recipe.js';
import { withoutToolchain } from '../dist/commands/configure/menuconfig-stage.js';
import { recipeStage } from '../dist/plan/package/recipe-stage.js';

const keepConfiguration =
  'cp .config "$DESTDIR/config"; find . -name "Config.*" -type f | sort | xargs cat >"$DESTDIR/menus"';

/** Only prepares and configures a Kconfig package, which needs no toolchain. Gives its .config and its menus. */
export function configureAlone(project: Project, name: string): Promise<{ config: string; menus: string }> {
  const item = withoutToolchain(project, project.packages.get(name) as Package);
  const { 'after-prepare': prepare, configure } = item.recipe.steps ?? {};
  const recipe: RecipePart = {
    ...item.recipe,
    steps: { 'after-prepare': prepare, configure, install: [{ kind: 'text', text: keepConfiguration }] },
  };
  const stage = recipeStage(project, { ...item, name: `${name}-configuration`, recipe });
  return withBuildContext(project, {}, async (context) => {
    const archive = await (await runPlan({ stages: [stage] }, context)).file(stage.name);
    const read = (member: string): Promise<string> => text(readMember(archive, member, stage.name));
    return { config: await read('config'), menus: await read('menus') };
  });
}

export async function makeTable(name: string): Promise<KconfigTable> {
  const manifest = '{ target: { cpu: cortex-a9 }, toolchain: { compiler: gcc, libc: uclibc }, packages: [busybox] }';
  const project = loadProject('tables.yaml', manifest);
  const { version = '', recipe } = project.packages.get(name) as Package;
  const { config, menus } = await configureAlone(project, name);
  const bare = (symbol: string): string => (name === 'busybox' ? symbol.replace(/^CONFIG_/, '') : symbol);
  const actual = new Map([...parseSymbols(config)].map(([symbol, value]) => [bare(symbol), value]));
  const entries = menus.split(/^(?=\s*(?:menu)?config |\s*choice\b)/m).flatMap((entry) => {
    const symbol = /^\s*(?:menu)?config (\w+)\s*$/m.exec(entry)?.[1];
    return symbol ? [{ symbol, defaultsOn: /^\s*default y/m.test(entry) }] : [];
  });
  const inactive = entries.filter(({ symbol }) => (actual.get(symbol) ?? 'n') === 'n');
  const joined = (symbols: string[]): string => [...new Set(symbols)].sort().join(' ');
  const inFragments = (recipe.fragments ?? []).flatMap(({ value }) => [
    ...parseSymbols(readFileSync(value, 'utf8')).keys(),
  ]);
  return {
    format: 1,
    version,
    pinned: joined([...inFragments, ...(recipe.config ?? []).map((entry) => entry.name)].map(bare)),
    on: joined([...actual.keys()].filter((symbol) => actual.get(symbol) === 'y')),
    dormant: joined(inactive.filter(({ defaultsOn }) => defaultsOn).map(({ symbol }) => symbol)),
    off: joined(inactive.filter(({ defaultsOn }) => !defaultsOn).map(({ symbol }) => symbol)),
    values: Object.fromEntries([...actual].filter(([, value]) => value !== 'y' && value !== 'n')),
  };
}
