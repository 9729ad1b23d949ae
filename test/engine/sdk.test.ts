import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { dataArchive } from '../../src/build/debian-package.js';
import { loadHostImage } from '../../src/manifest/host-image.js';
import { readSettings } from '../../src/settings.js';
import { Downloads } from '../../src/sources/downloads.js';
import { build } from '../support/cli.js';
import { docker } from '../support/engine.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { buildAlone, manifestWith } from '../support/recipes.js';

const sources = {
  'version.cpp': `#include <iostream>
#include <zlib.h>
int main() { std::cout << "zlib " << zlibVersion() << '\\n'; }
`,
  'fault.c': 'int fault(void) { int *nothing = 0; return *nothing; }\n',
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

const archive = 'toolchain-cortex-a9-musl.tar.bz2';
const project = folderWith(sources);

beforeAll(() => build(manifestWith(['zlib']), ['--output', project]));

/** Makes an image that holds BusyBox and nothing else. */
async function busyboxImage(name) {
  const { downloadFolder: folder, mirrors, places } = readSettings();
  const pin = loadHostImage().base.packages.find(({ apt }) => apt.name === 'busybox-static');
  const data = await dataArchive(await new Downloads({ folder, mirrors, places }).fetch(pin));
  const scratch = folderWith();
  writeFiles(scratch, { data: Buffer.concat(await data.open().toArray()) });
  await docker(['import', join(scratch, 'data'), name]);
}

test('the SDK works at once, from a path with spaces, on a system that has only BusyBox', async () => {
  const name = `embtk-test-${randomUUID()}`;
  const script = `busybox mkdir -p /bin /tmp; busybox --install -s /bin
    mkdir '/my sdk'; tar -xjf /project/${archive} -C '/my sdk'; ls '/my sdk'
    cd /project; . '/my sdk/tools-cortex-a9-musl/environment.sh'
    ls "$SYSROOT/usr/include/linux/netfilter" | grep -i xt_dscp
    $CXX $CXXFLAGS -o version version.cpp $($PKG_CONFIG --cflags --libs zlib)
    $STRIP version; cp -a "$SYSROOT/lib" "$SYSROOT/usr" .
    $CC --analyze fault.c 2>&1 | grep -o 'Dereference of null pointer'
    $CC -march=armv6 -mfpu=vfp -dM -E fault.c | grep '__ARM_ARCH '`;
  const results = folderWith();
  await busyboxImage(`localhost/${name}`);
  try {
    await docker(['create', '--name', name, '--network=none', `localhost/${name}`, 'busybox', 'sh', '-ec', script]);
    await docker(['cp', project, `${name}:/project`]);
    expect(await docker(['start', '--attach', name])).toEqual([
      ...['sysroot-cortex-a9-musl', 'tools-cortex-a9-musl', 'xt_DSCP.h', 'xt_dscp.h'],
      ...['Dereference of null pointer', '#define __ARM_ARCH 6'],
    ]);
    await docker(['cp', `${name}:/project/.`, results]);
  } finally {
    await docker(['rm', '--force', name]);
    await docker(['rmi', `localhost/${name}`]);
  }
  const { stdout } = await promisify(execFile)('qemu-arm-static', ['-L', results, join(results, 'version')]);
  expect(stdout).toMatch(/^zlib 1\.3/);
});

test("CMake and Meson find a package's library through the SDK's files, and dash and bash find the SDK", async () => {
  const script = `mkdir '/build/my sdk'; lbzip2 -dc ${archive} | tar -x -C '/build/my sdk'
    tools='/build/my sdk/tools-cortex-a9-musl'
    cmake -G Ninja --toolchain "$tools/toolchain.cmake" -B by-cmake; ninja -C by-cmake
    meson setup --cross-file "$tools/meson-cross.ini" by-meson; ninja -C by-meson
    file by-*/version
    for shell in dash bash; do $shell -c '. "$1/environment.sh"; echo "$0 finds $SYSROOT"' $shell "$tools"; done`;
  // A source leaves out a folder of outputs, so this is a copy of the archive alone.
  const files = Object.entries({ ...sources, [archive]: readFileSync(join(project, archive)) });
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
