import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { build, checkout, cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';

const example = `${checkout}examples/ready-made/manifest.yaml`;
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });

describe("ready-made: Debian's cross compiler", () => {
  let made;
  beforeAll(async () => (made = await build(example, ['--output', folderWith()])));

  test('builds a C++ program that runs on its libraries', async () => {
    expect(await cli(['run', example, '--', 'hello'])).toMatchObject({
      status: 0,
      stdout: 'hello from GCC 14 and glibc 2.41\n',
    });
    expect(made.warnings).toEqual([]);
  });

  test('puts its runtime libraries into the image, and nothing that only a compiler reads', () => {
    const listed = run('tar', '-tf', made.output('rootfs-.*\\.tar\\.bz2'));
    for (const name of ['lib/ld-linux-armhf.so.3', 'libc.so.6', 'libgcc_s.so.1', 'libstdc++.so.6', 'libcrypt.so.1']) {
      expect(listed).toContain(`/${name}\n`);
    }
    expect(listed).not.toMatch(/\.[ahoc]$|libc\.so$|libmemusage/m);
  });

  test('works from the SDK, under a path with a space, and hardens what it links', () => {
    const folder = join(folderWith(), 'my sdk');
    mkdirSync(folder);
    run('tar', '-xf', made.output('toolchain-.*'), '-C', folder);
    const script = `cd "$1"; . tools-*/environment.sh; $CXX $CXXFLAGS "$2" -o hello; $STRIP hello; $READELF -dA hello`;
    const printed = run('bash', '-ec', script, 'bash', folder, `${checkout}examples/ready-made/hello/hello.cpp`);
    expect(printed).toMatch(/FLAGS_1.*NOW PIE/);
    expect(printed).toContain('Tag_ABI_VFP_args: VFP registers');
  });
});

describe('ready-made: a toolchain that is not what the manifest says', () => {
  const attempt = (keys, files = {}) => {
    const folder = folderWith({ ...files, 'manifest.yaml': stringify({ extends: example, ...keys }) });
    return cli(['build', join(folder, 'manifest.yaml'), '--only', 'ready-made-source']);
  };

  test.each([
    [{ target: { cpu: 'cortex-a53' } }, 'the toolchain is for arm-linux-gnueabihf, but cortex-a53 is aarch64'],
    [{ toolchain: { libc: 'musl' } }, 'C library is glibc, not musl'],
    [{ target: { float: 'soft' } }, 'libraries are hard-float'],
    [{ target: { cpu: 'arm1176jzf-s' } }, /libraries need v7, and arm1176jzf-s has only v6/],
  ])('is refused for %j', async (keys, mistake) => {
    const { status, stderr } = await attempt(keys);
    expect(stderr).toMatch(mistake);
    expect(status).toBe(1);
  });

  test.each([
    [{ 'gcc/README': '' }, /no compiler with a name like bin\/TRIPLE-gcc.*README/],
    [{ 'gcc/bin/arm-linux-gcc': '', 'gcc/bin/mips-linux-gcc': '' }, /several compilers.*mips-linux arm-linux/],
    [{ 'gcc/bin/arm-linux-gcc': '' }, /bin\/arm-linux-gcc is not executable/],
  ])('is refused when it is the folder %j', async (files, mistake) => {
    const { status, stderr } = await attempt({ toolchain: { source: './gcc' } }, files);
    expect(stderr).toMatch(mistake);
    expect(status).toBe(1);
  });
});
