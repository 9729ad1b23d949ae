import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { byCodeUnit } from '../../base/system/digest.js';
import { kernelPackage } from '../../load/manifest/kernel.js';
import type { Package } from '../../load/project/project.js';
import { decodeText } from '../../base/yaml/text-file.js';
import type { Draft } from './draft.js';
import { parseSymbols, type Symbols } from '../../formats/kconfig-file.js';
import type { Edit } from '../../load/manifest/yaml-edit.js';
import { pathBetween } from '../../base/yaml/paths.js';
import { localPath } from '../../base/yaml/scalars.js';
import { itemsOf } from '../../base/yaml/one-line-lists.js';
import { list, namesAsMap } from '../../base/yaml/shape.js';
import type { Node } from '../../base/yaml/document.js';
import { listMergesIn } from '../../base/yaml/list-merges.js';
import { parseYaml } from '../../base/yaml/yaml-file.js';

const header = '# Saved by "embtk-docker configure". It rewrites this file, and keeps only the settings.\n';

/** A package with steps of its own, such as uClibc-ng, shows that it uses Kconfig by having a fragment. */
export function hasMenuconfig({ recipe }: Package): boolean {
  return recipe.build?.value === 'kconfig' || Boolean(recipe.fragments?.length);
}

const symbolsIn = (file: string): Symbols => parseSymbols(decodeText(readFileSync(file), file));

/** The fragment that an earlier menuconfig saved for this manifest, if it is still the last, or else a new name. */
function fragmentFile(manifest: string, { name, recipe }: Package): string {
  const last = recipe.fragments?.at(-1);
  if (last?.at.file === manifest && decodeText(readFileSync(last.value), last.value).startsWith(header))
    return last.value;
  for (let count = 1; ; count++) {
    const file = join(dirname(manifest), `${name}${count > 1 ? `-${count}` : ''}.config`);
    if (!existsSync(file)) return file;
  }
}

/** Adds to the manifest's own list, and keeps what that inherits. */
function listing(draft: Draft, path: string[], fragment: string): Edit {
  const { file } = draft.project;
  const own = path.reduce<Node | undefined>(
    (node, key) => node && namesAsMap(node, []).entries.get(key)?.value,
    parseYaml(draft.text, file, []),
  );
  const [listMerge] = own ? listMergesIn(own) : [];
  const earlier = (own ? itemsOf(listMerge?.value ?? own) : []).flatMap((node) => {
    const files = list(localPath('file')).read(node, []) ?? [];
    if (node.kind === 'scalar' && files.length === 1) return node.text;
    return files.map(({ value }) => pathBetween(dirname(file), value));
  });
  const value = [...earlier, `./${basename(fragment)}`];
  if (listMerge) return { path: [...path, listMerge.way], value };
  const written = draft.written(...path);
  const inherits = written !== undefined && itemsOf(written).some(({ at }) => at.file !== file);
  return { path, value: inherits ? { add: value } : value };
}

export interface SavedMenuconfig {
  file: string;
  text: string;
  /** How many of the symbols that are still in the menus changed. */
  changed: number;
  /** What makes the manifest use the fragment. */
  edits: Edit[];
}

/** The fragment that turns a package's configuration into the one that menuconfig left. */
export function savedMenuconfig(draft: Draft, item: Package, before: Symbols, after: Symbols): SavedMenuconfig {
  const { fragments = [], config = [], env = [] } = item.recipe;
  const file = fragmentFile(draft.project.file, item);
  const isListed = fragments.some(({ value }) => value === file);
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => (before.get(name) ?? 'n') !== (after.get(name) ?? 'n'),
  );

  // A symbol that has disappeared from the menus is written only if it must override another fragment.
  const others = new Set(fragments.flatMap(({ value }) => (value === file ? [] : [...symbolsIn(value).keys()])));
  const lines = [...new Set([...(isListed ? symbolsIn(file).keys() : []), ...changed])]
    .filter((name) => after.has(name) || others.has(name))
    .sort(byCodeUnit)
    .map((name) => ((after.get(name) ?? 'n') === 'n' ? `# ${name} is not set\n` : `${name}=${after.get(name)}\n`));

  const section = draft.written('bootloader', item.name) ? 'bootloader' : 'packages';
  const entry = item.name === kernelPackage ? ['kernel'] : [section, item.name];
  const prefix = env.find(({ name }) => name === 'KCONFIG_PREFIX')?.value.value ?? '';
  // `config` is merged after the fragments, so a symbol that it sets has to change there.
  const overruled = config.flatMap(({ name }): Edit[] => {
    const symbol = name.startsWith(prefix) ? name : prefix + name;
    return changed.includes(symbol) ? [{ path: [...entry, 'config', name], value: after.get(symbol) ?? 'n' }] : [];
  });
  const edits = [...(isListed ? [] : [listing(draft, [...entry, 'fragments'], file)]), ...overruled];
  return { file, text: header + lines.join(''), changed: changed.filter((name) => after.has(name)).length, edits };
}
