import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { checkout, cli } from '../support/cli.js';
import { buildAlone, inFirmware, manifestWith } from '../support/recipes.js';

const systems = ['autotools', 'cmake', 'make', 'meson', 'waf'];
const sourceOf = (recipe) => parse(readFileSync(join(checkout, 'recipes', recipe, 'recipe.yaml'), 'utf8')).source;

/** The files of a tiny project, as if they were in the folder `system`. */
function project(system, convert = (text) => text) {
  return ['sources', system].flatMap((name) => {
    const folder = join(checkout, 'test/fixtures/build-systems', name);
    return readdirSync(folder).map((file) => [`${system}/${file}`, convert(readFileSync(join(folder, file), 'utf8'))]);
  });
}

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
  const files = systems.flatMap((system) => project(system, /^(autotools|make)$/.test(system) ? crlf : undefined));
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

describe('autotools', () => {
  const files = {
    'src/configure.ac': 'AC_INIT([tiny], [1])\nAC_CANONICAL_HOST\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
    'src/Makefile.in': 'all:\n\t@echo "regenerated for @host@"\ninstall:\n\ttouch $(DESTDIR)/done\n',
    'src/config.sub': '#!/bin/sh\necho "this config.sub is too old" >&2\nexit 1\n',
    'src/configure': `#!/bin/sh\nset -e\nsed "s/regenerated for @host@/shipped for $(sh config.sub "$TARGET")/" Makefile.in >Makefile\n`,
  };
  const recipe = { source: { path: 'src' }, build: 'autotools' };

  test('uses the shipped configure script, with a new config.sub', async () => {
    const { status, stderr } = await buildAlone(recipe, files);
    expect(stderr).toMatch(/shipped for arm\S*-linux-musleabihf/);
    expect(status).toBe(0);
  });

  test('makes the configure script again when the recipe asks', async () => {
    const { status, stderr } = await buildAlone({ ...recipe, autoreconf: true }, files);
    expect(stderr).toMatch(/regenerated for arm\S*-linux-musleabihf/);
    expect(status).toBe(0);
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

describe("kconfig, on BusyBox's configuration", () => {
  const recipe = {
    source: sourceOf('system/busybox'),
    build: 'kconfig',
    env: { KCONFIG_DEFCONFIG: 'allnoconfig' },
    steps: { build: 'grep -E "CONFIG_(LS|CAT|CP|EXTRA_LDLIBS)[= ]" .config', install: 'true' },
  };

  test('merges fragments in order, and then the settings', async () => {
    const { status, stderr } = await buildAlone(
      { ...recipe, fragments: ['a.config', 'b.config'], config: { CAT: false, EXTRA_LDLIBS: 'm rt' } },
      { 'a.config': 'CONFIG_LS=y\r\nCONFIG_CP=y\r\nCONFIG_CAT=y', 'b.config': '# CONFIG_CP is not set\n' },
    );
    const lines = ['CONFIG_LS=y', '# CONFIG_CP is not set', '# CONFIG_CAT is not set', 'CONFIG_EXTRA_LDLIBS="m rt"'];
    for (const line of lines) expect(stderr).toContain(line);
    expect(status).toBe(0);
  });

  test('names every setting that did not take effect', async () => {
    const { status, stderr } = await buildAlone({
      ...recipe,
      config: { FEATURE_LS_COLOR: true, CATT: true, CP: true },
    });
    expect(stderr).toContain('CONFIG_FEATURE_LS_COLOR=y did not take effect');
    expect(stderr).toContain('CONFIG_CATT=y did not take effect');
    expect(stderr).not.toContain('CONFIG_CP=y did not');
    expect(status).toBe(1);
  });
});

test('a host package, with the libraries that it needs, is on the PATH of its stage and stays out of the image', async () => {
  const manifest = manifestWith(
    {
      busybox: {},
      table: { 'host-depends': ['tiny'], script: 'mkdir "$DESTDIR/etc" && tiny-cmake >"$DESTDIR/etc/table"' },
    },
    {
      ...Object.fromEntries(project('cmake').map(([name, text]) => [`recipes/tiny/${name}`, text])),
      'recipes/tiny/recipe.yaml': 'source: { path: cmake }\nbuild: cmake\ndepends: zlib\ncppflags: -DGREETING=host\n',
    },
    { recipes: ['recipes'], rootfs: {} },
  );
  const script = 'cat /etc/table; find /usr /opt /lib -name "*-cmake*" -o -name "libz.*"';
  expect(await inFirmware(manifest, script)).toBe('host cbf43926\n');
  expect((await cli(['plan', manifest, '--json'])).stdout).toContain('"host-zlib"');
});
