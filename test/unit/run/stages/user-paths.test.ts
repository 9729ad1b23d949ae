import { userPaths } from '../../../../src/run/stages/user-paths.js';
import { folderWith } from '../../../support/folders.js';

const top = folderWith({ 'my app/src/util.c': '', 'my app/Makefile': '', 'my app/lib/util.c': '' });
const item = { recipe: { source: { kind: 'folder', folder: `${top}/my app` } } };
const mapped = (...lines) => lines.map(userPaths(item, top)).at(-1);

test.each([
  ['/build/src/src/util.c:3:1: error: no', 'my app/src/util.c:3:1: error: no'],
  ['src/util.c:3:1: error: no', 'my app/src/util.c:3:1: error: no'],
  ['../src/src/util.c:3: warning', 'my app/src/util.c:3: warning'],
  ['In file included from ./src/util.c:1:', 'In file included from my app/src/util.c:1:'],
  ['make: *** [Makefile:2: app] Error 1', 'make: *** [my app/Makefile:2: app] Error 1'],
  ['>>> referenced by x (/build/src/src/util.c:9)', '>>> referenced by x (my app/src/util.c:9)'],
  ['\x1b[1msrc/util.c:3:1: \x1b[0m', '\x1b[1mmy app/src/util.c:3:1: \x1b[0m'],
  ['\x1b[01m\x1b[Ksrc/util.c:3:1:', '\x1b[01m\x1b[Kmy app/src/util.c:3:1:'],
])('%j names the file as the user has it', (line, wanted) => expect(mapped(line)).toBe(wanted));

test.each(['/build/src/made.h:1: error', '/opt/embtk/sysroot/usr/include/stdio.h:4:', 'at 12:30', 'cc -c src/util.c'])(
  '%j stays',
  (line) => expect(mapped(line)).toBe(line),
);

test('a path is taken from the folder that make is in', () => {
  const enter = (folder) => `make[1]: Entering directory '/build/src/${folder}'`;
  const leave = "make[1]: Leaving directory '/build/src/lib'";
  expect(mapped(enter('src'), enter('lib'), 'util.c:1:')).toBe('my app/lib/util.c:1:');
  expect(mapped(enter('src'), enter('lib'), leave, 'util.c:1:')).toBe('my app/src/util.c:1:');
});
