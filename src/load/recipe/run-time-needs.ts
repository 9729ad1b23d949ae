import { boolean, name, text } from '../../base/yaml/scalars.js';
import type { Entry, Shape } from '../../base/yaml/shape.js';
import { dictionary, list, optional, record, refine, refuse, shortOrLong } from '../../base/yaml/shape.js';

/** Something that the image must hold for a package to work. One of its files, programs or libraries is enough. */
export interface Need {
  files?: string[];
  program?: string[];
  library?: string[];
  /** A package that has it, for the message. */
  from?: string;
}

/** The key `needs`. A later `false` takes back a need of that name. */
export function needsShape(patterns: Shape<string[]>): Shape<Entry<Need | false>[]> {
  const waived: Shape<Need | false> = refine(boolean, (value, at, problems) =>
    value ? refuse(problems, at, 'say what is needed, such as { program: tar }, or write false.') : false,
  );
  const stated: Shape<Need | false> = refine(
    record({
      files: optional(patterns, 'Patterns of files, of which one must be there.', ['file', 'path']),
      program: optional(list(text), 'A program, by its path or by a name on the PATH. Of several, one is enough.'),
      library: optional(list(text), 'A library that is opened at run time, as dlopen names it.', ['dlopen']),
      from: optional(name, 'A package that has it. The failure names it.', ['package']),
    }),
    (need, at, problems) =>
      [need.files, need.program, need.library].some((each) => each?.length)
        ? need
        : refuse(problems, at, 'this need names nothing. Add "files", "program" or "library".'),
  );
  return dictionary(text, shortOrLong(waived, stated));
}
