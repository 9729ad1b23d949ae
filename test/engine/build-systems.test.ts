import { buildAlone, inFirmware, manifestWith, sourceOf, tinyProject } from '../support/recipes.js';

const systems = ['autotools', 'cmake', 'make', 'meson', 'waf'];

describe('a project of a C++ program, its libraries and zlib', () => {
  const packages = Object.fromEntries(
    systems.map((build) => [
      `tiny-${build}`,
      { source: { path: build }, build, depends: ['zlib'], cppflags: [`-DGREETING=from-${build}`] },
    ]),
  );
  // Projects ship their own waf, and Debian has no package of it.
  Object.assign(packages['tiny-waf'], {
    'extra-sources': { jack2: { ...sourceOf('audio/jack2'), extract: ['waf', 'waflib'] } },
    steps: { 'before-configure': 'cp -r /build/jack2/waf /build/jack2/waflib .' },
  });
  const inspection = {
    'build-depends': Object.keys(packages),
    script: `
      mkdir -p "$DESTDIR/etc" && cd "$SYSROOT"
      for system in ${systems.join(' ')}; do
        find . -name "*-$system*" ! -type d | sort >"$DESTDIR/etc/files-$system"
        $READELF -d usr/bin/tiny-$system usr/lib/libshow-$system.so >"$DESTDIR/etc/dynamic-$system"
      done`,
  };
  // The two systems that read their files with a shell get them as Windows checks them out.
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const files = systems.flatMap((system) => tinyProject(system, /^(autotools|make)$/.test(system) ? crlf : undefined));
  let printed;

  beforeAll(async () => {
    const manifest = manifestWith({ busybox: {}, ...packages, inspection }, Object.fromEntries(files), { rootfs: {} });
    const script = systems.map((name) => `echo @${name}; tiny-${name}; cat /etc/files-${name} /etc/dynamic-${name}`);
    const parts = (await inFirmware(manifest, script.join('\n'))).split(/^@/m);
    printed = (system) => parts.find((part) => part.startsWith(`${system}\n`));
  });

  describe.each(systems)('under %s', (system) => {
    test("runs on the target, with the recipe's flags", () => {
      expect(printed(system)).toContain(`from-${system} cbf43926\n`);
    });

    test('installs a shared library under /usr, with no libtool or static archive', () => {
      expect(printed(system)).toContain(`./usr/lib/libshow-${system}.so\n`);
      expect(printed(system)).not.toMatch(/\.l?a$/m);
    });

    test('has no run path', () => {
      expect(printed(system)).toMatch(/NEEDED.*libshow/);
      expect(printed(system)).not.toMatch(/RPATH|RUNPATH/);
    });
  });
});

describe('make', () => {
  test("builds each of the recipe's folders, with its arguments as single words, between its own steps", async () => {
    const makefile = 'all:\n\t@echo "$(notdir $(CURDIR)) says $(WORDS)"\ninstall:\n\t@touch $(DESTDIR)/$(NAME)\n';
    const { status, stderr } = await buildAlone(
      {
        source: { path: 'src' },
        build: 'make',
        'make-dirs': ['one', 'two'],
        'make-args': ["WORDS=it's a; b"],
        'install-args': ['NAME=proof'],
        steps: { 'before-build': 'echo first', 'after-install': 'echo "last finds $(ls "$DESTDIR")"' },
      },
      { 'src/one/Makefile': makefile, 'src/two/Makefile': makefile },
    );
    expect(stderr).toMatch(/first.*one says it's a; b.*two says it's a; b.*last finds proof/s);
    expect(status).toBe(0);
  });

  test('fails when the install rule ignores DESTDIR', async () => {
    const files = { 'src/Makefile': 'all:\ninstall:\n\ttouch /usr/bin/lost\n' };
    const { status, stderr } = await buildAlone({ source: { path: 'src' }, build: 'make' }, files);
    expect(stderr).toContain('the install step put nothing in $DESTDIR');
    expect(status).toBe(1);
  });
});
