import { attempt } from '../../base/errors.js';
import { imagePath, shell } from '../recipe/rootfs-additions.js';
import { boolean, integer, text, word } from '../../base/yaml/scalars.js';
import { list, optional, record, refine, refuse, required, type ValueOf } from '../../base/yaml/shape.js';
import { size } from '../../base/yaml/sizes.js';

export const pattern = refine(
  text,
  (typed, at, problems) =>
    attempt(() => new RegExp(typed).source) ??
    refuse(problems, at, 'this is not a regular expression. Check its brackets.'),
);

const number = integer(1, 2 ** 32);

const limitsShape = record({
  lacks: optional(list(word('feature', ['links', 'hard-links', 'devices', 'pipes', 'owners'])), 'What it has none of.'),
  'largest-id': optional(number, 'The largest uid or gid.'),
  'largest-device-number': optional(number, 'The largest major or minor number.'),
  'largest-file': optional(size, 'The size of the largest file.'),
  'longest-name': optional(number, 'The bytes of the longest name, or with "ucs-2" its characters.'),
  'longest-link': optional(number, "The bytes of a link's longest target."),
  'ucs-2': optional(boolean, 'Whether names are stored as characters up to U+FFFF, rather than as bytes.'),
  'refused-names': optional(
    list(
      record({
        pattern: required(pattern, 'A regular expression, which one name of a path must not match.'),
        rule: required(text, 'The same in words, to follow "has a name that".'),
      }),
    ),
    'Names that it cannot hold.',
  ),
});

/** The keys by which a format or a file system says what its images hold. */
export const imageLimitFields = {
  list: optional(shell, 'A script that prints the listing of $IMAGE, which must equal the tree.'),
  adds: optional(list(imagePath), 'Paths that an image has besides those of the tree.'),
  limits: optional(limitsShape, 'What it cannot hold. A tree with such a thing is refused.'),
  capabilities: optional(boolean, 'Whether it holds file capabilities.'),
};

export type ImageLimits = ValueOf<ReturnType<typeof record<typeof imageLimitFields>>> & { 'ignores-case'?: boolean };
