import { matching } from '../../base/yaml/scalars.js';
import { list, optional, record, refine } from '../../base/yaml/shape.js';

const login = refine(matching(/^[\w.+-]+( [\w.+-]+)*$/, "a program's name, or several that share a line"), (typed) =>
  typed.split(' '),
);

export const networkLoginsShape = record({
  programs: optional(list(login), 'Programs that let the users of the system log in over the network.'),
  'started-from': optional(
    list(matching(/^\//, 'a path in the image that starts with "/"')),
    'Files that start programs and are not scripts, such as /etc/inittab.',
  ),
});
