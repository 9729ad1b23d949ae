import { manifestShape } from '../../../load/manifest/manifest.js';
import type { ListedPackage } from '../../../load/project/listing.js';
import type { Change, Draft } from '../draft.js';
import type { Edit } from '../../../load/manifest/yaml-edit.js';
import type { Value } from '../../../base/yaml/write-values.js';

export type Offer = Omit<ListedPackage, 'file' | 'kind'>;

/** One line of a menu. It says nothing of how it is drawn, or of keys. */
export interface Item {
  label: string;
  /** The present value, or a short description. */
  detail?: string;
  help: string;
  /** Its key in the manifest, such as `target.cpu`. */
  key?: string;
  /** Further words that a search matches. */
  keywords?: string;
  /** `needed` is a package that is built only because another needs it. */
  mark?: 'on' | 'off' | 'needed' | 'picked' | 'unpicked';
  change?: Change;
  menu?: Menu;
  /** Text that the user types. */
  entry?: { initial: string; change(typed: string): Change };
  /** A package whose own menuconfig this opens. */
  menuconfig?: string;
  /** The package that it switches. */
  offer?: Offer;
  /** Whether it only repeats the switch of the item that opens its menu. */
  repeatsOwner?: boolean;
}

export interface Menu {
  title: string;
  items(draft: Draft): Item[];
  /** Whether its items are the values of one setting. */
  isValues?: boolean;
}

/** One key of the manifest. */
export interface Setting<T> {
  label: string;
  path: string[];
  /** The default is the key's description in the schema. */
  help?: string;
  /** Its value in effect, whether written or a default. */
  read(draft: Draft): T;
  /** Edits that must come first, such as writing out a default list. */
  first?: Edit[];
}

export interface Choice {
  name: string;
  detail?: string;
  /** What to write, if not the name. */
  value?: Value;
  /** Further edits to try when the choice alone would not be valid. */
  otherwise?: Edit[][];
}

interface Described {
  description?: string;
  properties?: Record<string, Described>;
}

export function helpAt(...path: string[]): string {
  const root: Described = manifestShape.schema;
  return path.reduce<Described | undefined>((schema, key) => schema?.properties?.[key], root)?.description ?? '';
}

const helpOf = ({ help, path }: Setting<unknown>): string => help ?? helpAt(...path);

function headOf(setting: Setting<unknown>): Item {
  return { label: setting.label, help: helpOf(setting), key: setting.path.join('.') };
}

function assign<T>(setting: Setting<T>, wanted: T, value: Value, otherwise: Edit[][] = []): Change {
  const { path, first = [] } = setting;
  return {
    setting: path,
    holds: (draft) => String(setting.read(draft)) === String(wanted),
    ways: [[], ...otherwise].map((more) => [...first, { path, value }, ...more]),
  };
}

export function switchItem(draft: Draft, setting: Setting<boolean>): Item {
  const on = setting.read(draft);
  return { ...headOf(setting), mark: on ? 'on' : 'off', change: assign(setting, !on, !on) };
}

export function choiceItem(draft: Draft, setting: Setting<string>, choices: readonly (string | Choice)[]): Item {
  const [{ label }, help] = [setting, helpOf(setting)];
  const items = (now: Draft): Item[] =>
    choices
      .map((choice): Choice => (typeof choice === 'string' ? { name: choice } : choice))
      .map(({ name, detail, value = name, otherwise }) => ({
        ...{ label: name, detail, help },
        mark: setting.read(now) === name ? 'picked' : 'unpicked',
        change: assign(setting, name, value, otherwise),
      }));
  return { ...headOf(setting), detail: setting.read(draft), menu: { title: label, isValues: true, items } };
}

/** Any number of some names. */
export function namesItem(draft: Draft, setting: Setting<string[]>, names: readonly string[]): Item {
  const [{ label, path }, help] = [setting, helpOf(setting)];
  const items = (now: Draft): Item[] =>
    names.map((name) => {
      const present = setting.read(now);
      const on = present.includes(name);
      const written = now.writtenNames(...path) ?? present;
      const value = on ? written.filter((each) => each.toLowerCase() !== name) : [...written, name];
      const holds = (other: Draft): boolean => {
        const result = setting.read(other);
        return result.includes(name) !== on && value.every((each) => result.includes(each.toLowerCase()));
      };
      const change = { setting: [...path, name], holds, ways: [[{ path, value }]] };
      return { label: name, help, mark: on ? 'on' : 'off', change };
    });
  const detail = setting.read(draft).join(', ') || 'none';
  return { ...headOf(setting), detail, menu: { title: label, isValues: true, items } };
}

/** Typing nothing removes the key, which leaves its default. `convert` makes the value to write. */
export function textItem(draft: Draft, setting: Setting<string>, convert = (typed: string): Value => typed): Item {
  const { path, first = [] } = setting;
  const change = (typed: string): Change =>
    typed === ''
      ? { setting: path, holds: (other) => !other.written(...path), ways: [[...first, { path }]] }
      : assign(setting, typed, convert(typed));
  const initial = setting.read(draft);
  return { ...headOf(setting), detail: initial, entry: { initial, change } };
}

const spaced = (line: string): string => line.trim().replace(/,?\s+/g, ' ');

/** The words of a line. Those that one of the `present` items has together, such as `-include a.h`, stay that item. */
function itemsIn(line: string, present: string[]): string[] {
  const longestFirst = present.toSorted((a, b) => b.length - a.length);
  const items: string[] = [];
  for (let rest = `${line} `; rest !== '';) {
    const whole = longestFirst.find((each) => rest.startsWith(`${spaced(each)} `));
    const item = whole ?? rest.slice(0, rest.indexOf(' '));
    items.push(item);
    rest = rest.slice(spaced(item).length + 1);
  }
  return items;
}

/** Words that spaces separate, written as a list. */
export function wordsItem(draft: Draft, label: string, path: string[]): Item {
  const present = (draft.writtenHere(...path)?.kind === 'list' && draft.writtenNames(...path)) || [];
  const read = (now: Draft): string => spaced(now.writtenNames(...path)?.join(' ') ?? '');
  const { entry, ...item } = textItem(draft, { label, path, read }, (typed) => itemsIn(typed, present));
  return { ...item, entry: entry && { ...entry, change: (typed) => entry.change(spaced(typed)) } };
}

/** Adds or removes a key with all that is under it. `false` drops a name that `extends` brought. */
export function presence(path: string[], on: boolean, has: (draft: Draft) => boolean, first: Edit[] = []): Change {
  const edits: Edit[] = on ? [{ path, value: null }] : [{ path }, ...(path.length > 1 ? [{ path, value: false }] : [])];
  return { setting: path, holds: (draft) => has(draft) === on, ways: edits.map((edit) => [...first, edit]) };
}

export function submenu(menu: Menu, detail: string, help: string): Item {
  return { label: menu.title, detail, help, menu };
}
