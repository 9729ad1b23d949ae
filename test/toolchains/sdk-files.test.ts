import { readFileSync } from 'node:fs';
import { build } from '../support/cli.js';
import { buildAlone, manifestWith } from '../support/recipes.js';

const archive = 'toolchain-cortex-a9-musl.tar.bz2';

const sources = {
  'version.cpp': '#include <zlib.h>\nint main() { return !zlibVersion(); }\n',
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
project(version CXX)
find_package(ZLIB REQUIRED)
add_executable(version version.cpp)
target_link_libraries(version ZLIB::ZLIB)
`,
  'meson.build': `project('version', 'cpp')
executable('version', 'version.cpp', dependencies: dependency('zlib', method: 'pkg-config'))
`,
};

test("sdk-files: CMake and Meson find a package's library through the SDK's files, and dash and bash find the SDK", async () => {
  const script = `mkdir '/build/my sdk'; lbzip2 -dc ${archive} | tar -x -C '/build/my sdk'
    tools='/build/my sdk/tools-cortex-a9-musl'
    cmake -G Ninja --toolchain "$tools/toolchain.cmake" -B by-cmake; ninja -C by-cmake
    meson setup --cross-file "$tools/meson-cross.ini" by-meson; ninja -C by-meson
    file by-*/version
    for shell in dash bash; do $shell -c '. "$1/environment.sh"; echo "$0 finds $SYSROOT"' $shell "$tools"; done`;
  const { output } = await build(manifestWith(['zlib']));
  const files = Object.entries({ ...sources, [archive]: readFileSync(output(archive)) });
  const { status, stderr } = await buildAlone(
    { compiler: 'none', tools: ['cmake', 'meson'], source: { path: './source' }, steps: { build: script } },
    Object.fromEntries(files.map(([name, content]) => [`source/${name}`, content])),
  );
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(/by-cmake\/version: +ELF 32-bit.*ARM/),
  });
  expect(stderr).toMatch(/by-meson\/version: +ELF 32-bit.*ARM/);
  for (const shell of ['dash', 'bash'])
    expect(stderr).toContain(`${shell} finds /build/my sdk/sysroot-cortex-a9-musl\n`);
});
