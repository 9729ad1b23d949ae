import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { build, checkout, cli, expectSuccess } from '../support/cli.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { longestBuild, source, unpack } from './built-row.js';

const version = 'Clang 19.1.7 with a patch';
const files = {
  'version.patch': `--- a/clang/lib/Basic/Version.cpp
+++ b/clang/lib/Basic/Version.cpp
@@ -118,0 +119 @@
+  OS << " with a patch";
`,
  // Only an analyser that has the patch finds the fault.
  'maker/maker.c': `#include <stdio.h>
int fault(void) {
  int *nowhere = 0;
  return sizeof __VERSION__ == sizeof "${version}" ? *nowhere : 0;
}
int main(void) { puts(__VERSION__); }
`,
};

function quickStart() {
  const folder = folderWith();
  cpSync(join(checkout, 'examples/quickstart'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('/generated'),
  });
  const manifest = parse(readFileSync(join(folder, 'manifest.yaml'), 'utf8'));
  manifest.toolchain.llvm = 'source';
  manifest.packages.llvm = { patches: './version.patch' };
  manifest.packages.maker = { source: './maker', script: '$CC maker.c -o maker; install -Dt "$DESTDIR/usr/bin" maker' };
  writeFiles(folder, { ...files, 'manifest.yaml': stringify(manifest) });
  return { path: join(folder, 'manifest.yaml'), manifest };
}

describe('llvm-source: the quick start, built by a patched clang', () => {
  const { path, manifest } = quickStart();
  let result, built;
  beforeAll(async () => {
    result = await build(path, ['--scan', 'maker']);
    built = await unpack(manifest, result);
  }, 2 * longestBuild);

  test('has no warning', () => expect(result.warnings).toEqual([]));

  test.each([
    ['maker', version],
    ['sensor 123456789', 'crc32 cbf43926'],
    ['worker', 'caught from a thread: no sensor'],
  ])('runs %s under QEMU', async (command, answer) => {
    expect((await cli(['run', path, '--', ...command.split(' ')])).stdout).toContain(answer);
  });

  test("passes its packages' smoke commands", async () => {
    expect(await cli(['test', path])).toMatchObject({ status: 0 });
  });

  test("has the target's back end, and no other", async () => {
    const names = [...(await built.sdk('clang', '-print-targets')).matchAll(/^ +(\S+) +- /gm)].map((match) => match[1]);
    expect(names).toEqual(['arm', 'armeb', 'thumb', 'thumbeb']);
  });

  test('gives an SDK with that compiler, which optimises as it links', async () => {
    await built.sdk('cc', '-o', 'maker', join(path, '../maker/maker.c'));
    expect(await built.emulate('./maker')).toBe(`${version}\n`);
    await built.sdk('c++', '-O2', '-flto', '-g', '-gz', '-pthread', '-o', 'exceptions', source('exceptions.cpp'));
    await built.sdk('strip', 'exceptions');
    expect(await built.emulate('./exceptions')).toBe('unwound\ncaught 2.5\n');
  });

  test('is analysed by that compiler', () => {
    expect(readFileSync(result.output('scan-maker.html'), 'utf8')).toContain('maker.c:4</code> Dereference of null');
  });

  test(
    'gives the same compiler in a second build',
    async () => {
      await expectSuccess(['verify', path, '--only', 'llvm-back-end', '--only', 'llvm']);
    },
    longestBuild,
  );
});
