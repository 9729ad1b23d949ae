import type { Place } from '../../base/errors.js';
import { pathAt } from '../../base/yaml/paths.js';
import { scalar } from '../../base/yaml/scalars.js';
import { optional, record, refine, refuse, type Shape } from '../../base/yaml/shape.js';

/** Where a secret comes from. Neither place has to hold it until its stage is needed. */
export type Secret = { file: string; at: Place } | { env: string; at: Place };

/** What is typed in the wrong place may be the secret itself, so a mistake in this shape does not repeat it. */
function discreet<T>(shape: Shape<T>, message: string): Shape<T> {
  return {
    schema: shape.schema,
    read: (node, problems) =>
      node.kind === 'scalar'
        ? (shape.read(node, []) ?? refuse(problems, node.at, message))
        : shape.read(node, problems),
  };
}

const variable = /^[A-Za-z_][A-Za-z0-9_]*$/;
const oneOfTwo = 'a secret is "{ file: ./key.pem }" or "{ env: NAME }". Write one of the two.';

const keys = record({
  file: optional(
    discreet(
      scalar('the path of a file', { type: 'string' }, (typed) => (/^[^\0\n]+$/.test(typed) ? typed : undefined)),
      'expected the path of the file that holds the secret.',
    ),
    "The file that holds the secret. The stage's variable is the path of a copy.",
  ),
  env: optional(
    discreet(
      scalar('the name of a variable', { type: 'string', pattern: variable.source }, (typed) =>
        variable.test(typed) ? typed : undefined,
      ),
      'expected the name of the variable that holds the secret, with no "$".',
    ),
    "The variable of this command's environment that holds the secret. The stage's variable has its value.",
  ),
});

export const secretShape: Shape<Secret> = {
  schema: { ...keys.schema, type: 'object', minProperties: 1, maxProperties: 1 },
  read(node, problems) {
    if (node.kind !== 'map' || node.entries.size !== 1) return refuse(problems, node.at, oneOfTwo);
    return refine(keys, ({ file, env }, at): Secret | undefined => {
      if (file !== undefined) return { file: pathAt(at, file), at };
      return env === undefined ? undefined : { env, at };
    }).read(node, problems);
  },
};
