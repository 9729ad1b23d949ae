import { orFail } from '../../base/errors.js';
import { shipped } from '../../base/installation.js';
import { boolean, integer, name } from '../../base/yaml/scalars.js';
import { dictionary, list, optional, record, required, type ValueOf } from '../../base/yaml/shape.js';
import { readAs } from '../../base/yaml/yaml-file.js';
import { pattern } from './image-limits.js';

/** The keys by which a type of file system says what it takes to mount it. */
export const mountTypeFields = {
  'kernel-needs': optional(list(name), 'The Kconfig symbols that a kernel needs to mount it.'),
  'capabilities-need': optional(list(name), 'The Kconfig symbols without which file capabilities on it do nothing.'),
  'checked-by': optional(name, 'The package with its checker, fsck.NAME, which the start runs before it mounts it.'),
  'known-options': optional(list(pattern), 'Regular expressions for its own mount options. Any other is refused.'),
  'keeps-files': optional(boolean, 'Whether it is writable and outlasts a restart, so that "persist" can use it.'),
};

const mountTypeShape = record(mountTypeFields);
export type MountType = ValueOf<typeof mountTypeShape>;

const tableShape = record({
  format: required(integer(1, 1), 'The version of this file format.'),
  options: required(list(pattern), 'Regular expressions for the options of every file system.'),
  'kernel-needs': required(dictionary(name, name), 'The Kconfig symbol that an option needs.'),
  types: required(dictionary(name, mountTypeShape), 'The types that have no file in filesystems/.'),
});

export type MountTable = ValueOf<typeof tableShape>;

export function mountTable(): MountTable {
  return orFail((problems) => readAs(tableShape, shipped('recipes/mount-types.yaml'), problems));
}
