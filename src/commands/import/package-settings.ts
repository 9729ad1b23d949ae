import type { Value } from '../../base/yaml/write-values.js';
import type { Conversion, OldConfig } from './conversion.js';
import type { OldSettings } from './embtoolkit-names.js';
import { readTable } from './kconfig-table.js';

/** Carries over each setting that today's default lacks, as the package's `config`. */
export function carrySettings(old: OldConfig, conversion: Conversion, { name, value }: OldSettings): void {
  const { title, prefix, renamed, barred } = value;
  const settings = old.under(prefix);
  if (settings.size === 0) return;
  if (!conversion.project.packages.has(name)) {
    conversion.losses.push(`${title} is not in the build, so its ${settings.size} settings are left out.`);
    return;
  }
  const table = readTable(name);
  const valued = (names: string, value: string): [string, string][] => names.split(' ').map((each) => [each, value]);
  const defaults = new Map([
    ...valued(table.off, 'n'),
    ...valued(table.dormant, ''),
    ...valued(table.on, 'y'),
    ...Object.entries(table.values),
  ]);
  const obstacle = (symbol: string): string | undefined => {
    const bar = barred.find((each) => new RegExp(each.value).test(symbol));
    if (bar) return bar.name;
    if (!defaults.has(symbol)) return `are not in ${table.version}`;
    return table.pinned.split(' ').includes(symbol) ? "yield to the recipe's own" : undefined;
  };

  const config: Record<string, Value> = {};
  const lost = new Map<string, string[]>();
  const successors = new Map(renamed.map((each) => [each.name, each.value]));
  const wanted = [...settings].flatMap(([oldName, value]) =>
    (successors.get(oldName) ?? oldName).split(' ').map((symbol) => ({ oldName, symbol, value })),
  );
  for (const { oldName, symbol, value } of wanted) {
    if (value === defaults.get(symbol)) continue;
    const why = obstacle(symbol);
    if (why) lost.set(why, [...(lost.get(why) ?? []), value === 'y' ? oldName : `${oldName}=${value}`]);
    else config[symbol] = /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value;
  }
  if (Object.keys(config).length > 0)
    conversion.carry(`The settings of ${title}`, ['packages', name, 'config'], config);
  for (const [why, names] of lost) conversion.lose(`These settings of ${title} ${why}`, names);
  conversion.losses.push(`What is new in ${title} ${table.version} has its default. See "configure MANIFEST ${name}".`);
}
