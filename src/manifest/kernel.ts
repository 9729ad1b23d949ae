import { basename } from 'node:path';
import type { Place } from '../errors.js';
import { quoteAll } from '../text/shell-words.js';
import { quoted } from '../text/nearest.js';
import { partFields, type Recipe, type RecipePart } from '../recipe/recipe.js';
import { boolean, localPath, matching, name, text } from '../yaml/scalars.js';
import {
  list,
  located,
  optional,
  record,
  refine,
  refuse,
  type Shape,
  shortOrLong,
  type ValueOf,
} from '../yaml/shape.js';
import { readText } from '../yaml/text-file.js';
import { pathAt } from '../yaml/paths.js';

/** The built-in recipe, and so the stage, that the manifest's `kernel` adds to. */
export const kernelPackage = 'linux';

/** A device tree of the kernel's own, or a file of the user's with its text. An included file is not compiled. */
export interface DeviceTree {
  at: Place;
  name?: string;
  file?: { name: string; text: string };
}

const deviceTree: Shape<DeviceTree> = refine(text, (typed, at, problems): DeviceTree | undefined => {
  const [, own, extension] = /(?:^|[\\/])(\w[\w,.+-]*)\.(dtsi?)$/.exec(typed) ?? [];
  if (own && !/\.dt(si?|b)[\s,;]/.test(typed)) {
    const content = readText(pathAt(at, typed), problems, at);
    if (content === undefined) return undefined;
    return { at, name: extension === 'dts' ? own : undefined, file: { name: `${own}.${extension}`, text: content } };
  }
  if (/^\w[\w,.+-]*(\/\w[\w,.+-]*)*$/.test(typed)) return { at, name: typed.replace(/\.dtb$/, '') };
  return refuse(problems, at, `${quoted(typed)} is neither a name such as arm/vexpress-v2p-ca9 nor a .dts file.`);
});

const kernelKeys = record({
  defconfig: optional(located(matching(/^\w[\w./+-]*$/, 'a name such as vexpress_defconfig')), 'One of the source.'),
  config: optional(
    shortOrLong(localPath('file'), partFields.config.shape),
    'A whole configuration file, or a map of settings that is merged after the fragments.',
  ),
  fragments: partFields.fragments,
  source: optional(partFields.source.shape, "A vendor's source, in place of the built-in one."),
  version: optional(located(text), 'The version of that source, for reports.'),
  patches: partFields.patches,
  image: optional(located(name), "The kernel's make target and output file. The default on ARM is zImage."),
  dtbs: optional(list(deviceTree), 'Device trees: names under arch/ARCH/boot/dts, or your own .dts and .dtsi files.'),
  modules: optional(
    located(boolean),
    'Whether modules are built and installed. The default follows the configuration.',
  ),
  'make-args': partFields['make-args'],
  'host-depends': partFields['host-depends'],
  tools: partFields.tools,
});

/** Kbuild's own default suits no particular board, so the manifest must choose. */
const withBase: typeof kernelKeys = {
  schema: kernelKeys.schema,
  read(node, problems) {
    const entries = node.kind === 'map' ? node.entries : undefined;
    const hasBase = entries?.has('defconfig') || entries?.get('config')?.value.kind === 'scalar';
    if (!hasBase) refuse(problems, node.at, 'the kernel needs "defconfig" or a "config" file. Add one.');
    return kernelKeys.read(node, problems);
  },
};

export const kernelShape = refine(withBase, (keys, at, problems) => {
  const file = Array.isArray(keys.config) ? undefined : keys.config;
  if (keys.defconfig && file) refuse(problems, file.at, 'give "defconfig" or a "config" file, not both.');
  if (keys.version && !keys.source) refuse(problems, keys.version.at, 'another version needs its "source". Add one.');
  const outputs = new Set<string>();
  for (const { name: tree, at: place } of keys.dtbs ?? []) {
    const output = tree && `${basename(tree)}.dtb`;
    if (output && outputs.has(output)) refuse(problems, place, `two device trees would be ${output}. Keep one.`);
    if (output) outputs.add(output);
  }
  return { ...keys, at };
});

/** The keys to lay over the built-in recipe. Its scripts read the variables. */
export function kernelRecipe(kernel: ValueOf<typeof kernelShape>): Recipe {
  const { at, defconfig, config, fragments = [], image, dtbs = [], modules, ...rest } = kernel;
  const [file, settings] = Array.isArray(config) ? [undefined, config] : [config, []];
  const entries = (values: Record<string, string | undefined>): NonNullable<RecipePart['env']> =>
    Object.entries(values).flatMap(([key, value]) => (value ? [{ name: key, at, value: { value, at } }] : []));
  const copies = dtbs.flatMap((tree) =>
    tree.file ? [`printf %s ${quoteAll([tree.file.text])} >"arch/$ARCH/boot/dts/${tree.file.name}"\n`] : [],
  );
  return {
    ...rest,
    options: image && [{ name: 'image', at, value: image }],
    env: entries({
      KCONFIG_DEFCONFIG: defconfig?.value.replace(/(?<!config)$/, '_defconfig'),
      KCONFIG_FILE: file && '/stage/fragments/0001.config',
      KERNEL_DTBS: dtbs.flatMap((tree) => tree.name ?? []).join(' '),
      KERNEL_MODULES: modules && String(modules.value),
    }),
    'boot-files': dtbs.flatMap((tree) => (tree.name ? [{ value: `${basename(tree.name)}.dtb`, at: tree.at }] : [])),
    fragments: [...(file ? [file] : []), ...fragments],
    config: [...entries({ MODULES: modules?.value ? 'y' : undefined }), ...settings],
    ...(copies.length > 0 && { steps: { 'after-prepare': [{ kind: 'text', text: copies.join('') }] } }),
  };
}
