import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'yaml';
import { importConfig } from '../../../../src/commands/import/import.js';
import { cli } from '../../../support/cli.js';
import { dotconfig } from '../../../support/embtoolkit.js';
import { folderWith, writeFiles } from '../../../support/folders.js';
import { mistakesOf } from '../../../support/projects.js';

const arm = 'ARCH_ARM ARCH_ARM_FAMILY_CORTEX ARCH_ARM_FAMILY_CORTEX_CORTEX-A9 CLIB_MUSL';

function imported(content, files = {}) {
  const { manifest, losses } = importConfig(join(folderWith({ ...files, 'board.config': content }), 'board.config'));
  expect(mistakesOf(manifest)).toEqual([]);
  return { keys: parse(manifest), losses: losses.join('\n') };
}

test('the target, toolchain, packages and images are carried over', () => {
  const { keys } = imported(
    dotconfig(`ARCH_MIPS ARCH_MIPS_MIPS64R2 ARCH_MIPS_LITTLE_ENDIAN ARCH_MIPS_ABI_N32 SOFTFLOAT !HARDFLOAT
      TARGET_SPEED_OPTIMIZED TARGET_COMPILER_CFLAGS="-pipe -DX=1" GCC_AND_LLVM_TOOLCHAIN GCC_DEFAULT_TOOLCHAIN CLIB_GLIBC
      GCC_LANGUAGE_CPP GCC_LANGUAGE_FORTRAN HAVE_STRACE HAVE_BB HAVE_MTDUTILS HAVE_ALSA-LIB !HAVE_ZLIB
      HAVE_LUA LUA_VERSION_STRING="5.3.0" HAVE_ROOTFS ROOTFS_HAVE_JFFS2 ROOTFS_HAVE_JFFS2_ERASEBLOCKSIZE=131072`),
  );
  expect(keys).toEqual({
    name: 'board',
    target: {
      cpu: 'mips64r2',
      endian: 'little',
      abi: 'n32',
      float: 'soft',
      optimize: 'speed',
      cflags: ['-pipe', '-DX=1'],
    },
    toolchain: {
      compiler: ['gcc', 'clang'],
      libc: 'glibc',
      languages: ['c', 'c++', 'fortran'],
      'debug-tools': ['strace'],
    },
    packages: { busybox: null, 'mtd-utils': null, 'alsa-lib': null, lua: { version: '5.3' } },
    rootfs: { formats: { 'tar.bz2': null, jffs2: { 'erase-block': 131072 } } },
  });
});

test.each([
  ['ARCH_ARM_FAMILY_CORTEX ARCH_ARM_FAMILY_CORTEX_CORTEX-12', 'cortex-a12'],
  ['ARCH_ARM_FAMILY_STRONGARM ARCH_ARM_FAMILY_STRONGARM_STRONGARM1110', 'strongarm1110'],
  ['ARCH_ARM_FAMILY_ARM7TDMI ARCH_ARM_FAMILY_ARM7TDMI_ARM720T', 'arm720t'],
  ['ARM_MCU_STRING="arm926ej-s"', 'arm926ej-s'],
  ['ARCH_MIPS_OCTEON_PLUS', 'octeon+'],
])('%s is the CPU %s', (symbols, cpu) => {
  expect(imported(dotconfig(symbols)).keys.target.cpu).toBe(cpu);
});

test('settings of BusyBox and uClibc are carried over under their present names, or listed', () => {
  const { keys, losses } = imported(
    dotconfig(`${arm.replace('MUSL', 'UCLIBC')} HAVE_BB`, {
      BUSYB: 'CAT !VI !IFUPDOWN FEATURE_EDITING_HISTORY=15 INIT_TERMINAL_TYPE="vt100" CATV !MSH',
      UCLIBC: 'TARGET_mips MALLOC !MALLOC_STANDARD UCLIBC_HAS_RPC !UCLIBC_HAS_WCHAR',
    }),
  );
  expect(keys.packages).toEqual({
    busybox: {
      config: { VI: 'n', IFUP: 'n', IFDOWN: 'n', FEATURE_EDITING_HISTORY: 15, INIT_TERMINAL_TYPE: '"vt100"' },
    },
    uclibc: { config: { MALLOC: 'y', MALLOC_STANDARD: 'n' } },
  });
  for (const name of ['CATV', 'MSH=n', 'TARGET_mips', 'UCLIBC_HAS_RPC', 'UCLIBC_HAS_WCHAR=n'])
    expect(losses).toContain(name);
});

test('what cannot be is left out with its reason, and the rest stays', () => {
  const { keys, losses } = imported(
    dotconfig(`ARM_MCU_STRING="strongarm" HARDFLOAT LLVM_ONLY_TOOLCHAIN CLIB_EGLIBC TARGET_COMPILER_CFLAGS="$(FLAGS)"
      HAVE_DIRECTFB HAVE_ZLIB ZLIB_VERSION_STRING="1.2.7" BUILD_LINUX_KERNEL LINUX_DOTCONFIG="/no/such.config" VENDOR_THING=3`),
  );
  expect(keys).toMatchObject({ toolchain: { compiler: 'gcc', libc: 'glibc' }, packages: { zlib: null } });
  for (const words of [
    'has no FPU',
    'clang cannot build',
    'eglibc',
    '$(FLAGS)',
    'no recipe: directfb',
    'zlib 1.2.7 →',
    '/no/such.config',
    'VENDOR_THING',
  ]) {
    expect(losses).toContain(words);
  }
});

test("a kernel's configuration is found from the folder of the .config", () => {
  const { keys } = imported(dotconfig(`${arm} BUILD_LINUX_KERNEL LINUX_DOTCONFIG="linux.config"`), {
    'linux.config': '',
  });
  expect(keys.kernel.config).toMatch(/^\/.*\/linux\.config$/);
});

test('whatever text its values hold, the manifest is valid and gains no key', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('\u2028rootfs:', '\\"', '${{ x }}', 'a: b # c'));
  fc.assert(
    fc.property(text, (value) => {
      const lines = ['EMBTK_TARGET_COMPILER_CFLAGS', 'EMBTK_BB_VERSION_STRING', 'KEMBTK_BUSYB_INIT_TERMINAL_TYPE'];
      const content = lines.map((name) => `CONFIG_${name}="${value.replaceAll('\0', '')}"\n`).join('');
      expect(Object.keys(imported(dotconfig(`${arm} HAVE_BB`) + content).keys)).toEqual([
        'name',
        'target',
        'toolchain',
        'packages',
      ]);
    }),
    { numRuns: 12 },
  );
});

test("takes X, Gtk and other packages under today's names", () => {
  const { keys, losses } = imported(
    dotconfig(`${arm} GCC_LANGUAGE_CPP HAVE_PANGO_WITH_X HAVE_CAIRO HAVE_GTK GTK_VERSION_STRING="2.24.20" HAVE_XSERVER
      HAVE_XF86INPUTEVDEV HAVE_XPROTO HAVE_KBPROTO HAVE_XCBPROTO HAVE_UTILMACROS HAVE_XKEYBOARDCONFIG HAVE_FREEFONT_TTF
      HAVE_E2FSPROGS-LIBUUID HAVE_LIBSIGCPP HAVE_XSERVER_WITH_TSLIB`),
  );
  const plain = 'gtk3 xorg-server xorgproto libxcb xkeyboard-config freefont util-linux libsigc++'.split(' ');
  expect(keys.packages).toEqual({
    cairo: { options: { x11: true } },
    ...Object.fromEntries(plain.map((name) => [name, null])),
  });
  expect(losses).toContain('gtk3 2.24.20 → 3.');
  expect(losses).toContain('no counterpart: HAVE_XSERVER_WITH_TSLIB.');
  expect(losses).not.toContain('no recipe');
});

test('the command prints a manifest that passes check, and lists the losses in it and on standard error', async () => {
  const content = dotconfig(`${arm} HAVE_DIRECTFB`).replaceAll('\n', '\r\n');
  const cwd = folderWith({ '.config': Buffer.from(`\uFEFF${content}`), other: 'CONFIG_ARM=y\n' });
  const { status, stdout, stderr } = await cli(['import', '.config'], { cwd });
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringMatching(/^# - .*no recipe: directfb/m),
    expect.stringContaining('no recipe: directfb'),
  ]);
  writeFiles(cwd, { 'manifest.yaml': stdout });
  expect((await cli(['check', 'manifest.yaml'], { cwd })).status).toBe(0);
  expect(await cli(['import', 'other'], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Buildroot'),
  });
});
