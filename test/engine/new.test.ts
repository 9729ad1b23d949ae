import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cli } from '../support/cli.js';
import { writeFiles } from '../support/folders.js';
import { manifestWith } from '../support/recipes.js';

test('a recipe from "new" builds unedited, and without its dependency the failure names that package', async () => {
  const project = {
    'crc/Makefile': 'LDLIBS = -lz\ncrc: crc.c\n',
    'crc/crc.c': '#include <zlib.h>\nint main(void) { return crc32(0, 0, 0); }\n',
  };
  const cwd = dirname(manifestWith(['crc'], project, { recipes: './recipes' }));
  expect(await cli(['new', 'crc', 'crc'], { cwd })).toMatchObject({ status: 0 });
  expect(await cli(['build', '--only', 'crc'], { cwd })).toMatchObject({ status: 0 });

  const recipe = 'recipes/crc/recipe.yaml';
  writeFiles(cwd, { [recipe]: readFileSync(join(cwd, recipe), 'utf8').replace('depends: [zlib]\n', '') });
  expect(await cli(['build', '--only', 'crc'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'hint: the header zlib.h is in the package zlib. Add "zlib" to the "depends" of crc.',
    ),
  });
});
