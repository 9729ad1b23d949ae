import { cpus, fpus } from '../../../../src/load/catalogue/cpu-table.js';
import { projectOf, stagesOf } from '../../../support/projects.js';
import { everyMachine, readTarget } from '../../../support/targets.js';

describe('a target', () => {
  test('needs only its CPU, in any letter case, and gets clang and musl', () => {
    expect(readTarget({ cpu: 'Cortex-A9' }).target).toMatchObject({
      id: 'cortex-a9-musl',
      compilers: ['clang'],
      languages: ['c', 'c++'],
      cflags: ['-Os'],
      facts: { float: 'hard', fpu: 'vfpv3-d16', endian: 'little' },
    });
  });

  test.each([
    [{ cpu: 'cortex-a9' }, 'musl', 'arm-embtk-linux-musleabihf', '/lib/ld-musl-armhf.so.1'],
    [{ cpu: 'cortex-a9', float: 'softfp' }, 'glibc', 'arm-embtk-linux-gnueabi', '/lib/ld-linux.so.3'],
    [{ cpu: 'xscale', endian: 'big' }, 'musl', 'armeb-embtk-linux-musleabi', '/lib/ld-musl-armeb.so.1'],
    [{ cpu: 'cortex-a72' }, 'glibc', 'aarch64-embtk-linux-gnu', '/lib/ld-linux-aarch64.so.1'],
    [{ cpu: 'mips32', float: 'soft' }, 'musl', 'mips-embtk-linux-musl', '/lib/ld-musl-mips-sf.so.1'],
    [
      { cpu: 'mips64', abi: 'n32', endian: 'little' },
      'musl',
      'mips64el-embtk-linux-musl',
      '/lib/ld-musl-mipsn32el.so.1',
    ],
    [{ cpu: 'mips64' }, 'glibc', 'mips64-embtk-linux-gnuabi64', '/lib64/ld.so.1'],
    [{ cpu: 'mips64', abi: 'o32' }, 'uclibc', 'mips-embtk-linux-uclibc', '/lib/ld-uClibc.so.0'],
    [{ cpu: 'riscv64' }, 'glibc', 'riscv64-embtk-linux-gnu', '/lib/ld-linux-riscv64-lp64d.so.1'],
    [{ cpu: 'x86-64' }, 'glibc', 'x86_64-embtk-linux-gnu', '/lib64/ld-linux-x86-64.so.2'],
  ])('%j with %s has its triple and loader', (keys, libc, triple, loader) => {
    expect(readTarget(keys, { libc }).target).toMatchObject({ triple, loader });
  });

  test('turns optimize, debug and cflags into flags, in that order', () => {
    const keys = { cpu: 'cortex-a9', optimize: 'speed', debug: true, cflags: ['-mthumb  -DA=1', '-Wall'] };
    expect(readTarget(keys).target.cflags).toEqual(['-O2', '-g', '-mthumb', '-DA=1', '-Wall']);
  });

  test('uses an FPU that is named, even where the default is soft float', () => {
    expect(readTarget({ cpu: 'arm926ej-s' }).target.facts.float).toBe('soft');
    expect(readTarget({ cpu: 'arm926ej-s', fpu: 'vfp' }).target.facts.float).toBe('hard');
  });

  test.each([
    [{ cpu: 'arm1176jz-s', float: 'hard' }, {}, 'arm1176jz-s has no FPU. Use "float: soft", or "cpu: arm1176jzf-s".'],
    [{ cpu: 'octeon', float: 'hard' }, {}, 'octeon has no FPU. Use "float: soft", or "cpu: mips64r2".'],
    [{ cpu: 'cortex-a9', fpu: 'neon-vfpv4' }, {}, 'Use "fpu: neon-fp16", or "cpu: cortex-a12".'],
    [{ cpu: 'cortex-a53', fpu: 'neon' }, {}, 'cortex-a53 has no choice of FPU. Remove "fpu".'],
    [{ cpu: 'cortex-a53', float: 'soft' }, {}, 'has no soft float ABI. Use "float: hard".'],
    [{ cpu: 'riscv64', endian: 'big' }, {}, 'little-endian only. Use "endian: little".'],
    [{ cpu: 'mips32r2', abi: 'n64' }, {}, 'has no n64 ABI. Use "abi: o32", or "cpu: mips64".'],
    [{ cpu: 'strongarm' }, {}, 'clang cannot build for strongarm: lld cannot'],
    [{ cpu: 'octeon2' }, { compiler: ['gcc', 'clang'] }, 'Use "compiler: gcc" under "toolchain", or "cpu: octeon+".'],
    [{ cpu: 'cortex-a9' }, { languages: ['fortran'] }, 'Use "compiler: [clang, gcc]".'],
    [{ cpu: 'cortex-a9' }, { compiler: 'gcc', 'cxx-library': 'libc++' }, 'GCC always uses libstdc++.'],
    [{ cpu: 'cortex-a9', cflags: '-mfloat-abi=soft' }, {}, `set the target's "float"`],
    [{ cpu: 'cortex-a9', cflags: '-DA=$(id)' }, {}, 'makefiles and shells would interpret'],
  ])('%j with %j is refused with the reason and what works', (target, toolchain, message) => {
    expect(readTarget(target, toolchain).problems).toEqual([expect.stringContaining(message)]);
  });

  test('builds glibc for eglibc, and says so', () => {
    const { target, notes } = readTarget({ cpu: 'cortex-a9' }, { libc: 'eglibc' });
    expect(target.id).toBe('cortex-a9-glibc');
    expect(notes).toEqual([expect.stringContaining('merged back into glibc')]);
  });
});

describe('the CPU table', () => {
  test('offers only choices that are accepted with GCC', () => {
    expect(everyMachine().flatMap((keys) => readTarget(keys, { compiler: 'gcc' }).problems)).toEqual([]);
  });

  test('has a core for every FPU', () => {
    expect(new Set([...cpus.values()].flatMap((cpu) => cpu.fpus))).toEqual(new Set(fpus.keys()));
  });
});

describe('the stages of a toolchain', () => {
  test.each([
    [{}, 'compiler-rt libc++ musl'],
    [{ languages: 'c' }, 'compiler-rt musl'],
    [{ 'cxx-library': 'libstdc++' }, 'gcc libstdc++ musl'],
    [{ libc: 'glibc' }, 'gcc glibc libc++ libxcrypt'],
    [{ compiler: 'gcc', libc: 'uclibc', languages: 'obj-c++' }, 'gcc libobjc libstdc++ uclibc'],
    [{ compiler: ['clang', 'gcc'], 'cxx-library': 'libc++' }, 'gcc libc++ libstdc++ musl'],
  ])('for %j are %s', (toolchain, names) => {
    const optional = /^(compiler-rt|gcc|glibc|musl|uclibc|lib(c\+\+|stdc\+\+|objc|gfortran|xcrypt))$/;
    const stages = [...stagesOf({ target: { cpu: 'cortex-a9' }, toolchain }).keys()];
    expect(stages.filter((name) => optional.test(name)).sort()).toEqual(names.split(' '));
  });

  test('share GCC between the CPUs and flags of a triple, but not its libraries', () => {
    const first = stagesOf({ target: { cpu: 'cortex-a9' }, toolchain: { compiler: 'gcc' } });
    const second = stagesOf({
      target: { cpu: 'cortex-a7', fpu: 'neon', optimize: 'speed', debug: true },
      toolchain: { compiler: ['clang', 'gcc'], languages: ['c++', 'c'] },
    });
    for (const name of ['gcc-source', 'binutils', 'gcc']) expect(second.get(name)).toEqual(first.get(name));
    for (const name of ['gcc-drivers', 'libgcc']) expect(second.get(name)).not.toEqual(first.get(name));
  });

  test("pack a package into the SDK without touching the compiler's or the C library's part", () => {
    const [bare, more] = [[], ['zlib']].map((packages) => stagesOf({ target: { cpu: 'cortex-a9' }, packages }));
    for (const name of ['sdk-llvm', 'sdk-tools', 'sdk-sysroot']) expect(more.get(name)).toEqual(bare.get(name));
    expect(Object.values(more.get('sdk-packages').inputs)).toContainEqual({ kind: 'result', stage: 'zlib' });
  });

  test('give compiler-rt the headers of the musl that is built', () => {
    const stages = stagesOf({ target: { cpu: 'cortex-a9' } });
    expect(stages.get('musl-headers').inputs.source.pin.sha256).toBe(stages.get('musl').inputs.source.pin.sha256);
  });
});

test.each([
  ['cpu: arm920t', 'armv4tl'],
  ['cpu: arm926ej-s', 'armv5tel'],
  ['cpu: arm1176jzf-s, endian: big', 'armv6b'],
  ['cpu: cortex-a53, abi: eabi', 'armv7l'],
  ['cpu: cortex-a53', 'aarch64'],
  ['cpu: mips32r2, endian: little', 'mips'],
  ['cpu: riscv64', 'riscv64'],
  ['cpu: x86-64', 'x86_64'],
])('uname names the machine of { %s } as %s', (keys, name) => {
  expect(projectOf(`target: { ${keys} }`).target.kernelMachine).toBe(name);
});
