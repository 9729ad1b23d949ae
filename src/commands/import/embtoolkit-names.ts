import { orFail } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import { integer, name, text } from '../../base/yaml/scalars.js';
import { dictionary, type Entry, optional, record, required, type ValueOf } from '../../base/yaml/shape.js';
import { readAs } from '../../base/yaml/yaml-file.js';

const successorShape = record({
  recipe: required(name, 'The recipe that takes its place.'),
  on: optional(name, "A switch of the recipe's to turn on."),
});

const settingsShape = record({
  title: required(text, "The package's name in messages."),
  prefix: required(text, "What EmbToolkit put before the package's own symbols."),
  renamed: required(dictionary(text, text), "Today's names of old symbols. Spaces separate the parts of a split one."),
  barred: required(dictionary(text, text), 'By the reason: a regular expression for the symbols that cannot be kept.'),
});

export type OldSettings = Entry<ValueOf<typeof settingsShape>>;

const namesShape = record({
  format: required(integer(1, 1), 'The version of this file format.'),
  packages: required(dictionary(text, successorShape), 'By a regular expression for the symbol.'),
  needless: required(text, 'A regular expression for the symbols that need no package.'),
  settings: required(dictionary(name, settingsShape), 'The packages whose own Kconfig settings are carried over.'),
});

export interface EmbToolkitNames {
  /** What a symbol, without its `HAVE_`, has become. Most are a recipe's name already. */
  successor(symbol: string): ValueOf<typeof successorShape>;
  needless: RegExp;
  settings: OldSettings[];
}

export function readEmbToolkitNames(): EmbToolkitNames {
  const names = orFail((problems) => readAs(namesShape, shipped('recipes/import/embtoolkit.yaml'), problems));
  const rows = names.packages.map((row) => ({ pattern: new RegExp(`^(${row.name})$`), value: row.value }));
  return {
    successor: (symbol) => rows.find(({ pattern }) => pattern.test(symbol))?.value ?? { recipe: symbol },
    needless: new RegExp(`^HAVE_(${names.needless})$`),
    settings: names.settings,
  };
}
