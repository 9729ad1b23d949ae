import type { RecipePart } from '../recipe/recipe.js';
import { quoted } from '../../base/text/nearest.js';
import { quote } from '../../formats/shell-words.js';
import type { Located } from '../../base/yaml/document.js';
import { pathAt } from '../../base/yaml/paths.js';
import { text } from '../../base/yaml/scalars.js';
import { list, located, optional, refine, refuse } from '../../base/yaml/shape.js';
import { readKconfigText } from '../recipe/kconfig-text.js';

/** A configuration that the source has, or the settings of the user's files. */
export type Defconfig = { name: string } | { settings: string[] };

const settingLine = /^(\w+=.*|# \w+ is not set)$/;

const oneDefconfig = refine(text, (typed, at, problems): Defconfig | undefined => {
  if (/^\w[\w./+-]*$/.test(typed)) return { name: typed.replace(/(?<!config)$/, '_defconfig') };
  if (!/^(\.\.?|~|[A-Za-z]:)?[\\/]/.test(typed)) {
    return refuse(problems, at, `${quoted(typed)} is neither a name such as sunxi_defconfig nor a path with "./".`);
  }
  const file = pathAt(at, typed);
  const lines = readKconfigText(file, problems, at)?.split('\n');
  const settings = lines?.flatMap((written, index) => {
    const line = written.trim();
    if (settingLine.test(line)) return [line];
    if (line !== '' && !line.startsWith('#')) {
      refuse(problems, { file, line: index + 1, column: 1 }, `${quoted(line)} is no setting. Write CONFIG_NAME=VALUE.`);
    }
    return [];
  });
  return settings && { settings };
});

const defconfigShape = refine(list(oneDefconfig), (all, at, problems): Defconfig | undefined => {
  if (all.length === 1) return all[0];
  if (all.length > 0 && all.every((each) => 'settings' in each))
    return { settings: all.flatMap((each) => each.settings) };
  return refuse(
    problems,
    at,
    '"defconfig" is one name, or files. To add files to a name, list them under "fragments".',
  );
});

export const defconfigField = optional(
  located(defconfigShape),
  'The configuration to start from: the name of one in the source, or your own files, which start with "./".',
);

/** The keys that make `build: kconfig` start from this configuration. */
export function defconfigPart({ value, at }: Located<Defconfig>): RecipePart {
  const variable = (name: string, text: string): RecipePart['env'] => [{ name, at, value: { value: text, at } }];
  if ('name' in value) return { env: variable('KCONFIG_DEFCONFIG', value.name) };
  // Keeps only the last setting of each symbol, since Kconfig warns of repeats. It keeps its position, which matters in
  // a choice.
  const latest = new Map<string | undefined, string>();
  for (const line of value.settings) {
    const symbol = /\w+/.exec(line)?.[0];
    latest.delete(symbol);
    latest.set(symbol, `${line}\n`);
  }
  const text = `printf %s ${quote([...latest.values()].join(''))} >/build/defconfig\n`;
  return { env: variable('KCONFIG_FILE', '/build/defconfig'), steps: { 'before-configure': [{ kind: 'text', text }] } };
}
