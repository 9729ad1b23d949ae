import { readdirSync } from 'node:fs';
import { InputFailure, type Problem } from '../errors.js';
import { shipped } from '../system/installation.js';
import type { Node } from '../yaml/document.js';
import { unknownWord } from '../text/nearest.js';
import { boolean, integer, name, parseBoolean, scalar, text, word } from '../yaml/scalars.js';
import {
  dictionary,
  type JsonSchema,
  list,
  namesAsMap,
  optional,
  orNames,
  record,
  refine,
  refuse,
  required,
  type Shape,
  type ValueOf,
} from '../yaml/shape.js';
import { formatSize, parseSize, size } from '../yaml/sizes.js';
import { readYaml } from '../yaml/yaml-file.js';
import { adviceOn } from '../catalogue/other-names.js';

const optionShape = record({
  type: required(word('type', ['word', 'size', 'integer', 'boolean', 'name']), 'What a value is.'),
  default: required(text, 'The value when the manifest has none.'),
  choices: optional(list(text), 'The words allowed. A size may have some besides its numbers.'),
  min: optional(size, 'The smallest size or number.'),
  max: optional(size, 'The largest size or number.'),
  'power-of-two': optional(boolean, 'Whether a size must be a power of two.'),
  'multiple-of': optional(name, 'Another option, whose size must divide this one.'),
  help: required(text, 'What the option does.'),
});

/** A file of recipes/formats. */
export const formatShape = record({
  format: required(integer(1, 1), 'The version of this file format.'),
  description: required(text, 'What the format is for, in one line.'),
  extension: required(name, "The end of the image's file name."),
  tools: optional(list(name), 'Tool groups of the host image that the script needs.'),
  steady: optional(boolean, 'Gives the script the command "steady", for tools that cannot repeat their own output.'),
  options: optional(dictionary(name, optionShape), 'The script gets erase-block as $ERASE_BLOCK, sizes in bytes.'),
  script: required(text, 'Shell that packs the folder $ROOTFS as the file $IMAGE.'),
});

export type Format = ValueOf<typeof formatShape>;

/** A format with the value of each of its options. */
export interface ChosenFormat {
  name: string;
  format: Format;
  options: Record<string, string>;
  maxSize?: number;
}

export function formatNames(): string[] {
  return readdirSync(shipped('recipes/formats'))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length))
    .sort();
}

export function loadFormat(formatName: string): Format {
  const problems: Problem[] = [];
  const node = readYaml(shipped('recipes/formats', `${formatName}.yaml`), problems);
  const format = node && formatShape.read(node, problems);
  if (!format || problems.length > 0) throw new InputFailure(problems);
  return format;
}

function sizeOption(option: ValueOf<typeof optionShape>): Shape<string> {
  const { min = 0, max = 2 ** 40, choices = [], 'power-of-two': powerOfTwo } = option;
  const sizes = `${powerOfTwo ? 'a power of two' : 'a size'} from ${formatSize(min)} to ${formatSize(max)}`;
  return scalar([...choices, sizes].join(' or '), { type: ['string', 'integer', 'boolean'] }, (typed) => {
    const bytes = parseSize(typed);
    if (bytes === undefined)
      return choices.find((choice) => choice === String(parseBoolean(typed) ?? typed.toLowerCase()));
    return bytes >= min && bytes <= max && (!powerOfTwo || Number.isInteger(Math.log2(bytes)))
      ? String(bytes)
      : undefined;
  });
}

function valueShape(optionName: string, option: ValueOf<typeof optionShape>): Shape<string> {
  switch (option.type) {
    case 'word':
      return word(optionName, option.choices ?? []);
    case 'size':
      return sizeOption(option);
    case 'integer':
      return refine(integer(option.min ?? 0, option.max ?? 2 ** 31), String);
    case 'boolean':
      return refine(boolean, String);
    case 'name':
      return name;
  }
}

function choiceShape(formatName: string): Shape<ChosenFormat> {
  const format = loadFormat(formatName);
  const declared = (format.options ?? []).map(({ name: key, at, value }) => ({
    key,
    at,
    value,
    shape: valueShape(key, value),
  }));
  const keys = record({
    ...Object.fromEntries(declared.map(({ key, value, shape }) => [key, optional(shape, value.help)])),
    'max-size': optional(size, 'The build fails when the image is larger than this.'),
  });
  return refine(keys, ({ 'max-size': maxSize, ...given }, place, problems) => {
    const options: Record<string, string> = {};
    for (const { key, at, value, shape } of declared) {
      options[key] = shape.read({ kind: 'scalar', at, text: value.default }, problems) ?? '';
    }
    Object.assign(options, given);
    for (const { key, value } of declared) {
      const unit = value['multiple-of'];
      if (unit && Number(options[key]) % Number(options[unit]) > 0) {
        refuse(
          problems,
          place,
          `"${key}" must be a multiple of "${unit}", which is ${formatSize(Number(options[unit]))}.`,
        );
      }
    }
    return { name: formatName, format, options, maxSize };
  });
}

/** The formats of a manifest that names none. */
export function defaultFormats(): ChosenFormat[] {
  const empty: Node = { kind: 'empty', at: { file: shipped('recipes/formats'), line: 1, column: 1 } };
  return ['cpio', 'jffs2', 'squashfs', 'tar.bz2'].flatMap((each) => choiceShape(each).read(empty, []) ?? []);
}

export const formatsShape: Shape<ChosenFormat[]> = orNames({
  schema: {
    type: ['object', 'null'],
    additionalProperties: false,
    // A getter, so that a build reads only the formats that it uses.
    get properties(): Record<string, JsonSchema> {
      return Object.fromEntries(formatNames().map((each) => [each, choiceShape(each).schema]));
    },
  },
  read(node, problems) {
    const known = formatNames();
    const chosen = new Map<string, ChosenFormat | undefined>();
    for (const [typed, { key, value }] of namesAsMap(node, problems).entries) {
      const formatName = typed.toLowerCase();
      if (!known.includes(formatName))
        refuse(problems, key.at, unknownWord('format', typed, known, adviceOn('formats', typed)));
      else if (chosen.has(formatName))
        refuse(problems, key.at, `"${formatName}" is listed twice. Keep one of the two.`);
      else chosen.set(formatName, choiceShape(formatName).read(value, problems));
    }
    return known.flatMap((each) => chosen.get(each) ?? []);
  },
});
