import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { dataArchive } from '../../src/formats/debian-package.js';
import { loadHostImage } from '../../src/load/catalogue/host-image.js';
import { readSettings } from '../../src/base/system/settings.js';
import { Downloads } from '../../src/fetch/downloads.js';
import { build } from '../support/cli.js';
import { docker } from '../support/engine.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { manifestWith } from '../support/recipes.js';

const sources = {
  'version.cpp': `#include <iostream>
#include <zlib.h>
int main() { std::cout << "zlib " << zlibVersion() << '\\n'; }
`,
  'fault.c': 'int fault(void) { int *nothing = 0; return *nothing; }\n',
};

const archive = 'toolchain-cortex-a9-musl.tar.bz2';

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
  const project = folderWith(sources);
  await build(manifestWith(['zlib']), ['--output', project]);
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
