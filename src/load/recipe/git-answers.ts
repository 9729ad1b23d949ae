import { matching } from '../../base/yaml/scalars.js';
import { dictionary, type Entry, refine, type Shape } from '../../base/yaml/shape.js';

/** The arguments of a git command, with one space between them. The word "git" may come first. */
const question = refine(
  matching(/^\s*[a-z].*$/, 'the arguments of a git command, such as "rev-list --count HEAD"'),
  (typed) => typed.trim().replace(/\s+/g, ' ').replace(/^git /, ''),
);

export const gitAnswersShape: Shape<Entry<string>[]> = dictionary(question, matching(/^.*$/, 'an answer on one line'));
