import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestOf } from '../../src/base/system/digest.js';
import { readSettings } from '../../src/base/system/settings.js';
import { cli } from '../support/cli.js';
import { writeFiles } from '../support/folders.js';
import { fresh, manifestWith } from '../support/recipes.js';

const parts = Array.from({ length: 8 }, (_, index) => `part${index}`);
const files = {
  'app/CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)
project(app C CXX)
configure_file(config.h.in config.h)
add_executable(app src/main.cpp ${parts.map((name) => `src/${name}.c`).join(' ')})
target_include_directories(app PRIVATE first second \${CMAKE_BINARY_DIR})
install(TARGETS app)
`,
  'app/config.h.in': '#define NAME "@PROJECT_NAME@"\n',
  'app/first/README': '',
  'app/second/value.h': '#define VALUE 1\n',
  'app/src/main.cpp': `#include <zlib.h>
#include <string>
#include "config.h"
static_assert(sizeof(long) == 4 && LOUD == 2);
int main() { return std::string(NAME ZLIB_VERSION).size(); }
`,
  ...Object.fromEntries(
    parts.map((name, index) => [
      `app/src/${name}.c`,
      index < 2 ? `#include <value.h>\nint ${name} = VALUE;\n` : `int ${name};\n`,
    ]),
  ),
};
const app = { source: { path: './app' }, build: 'cmake', depends: ['zlib'], cppflags: ['-DLOUD=2'], ...fresh() };
const manifest = manifestWith({ app }, files);
const top = dirname(manifest);
const run = (words, env = {}) => cli(words, { cwd: top, env });

describe('the compiler cache', () => {
  /** Builds after an edit, and gives how many files came from the cache and how many were compiled. */
  async function after(edit, env = {}) {
    writeFiles(top, edit);
    const { status, stderr } = await run(['build', '--only', 'app', '--verbose'], env);
    expect({ status, stderr }).toMatchObject({ status: 0 });
    return /(\d+) files came from the compiler cache, and (\d+) were/.exec(stderr)?.slice(1).map(Number);
  }

  test('spares the files that an edit leaves alone', async () => {
    expect(await after({})).toEqual([0, 9]);
    expect(await after({ 'app/src/part5.c': 'int part5 = 5;\n' })).toEqual([8, 1]);
  });

  test('notices a new header that hides an old one, and gives the bytes of a build without it', async () => {
    expect(await after({ 'app/first/value.h': '#define VALUE 3\n' })).toEqual([7, 2]);
    const { status, stderr } = await run(['verify', '--only', 'app', '--verbose']);
    expect(stderr).toContain('part7.c');
    expect(stderr).not.toContain('compiler cache');
    expect(status).toBe(0);
  });

  test("outlasts an error, which names the user's file", async () => {
    writeFiles(top, { 'app/src/part6.c': '\nint part6 = ;\n' });
    const { stderr } = await run(['build', '--only', 'app']);
    expect(stderr).toMatch(/^ {2}app\/src\/part6\.c:2:13: error/m);
    expect(await after({ 'app/src/part6.c': 'int part6 = 6;\n' })).toEqual([8, 1]);
  });

  test('is made again if it is damaged', async () => {
    const folder = join(readSettings().cacheFolder, 'v1/compiled-v1');
    const name = `${digestOf(JSON.stringify(['cortex-a9-musl', 'app', join(top, 'app')]))}.tar`;
    expect(readdirSync(folder)).toContain(name);
    writeFileSync(join(folder, name), 'rubbish'.repeat(999));
    expect(await after({ 'app/src/part5.c': 'int part5 = 6;\n' })).toEqual([0, 9]);
  });

  test('can be turned off', async () => {
    expect(await after({ 'app/src/part5.c': 'int part5 = 7;\n' }, { EMBTK_COMPILER_CACHE: 'off' })).toBeUndefined();
  });
});

describe('editor', () => {
  test("gives commands that parse the user's files with this machine's paths, even while one is broken", async () => {
    writeFiles(top, { 'app/src/part3.c': 'not C yet\n' });
    expect((await run(['editor'])).stdout).toContain('has 9 source files');
    const commands = JSON.parse(readFileSync(join(top, 'compile_commands.json'), 'utf8'));
    const main = commands.find(({ file }) => file === join(top, 'app/src/main.cpp'));
    expect(main.arguments.filter((word) => word.startsWith('/') && !existsSync(word))).toEqual([]);
    // The shell has this folder at its own path, and a clang that knows nothing of the target.
    const [, ...words] = main.arguments;
    const parsed = await run([
      'shell',
      manifestWith({}),
      '--',
      '/usr/lib/llvm-19/bin/clang++',
      '-fsyntax-only',
      ...words,
    ]);
    expect(parsed).toMatchObject({ stderr: expect.not.stringContaining('error'), status: 0 });
  });

  test("leaves a compile_commands.json of the user's alone", async () => {
    const other = dirname(manifestWith({ app }, { ...files, 'compile_commands.json': '[]' }));
    expect((await cli(['editor', 'app'], { cwd: other })).stdout).toContain(
      '--compile-commands-dir=generated/trial/editor',
    );
    expect(readFileSync(join(other, 'compile_commands.json'), 'utf8')).toBe('[]');
  });

  test("refuses a package that is not the user's", async () => {
    expect(await run(['editor', 'zlib'])).toMatchObject({ status: 2, stderr: expect.stringContaining('is a folder') });
  });
});
