// Buildroot's dependencies and selections, in the names of recipes.
import type { Catalogue } from '../../../../load/catalogue/catalogue.js';
import { isRecord, type Value } from '../../../../base/yaml/write-values.js';
import { BuildrootConfig } from '../config.js';
import type { Counterpart } from '../mapping.js';
import type { Evaluated } from './evaluation.js';
import type { Outline } from './outline.js';
import { nameOf } from './remedies.js';
import { fits, type PackageRules, rowFor } from './rules.js';

export const symbolOf = (name: string): string => `BR2_PACKAGE_${name.toUpperCase().replace(/[^A-Z0-9]/g, '_')}`;

/** What to do about a package that has no recipe. */
export type Remedy = (name: string, isForHost: boolean) => string;

/** Debian's names for one of Buildroot's packages. */
export interface InDebian {
  symbol: string;
  /** What the image gets. */
  runtime: string[];
  /** What a package that needs it compiles against. */
  development: string[];
  /** The code generators that such a package runs. */
  generators: string[];
}

/** Two packages that ask for different texts would be in conflict, so options are asked for only if all are switches. */
function switchesIn(rule: Value): Record<string, boolean> | undefined {
  const wanted = isRecord(rule) && isRecord(rule.options ?? null) ? Object.entries(rule.options as object) : [];
  if (wanted.length === 0 || wanted.some(([, value]) => String(value) !== 'true')) return undefined;
  return Object.fromEntries(wanted.map(([name]) => [name, true]));
}

export class Dependencies {
  /** The packages that each one is known to need, to keep selections from closing a circle. */
  private readonly needs = new Map<string, Set<string>>();

  constructor(
    private readonly rules: PackageRules,
    private readonly catalogue: Catalogue,
    private readonly counterparts: Counterpart[],
    /** The packages that are being translated, with the names of their recipes. */
    private readonly translated: Map<Evaluated, string>,
    private readonly remedy: Remedy,
    private readonly fromDebian: InDebian[] = [],
  ) {
    for (const [{ runs }, recipe] of translated) {
      const names = runs[0]!.lines.flatMap(({ key, text }) => (key === 'dependencies' ? text.split(/\s+/) : []));
      this.needs.set(recipe, new Set(names.flatMap((name) => this.translation(name) ?? [])));
    }
  }

  add(outline: Outline): void {
    const { evaluated } = outline.file;
    const named = new Set(outline.words('dependencies'));
    for (const name of named) this.addPackage(outline, name, name);
    for (const recipe of evaluated.host ? [] : this.generatorsOf(named)) outline.add(['host-depends'], recipe);
    for (const symbol of outline.run.selects.filter((each) => !fits(this.rules.needless, each))) {
      const other = [...this.translated].find(([each]) => each.symbol === symbol && /^(?!host-)[^@]+$/.test(each.name));
      const own = this.translated.get(evaluated)!;
      if ([...named].some((name) => symbolOf(name) === symbol)) continue;
      if (other && this.leadsTo(other[1], own)) {
        outline.file.note('', `It selects ${other[1]}, which needs it in turn. List that in the manifest too.`);
      } else if (other) {
        this.needs.get(own)?.add(other[1]);
        outline.add(['depends'], other[1]);
      } else if (this.recipeFor(symbol) || !this.addOption(outline, symbol))
        this.addPackage(outline, nameOf(symbol), '');
    }
  }

  recipeFor(symbol: string): string | undefined {
    return this.counterparts.find(({ symbols, entry }) => symbols.includes(symbol) && entry[0] === 'packages')
      ?.entry[1];
  }

  /** A library such as protobuf brings its compiler for the container, and in Buildroot its users see that too. */
  private generatorsOf(named: Set<string>): string[] {
    const direct = [...named].flatMap((name) => this.translation(name) ?? []);
    return [...this.translated].flatMap(([{ name, host }, recipe]) => {
      const generator = host ? undefined : this.translation(`host-${name}`);
      const isBrought = generator && this.needs.get(recipe)?.has(generator);
      return isBrought && direct.some((each) => this.leadsTo(each, recipe)) ? generator : [];
    });
  }

  private translation(name: string): string | undefined {
    return [...this.translated].find(([each]) => each.name === name)?.[1];
  }

  private leadsTo(start: string, goal: string): boolean {
    const reached = new Set([start]);
    for (const each of reached) for (const next of this.needs.get(each) ?? []) reached.add(next);
    return reached.has(goal);
  }

  /** False if Debian's packages do not stand for this one. */
  private addDebians(outline: Outline, name: string, isForHost: boolean): boolean {
    const found = this.fromDebian.find(({ symbol }) => symbol === symbolOf(name));
    if (!found || outline.file.evaluated.host || (isForHost && found.generators.length === 0)) return false;
    for (const each of isForHost ? [] : found.development) outline.add(['depends'], `debian:${each}`);
    for (const each of found.generators) outline.add(['build-depends'], `debian:${each}`);
    return true;
  }

  private addPackage(outline: Outline, name: string, from: string): void {
    const own = name.replace(/^host-/, '');
    const key = own === name || outline.file.evaluated.host ? 'depends' : 'host-depends';
    if (this.addDebians(outline, own, own !== name)) return;
    const rule = this.translation(name) ? undefined : rowFor(this.rules.dependencies, name);
    const recipe = this.translation(name) ?? this.recipeFor(symbolOf(own)) ?? (this.catalogue.recipes.has(own) && own);
    if (rule?.advice) outline.lose(from, `It needs ${name}. ${rule.advice}`);
    else if (rule) for (const [each, value] of Object.entries(rule)) outline.add([each], value);
    else if (recipe) outline.add([key], own === name ? this.asInBuildroot(recipe, symbolOf(own)) : recipe);
    else {
      // "check" then names it too, in just the cases that need it.
      outline.add([key], own);
      if (Object.keys(outline.run.when).some((each) => each.startsWith('BR2_'))) return;
      const verb = from ? 'needs' : 'selects';
      outline.file.note(from, `It ${verb} ${name}, which has no recipe. ${this.remedy(own, own !== name)}`);
    }
  }

  /** A recipe, with the switches for what Buildroot's package always has, such as Python's ctypes. */
  private asInBuildroot(recipe: string, symbol: string): Value {
    const { keys = [] } = this.counterparts.find(({ entry }) => entry[0] === 'packages' && entry[1] === recipe) ?? {};
    const options = switchesIn(keys.find(({ name }) => name === symbol)?.value ?? null);
    return options ? { [recipe]: { options } } : recipe;
  }

  /** Asks another recipe for the option that a symbol stands for. False if the symbol is no part of a known package. */
  private addOption(outline: Outline, symbol: string): boolean {
    const { selects, parts, when } = outline.run;
    const isPart = (owner: string): boolean => symbol.startsWith(`${owner}_`);
    const config = new BuildrootConfig(new Map([[symbol, 'y']]), new Map());
    const holds = (condition: string): boolean => config.subjects(condition) !== undefined;
    const note = (recipe: string): void => {
      if (Object.keys(when).length > 0) return;
      outline.file.note('', `Its Config.in selects ${symbol}. Check that ${recipe} is built with that.`);
    };
    for (const { symbols, entry, switches, keys = [], covers = [] } of this.counterparts) {
      const [section, recipe = ''] = entry;
      if (section !== 'packages' || !symbols.some(isPart)) continue;
      if (this.addDebians(outline, recipe, false)) return true;
      const option = switches.get(symbol);
      const rule: Value = option
        ? { options: { [option]: true } }
        : (keys.find(({ name }) => holds(name))?.value ?? null);
      const isCovered = rule === null && covers.some(holds);
      // Without Buildroot's folder, only the other selections tell a part of this package from a package of a like name.
      const isOwn = (each: string): boolean =>
        each !== symbol && symbols.some((own) => `${each}_`.startsWith(`${own}_`));
      if (rule === null && !isCovered && !parts.includes(symbol) && !selects.some(isOwn)) continue;
      const options = switchesIn(rule);
      outline.add(['depends'], options ? { [recipe]: { options } } : recipe);
      if (!options && !isCovered) note(recipe);
      return true;
    }
    // The defaults of a translated recipe are those of this configuration.
    if ([...this.translated.keys()].some(({ symbols }) => symbols[symbol]?.own)) return true;
    const isSomePart = parts.includes(symbol) || selects.some(isPart);
    if (isSomePart) note('its package');
    return isSomePart;
  }
}
