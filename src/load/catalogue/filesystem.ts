import { boolean, integer, matching, name, text, word } from '../../base/yaml/scalars.js';
import { list, located, optional, record, required, type ValueOf } from '../../base/yaml/shape.js';
import { size } from '../../base/yaml/sizes.js';
import { imageLimitFields, pattern } from './image-limits.js';
import { mountTypeFields } from './mount-types.js';
import { partitionTypeShape } from './partition-types.js';

/** What a line of /etc/fstab can hold as its fourth field. */
export const mountOptions = matching(/^[\w=.:/-]+(,[\w=.:/-]+)*$/, 'mount options with no spaces, such as ro,noatime');

/** A file filesystems/NAME.yaml: how to fill a partition. NAME is the kernel's name for the file system. */
export const filesystemShape = record({
  format: optional(integer(1, 1), 'The version of this file format.'),
  description: required(text, 'What the file system is for, in one line.'),
  tools: optional(list(located(name)), 'Tool groups of the host image that the script needs.'),
  label: required(
    record({ pattern: required(pattern, 'A regular expression.'), rule: required(text, 'The same, in words.') }),
    'The labels that it can have.',
  ),
  id: required(word('kind of id', ['uuid', 'serial']), 'Whether $ID is a UUID, or a serial number as in 1A2B-3C4D.'),
  'partition-type': required(partitionTypeShape, 'The type of a partition that states none.'),
  'min-size': optional(size, 'The smallest partition that it fits in.'),
  'ignores-case': optional(boolean, 'Whether names that differ only in letter case are the same.'),
  'mount-options': optional(mountOptions, 'The options of a partition that states none.'),
  'grown-by': optional(name, 'The package that makes it fill the card, for "grow".'),
  swap: optional(boolean, 'Whether it is a swap area, which holds no files and is turned on rather than mounted.'),
  ...mountTypeFields,
  script: required(text, 'Shell that formats the file $IMAGE and copies the folder $FILES into it.'),
  ...imageLimitFields,
});

export type Filesystem = ValueOf<typeof filesystemShape>;
