import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readHardening } from '../support/elf.js';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';

const prints = (value, head = '') => `#include <stdio.h>\n${head}\nint main(void) { printf(${value}); return 0; }\n`;
const makefile = (name, head = '', install = '') =>
  `${head}\n${name}: ${name}.o\ninstall: ${name}\n\tinstall -s -D ${name} $(DESTDIR)/usr/bin/${name}\n${install}`;
const made = (name, keys = {}) => ({ source: { path: `./${name}` }, build: 'make', ...keys });

const packages = {
  busybox: {},
  flags: made('flags', { cflags: ['-DLIMIT=8'], ldflags: ['-Wl,--defsym=marker=1'], version: '2.5' }),
  stale: made('stale'),
  moved: made('moved'),
  conf: { source: { path: './conf' }, build: 'cmake' },
  bell: {
    source: { path: './bell' },
    script: `$CC -shared -fPIC -Wl,-soname,libbell.so.1 -o libbell.so.1 bell.c
      install -D libbell.so.1 "$DESTDIR/usr/lib/libbell.so.1"
      ln -s /usr/lib/libbell.so.1 "$DESTDIR/usr/lib/libbell.so"
      install -D -m 644 bell.h "$DESTDIR/usr/include/bell/bell.h"
      install -D -m 644 bell.h "$DESTDIR/usr/share/bell/notes"
      install -D -m 644 bell.pc "$DESTDIR/usr/lib/pkgconfig/bell.pc"
      install -D bell-config "$DESTDIR/usr/bin/bell-config"`,
  },
  ringer: {
    source: { path: './ringer' },
    depends: ['bell'],
    script: `$CC $(bell-config --cflags) -o ringer ringer.c $(bell-config --libs)
      install -D ringer "$DESTDIR/usr/bin/ringer"
      folder=$(pkg-config --variable=pkgdatadir bell)
      install -D -m 644 "$folder/notes" "$DESTDIR$folder/copy"
      echo 'int hook(void) { return 0; }' | clang-19 --target=bpf -c -x c - -o hook.o
      install -D -m 644 hook.o "$DESTDIR/usr/lib/bpf/hook.o"`,
  },
  site: installing('mkdir -p data/www srv\nln -s /data/www srv/www', { compiler: 'none' }),
};

const files = {
  'flags/flags.c': prints('"%d %s\\n", LIMIT, VERSION', '#include <sys/queue.h>\n#include <sys/tree.h>\n#warning new'),
  'flags/Makefile': makefile(
    'flags',
    `CFLAGS = -Werror -fno-stack-protector -DVERSION='"$(shell git describe)"'\nLDFLAGS =`,
    '\tprintf TRAILER >>$(DESTDIR)/usr/bin/flags\n\tln -s $(DESTDIR)/usr/bin/flags $(DESTDIR)/usr/bin/alias\n',
  ),
  'stale/stale.c': prints('WORD "\\n"', '#include "word.h"'),
  'stale/word.txt': 'new',
  'stale/word.h': '#define WORD "old"\n',
  'stale/stale.o': '\x7fELF left by an earlier build',
  'stale/Makefile': `${makefile('stale')}stale.o: word.h\nword.h: word.txt\n\techo '#define WORD "'$$(cat $<)'"' >$@\n`,
  'moved/moved.c': 'int main(void) { return 0; }\n',
  'moved/Makefile': makefile('moved'),
  'conf/app.conf': 'x\n',
  'conf/CMakeLists.txt':
    'cmake_minimum_required(VERSION 3.16)\nproject(conf C)\ninclude(GNUInstallDirs)\n' +
    'install(FILES app.conf DESTINATION ${CMAKE_INSTALL_SYSCONFDIR})\n',
  'bell/bell.c': 'int pitch(void) { return 523; }\n',
  'bell/bell.h': 'int pitch(void);\n',
  'bell/bell.pc': 'pkgdatadir=/usr/share/bell\nName: bell\nDescription: A bell\nVersion: 1\n',
  'bell/bell-config': '#!/bin/sh\ncase $1 in --cflags) echo -I/usr/include/bell ;; *) echo -L/usr/lib -lbell ;; esac\n',
  'ringer/ringer.c': prints('"%d\\n", pitch()', '#include <bell.h>'),
  'overlay/srv/www/index.html': 'page\n',
};

describe('ordinary projects', () => {
  const rootfs = {
    formats: ['tar.bz2', 'squashfs', 'ext4'],
    overlays: ['./overlay'],
    'replace-links': ['/srv/www'],
    permissions: { '/usr/bin/ringer': { capabilities: 'cap_net_raw+ep' } },
  };
  const manifest = firmware({ packages, rootfs }, files);
  const image = (extension) => join(dirname(manifest), `generated/board/rootfs-cortex-a9-musl.${extension}`);
  const member = (path) => execFileSync('tar', ['-xOf', image('tar.bz2'), `.${path}`], { maxBuffer: 1 << 26 });
  const run = async (program) => (await cli(['run', manifest, '--', program])).stdout;
  let warnings;
  const warningsOf = (stage) => warnings.filter((each) => each.stage === stage).map(({ message }) => message);

  beforeAll(async () => {
    ({ warnings } = await build(manifest, ['--only', 'rootfs']));
  }, 1_200_000);

  test('flags that a Makefile drops arrive, its -Werror goes, Git gives the version, and a link loses $DESTDIR', async () => {
    expect(await run('alias')).toBe('8 2.5\n');
  });

  test('stripping keeps a payload and an eBPF object', () => {
    expect(member('/usr/bin/flags').subarray(-7).toString()).toBe('TRAILER');
    expect(member('/usr/lib/bpf/hook.o').includes('hook')).toBe(true);
  });

  test('hardening overrules a Makefile, and says so', () => {
    expect(readHardening(member('/usr/bin/flags'))).toMatchObject({ relro: 'yes', pie: 'yes', stack: 'yes' });
    expect(readHardening(member('/bin/busybox'))).toMatchObject({ stackGuard: 'yes', relro: 'yes' });
    expect(warningsOf('flags')).toEqual([expect.stringContaining('hardening: { stack-protector: false }')]);
  });

  test('objects and generated files of an earlier build are made again', async () => {
    expect(await run('stale')).toBe('new\n');
  });

  test("CMake's configuration goes to /etc", () => {
    expect(member('/etc/app.conf').toString()).toBe('x\n');
  });

  test("a dependency's absolute link, config script and pkg-config variable work", async () => {
    expect(await run('ringer')).toBe('523\n');
    expect(member('/usr/share/bell/copy').toString()).toBe('int pitch(void);\n');
  });

  test("an overlay's folder replaces a link when the manifest says so", () => {
    expect(member('/srv/www/index.html').toString()).toBe('page\n');
  });

  test('capabilities reach the formats that hold them', () => {
    expect(execFileSync('tar', ['--xattrs', '--xattrs-include=*', '-tvvf', image('tar.bz2')]).toString()).toMatch(
      /ringer\n +x: \d+ security\.capability/,
    );
    expect(execFileSync('debugfs', ['-R', 'ea_list /usr/bin/ringer', image('ext4')]).toString()).toContain(
      'capability',
    );
    expect(execFileSync('unsquashfs', ['-s', image('squashfs')]).toString()).toContain('Number of xattr ids 1');
  });

  test('a cached build gives the same warning, and nothing else warns', async () => {
    expect(warnings).toHaveLength(1);
    expect((await build(manifest, ['--only', 'rootfs'])).warnings).toEqual(warnings);
  });

  test('a recipe turns a part of hardening off, and asks for -Werror', async () => {
    const text = readFileSync(manifest, 'utf8').replace('  flags:\n', '  flags:\n    warnings-as-errors: true\n');
    writeFileSync(manifest, text.replace('  moved:\n', '  moved:\n    hardening: { pie: false }\n'));
    const { status, stderr } = await cli(['build', manifest, '--only', 'flags']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('-Werror')]);
    writeFileSync(manifest, readFileSync(manifest, 'utf8').replace('    warnings-as-errors: true\n', ''));
    await build(manifest, ['--only', 'rootfs']);
    expect(readHardening(member('/usr/bin/moved'))).toMatchObject({ pie: 'no', relro: 'yes' });
  });
});
