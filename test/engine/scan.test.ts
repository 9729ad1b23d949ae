import { readFileSync } from 'node:fs';
import { build } from '../support/cli.js';
import { manifestWith } from '../support/recipes.js';

const files = {
  'src/CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)
project(faulty C CXX)
add_library(faulty leak.cpp null.c sound.c)
target_compile_definitions(faulty PRIVATE CARELESS)
install(TARGETS faulty)
`,
  'src/null.c': `#include <stdio.h>
int first(int *numbers) {
#if defined CARELESS && defined __arm__
  if (!numbers) puts("<script>");
#endif
  return *numbers;
}
`,
  'src/leak.cpp': '#include <cstddef>\nint leak() {\n  int *lost = new int(1);\n  return *lost;\n}\n',
  'src/sound.c': 'int sound(void) { return 1; }\n',
};

test("--scan reports a package's faults as its target and flags have them", async () => {
  const manifest = manifestWith({ faulty: { source: { path: 'src' }, build: 'cmake' } }, files);
  const path = (await build(manifest, ['--only', 'faulty', '--scan', 'faulty'])).output('scan-faulty.html');
  const page = readFileSync(path, 'utf8');
  expect(page).toContain('2 findings in 3 analysed files.');
  expect(page).toContain('<code>null.c:6</code> Dereference of null pointer');
  expect(page).toContain('<code>leak.cpp:4</code> Potential leak');
  expect(page).toContain('puts("&lt;script&gt;")');
  expect(page).not.toContain('<script>');
});

test('a recipe can ask for the scan, which also sees what a script compiles', async () => {
  const script = '$CC -c sound.c -o "$DESTDIR/sound.o"';
  const manifest = manifestWith({ sound: { source: { path: 'src' }, script, scan: true } }, files);
  const path = (await build(manifest, ['--only', 'sound'])).output('scan-sound.html');
  expect(readFileSync(path, 'utf8')).toContain('0 findings in 1 analysed file.');
});
