import type { Project } from '../project/project.js';

const followers = ['cpu', 'endian', 'float', 'fpu', 'abi', 'compilers', 'languages', 'cxx-library'];

/** What else a change does, as sentences. `subject` is the label of what was chosen, which goes without saying. */
export function consequences(before: Project, after: Project, subject: string): string[] {
  const onlyIn = (one: Project, other: Project): string =>
    [...one.packages.keys()].filter((name) => name !== subject && !other.packages.has(name)).join(', ');
  const [added, dropped] = [onlyIn(after, before), onlyIn(before, after)];
  const fact = ({ target }: Project, name: string): string => [target.facts[name] ?? []].flat().join(', ');
  const withoutSubject = (text: string): string => String(text.split(', ').filter((word) => word !== subject));
  const settings = followers
    .filter(
      (name) =>
        fact(after, name) !== subject && withoutSubject(fact(before, name)) !== withoutSubject(fact(after, name)),
    )
    .map((name) => `${name}: ${fact(after, name)}`);
  const notes = after.notes.filter(({ message }) => !before.notes.some((note) => note.message === message));
  return [
    settings.length > 0 && `Also sets ${settings.join('; ')}.`,
    added && `Pulls in ${added}.`,
    dropped && `Drops ${dropped}.`,
    ...notes.map(({ message }) => message),
  ].filter((sentence): sentence is string => Boolean(sentence));
}
