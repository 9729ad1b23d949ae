import { isDeepStrictEqual } from 'node:util';
import { layerIdentity, type HostImage, loadHostImage, packagePin } from '../catalogue/host-image.js';
import { readToolList } from '../catalogue/tool-list.js';
import type { Problem } from '../../base/errors.js';
import { unknownWord } from '../../base/text/nearest.js';
import type { Located } from '../../base/yaml/document.js';
import { refuse } from '../../base/yaml/shape.js';
import type { LockedGroup } from '../recipe/lock-file.js';

export interface ToolGroupRequest {
  /** The files of the user's own groups, by name. */
  lists: Map<string, string>;
  /**
   * The pinned groups of each lock, the manifest's own first. Undefined if a lock cannot be read, which is reported
   * elsewhere.
   */
  pins?: Map<string, LockedGroup>[];
  /** Every place where the project names a group. */
  used: Located<string>[];
  /** For `lock`, which is about to pin the groups: a missing pin is no mistake. */
  locking: boolean;
}

export function pinsFit(pins: LockedGroup | undefined, wanted: Located<string>[]): pins is LockedGroup {
  return isDeepStrictEqual(
    pins?.wanted,
    wanted.map(({ value }) => value),
  );
}

/** The built-in host image with the user's pinned groups. Mistakes in a group that the project does not use are ignored. */
export function hostImageWith(
  { lists, pins, used, locking }: ToolGroupRequest,
  problems: Problem[],
  notes: Problem[],
): HostImage {
  const { base, groups } = loadHostImage();
  const known = [...new Set([...groups.keys(), ...lists.keys()])];
  for (const { value, at } of used) {
    if (!known.includes(value)) refuse(problems, at, unknownWord('tool group', value, known));
  }
  for (const [name, file] of lists) {
    // Stages with no recipe use built-in groups too, so a group that overrides a built-in one always counts as used.
    const counts = groups.has(name) || name === base.name || used.some(({ value }) => value === name);
    const wanted = readToolList(file, counts || locking ? problems : []);
    if (!wanted || !pins || locking) continue;
    const at = { file, line: 1, column: 1 };
    const locked = pins.map((each) => each.get(name)).find((each) => pinsFit(each, wanted));
    if (locked) {
      groups.set(name, { name, packages: locked.packages.map((item) => packagePin(item, locked.suite)) });
      const message = `the tool group ${name} was pinned for another host image. Run "embtk-docker lock".`;
      if (counts && locked.base !== layerIdentity(base)) notes.push({ at, message });
    } else if (counts) {
      const state = pins.some((each) => each.has(name)) ? 'has changed since it was pinned' : 'is not pinned yet';
      refuse(problems, at, `the tool group ${name} ${state}. Run "embtk-docker lock", and commit the lock file.`);
    }
  }
  return { base, groups };
}
