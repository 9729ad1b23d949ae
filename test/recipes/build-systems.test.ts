// The rarer paths of the build systems. test/engine has the usual ones.
import { cli } from '../support/cli.js';
import { buildAlone, inFirmware, manifestWith, sourceOf, tinyProject } from '../support/recipes.js';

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
      ...Object.fromEntries(tinyProject('cmake').map(([name, text]) => [`recipes/tiny/${name}`, text])),
      'recipes/tiny/recipe.yaml': 'source: { path: cmake }\nbuild: cmake\ndepends: zlib\ncppflags: -DGREETING=host\n',
    },
    { recipes: ['recipes'], rootfs: {} },
  );
  const script = 'cat /etc/table; find /usr /opt /lib -name "*-cmake*" -o -name "libz.*"';
  expect(await inFirmware(manifest, script)).toBe('host cbf43926\n');
  expect((await cli(['plan', manifest, '--json'])).stdout).toContain('"host-zlib"');
});
