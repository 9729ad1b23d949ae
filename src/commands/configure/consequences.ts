import type { Project } from '../../load/project/project.js';
import type { Change } from './draft.js';
import { isWithin, samePath } from './key-paths.js';

/** Facts that can change as a side effect of another setting, each with its key in the manifest. */
const followers = Object.entries({
  ...Object.fromEntries(['cpu', 'endian', 'float', 'fpu', 'abi'].map((name) => [name, ['target', name]])),
  compilers: ['toolchain', 'compiler'],
  languages: ['toolchain', 'languages'],
  'cxx-library': ['toolchain', 'cxx-library'],
});

/** The side effects of a change, as sentences. The changed setting itself is not mentioned. */
export function consequences(before: Project, after: Project, { setting }: Change): string[] {
  const onlyIn = (one: Project, other: Project): string =>
    [...one.packages.keys()]
      .filter((name) => !samePath(setting, ['packages', name]) && !other.packages.has(name))
      .join(', ');
  const [added, dropped] = [onlyIn(after, before), onlyIn(before, after)];
  const fact = ({ target }: Project, name: string): string[] => [target.facts[name] ?? []].flat().map(String);
  const settings = followers
    .filter(([name, key]) => {
      const unasked = (project: Project): string =>
        String(fact(project, name).filter((word) => !isWithin([...key, word], setting)));
      return unasked(before) !== unasked(after);
    })
    .map(([name]) => `${name}: ${fact(after, name).join(', ')}`);
  const notes = after.notes.filter(({ message }) => !before.notes.some((note) => note.message === message));
  return [
    settings.length > 0 && `Also sets ${settings.join('; ')}.`,
    added && `Pulls in ${added}.`,
    dropped && `Drops ${dropped}.`,
    ...notes.map(({ message }) => message),
  ].filter((sentence): sentence is string => Boolean(sentence));
}
