import { chmodSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { readImage, textIn } from '../support/images.js';
import { key } from '../support/signing.js';

const formats = ['tar.bz2'];

async function failure(manifest) {
  const { status, stderr } = await cli(['build', manifest, '--only', 'rootfs']);
  expect(status).toBe(1);
  return stderr;
}

test('what is plainly meant is put right', async () => {
  const app = installing(
    `mkdir -p usr/bin usr/share/app etc
     echo 'int system(const char *); int main(void) { return system(TAR " -cf /tmp/a.tar -C /etc hostname") != 0; }' |
       $CC -DTAR="\\"$(command -v tar)\\"" -x c - -o usr/bin/backup
     printf '#!/bin/sh\\n[ -x /usr/bin/perl ] || %s\\n' "$(command -v bison)" >usr/bin/optional
     echo "pages = $DESTDIR/usr/share/app" | tee etc/app.conf >usr/share/app/paths.json
     echo 'Builds go to /out/usr/share/other.' >usr/share/app/notes
     echo x >usr/bin/helper && chmod 4777 usr/bin/helper`,
    { services: { network: 'sleep 100' }, rootfs: { needs: { '/usr/bin/bison': false } } },
  );
  const rootfs = {
    formats,
    overlays: ['./overlay'],
    remove: ['/etc/init.d/S40network'],
    'post-build': 'echo "$ROOTFS/etc/app.conf" >etc/list',
  };
  const manifest = firmware({ packages: { busybox: null, app }, rootfs }, { 'overlay/etc/tls.pem': key });
  const { output, warnings } = await build(manifest, ['--only', 'rootfs']);
  expect(warnings).toEqual([]);
  const tree = readImage(output('tar.bz2'));
  expect(tree).toMatchObject({
    '/usr/bin/tar': { content: '../../bin/tar', owner: '0:0' },
    '/usr/bin/helper': { mode: '-rwsr-xr-x' },
    '/etc/tls.pem': { mode: '-rw-------' },
  });
  expect(Object.keys(tree).filter((path) => /S\d+network$|embtk/.test(path))).toEqual(['/etc/init.d/S60network']);
  expect(
    ['/etc/app.conf', '/usr/share/app/paths.json', '/etc/list'].map((path) => textIn(output('tar.bz2'), path)),
  ).toEqual(['pages = /usr/share/app\n', 'pages = /usr/share/app\n', '/etc/app.conf\n']);
  expect(textIn(output('tar.bz2'), '/usr/share/app/notes')).toContain('/out/usr/share/other');
  expect((await cli(['run', manifest, '--', 'backup'])).status).toBe(0);
});

describe('the build fails, with the line to write,', () => {
  test('on paths of the build, a key whose reader is not known, and a service with the name of a start script', async () => {
    const app = installing(
      `mkdir -p usr/libexec
       echo '#!/opt/embtk/host/bin/tclsh' >usr/libexec/plug-in
       echo 'int puts(const char *); int main(void) { return puts(DATA) + puts(HELPER); }' |
         $CC -DDATA="\\"$DESTDIR/usr/share\\"" -DHELPER="\\"$(which flex)\\"" -x c - -o usr/libexec/leaky`,
      { services: { network: { command: 'sleep 100', user: 'nobody' } } },
    );
    const keys = { packages: { busybox: null, app }, rootfs: { formats, overlays: ['./overlay'] } };
    const stderr = await failure(firmware(keys, { 'overlay/etc/tls.pem': key }));
    expect(stderr).toMatch(/\/usr\/libexec\/plug-in, from the package app, names \/opt\/embtk\/host\/bin\/tclsh, /);
    expect(stderr).toMatch(/leaky, .* names \/out\/usr\/share, .*"unchecked: \[\/usr\/libexec\/leaky\]"/);
    expect(stderr).toMatch(/leaky, .* names \/usr\/bin\/flex, .*"\/usr\/bin\/flex: false" under "rootfs.needs"/);
    expect(stderr).toContain(`"/etc/tls.pem: { mode: '0600', owner: root }"`);
    expect(stderr).toMatch(/the service network .* from the package skeleton.*"remove: \[\/etc\/init.d\/S40network\]"/);
  });

  test('on programs that were linked with a newer library', async () => {
    const gauge = installing(
      `mkdir -p usr/lib/gauge usr/bin && cd /build
       library() { echo "$2" | $CC -shared -fPIC -Wl,-soname,libgauge.so.1 -Wl,--version-script=map -x c - -o "$1"; }
       echo 'V1 { global: *; };' >map && library "$DESTDIR/usr/lib/libgauge.so.1" 'int get(void) { return 0; }'
       echo 'V1 { global: reset; level; }; V2 { global: get; };' >map
       library newer.so 'int level; int get(void) { return 0; } int reset(void) { return 0; }'
       program() { echo "$2" | $CC -fno-pic -no-pie -x c - -x none newer.so -o "$DESTDIR/usr/bin/$1"; }
       program calls 'int reset(void); int main(void) { return reset(); }'
       program copies 'extern int level; int main(void) { return level; }'
       program versioned 'int get(void); int main(void) { return get(); }'
       program careful '__attribute__((weak)) int maybe(void); int main(void) { return maybe && maybe(); }'
       echo 'int host(void); int start(void) { return host(); }' | $CC -shared -fPIC -x c - -o "$DESTDIR/usr/lib/gauge/lone.so"`,
      { hardening: { pie: false } },
    );
    const stderr = await failure(firmware({ packages: { gauge }, rootfs: { formats } }));
    expect(stderr.match(/\S+(?=, from the package gauge)|(?<=the symbol )[\w@]+/g)).toEqual([
      ...['/usr/bin/calls', 'reset@V1', '/usr/bin/copies', 'level@V1'],
      ...['/usr/bin/versioned', 'get@V2', '/usr/lib/gauge/lone.so', 'host'],
    ]);
  });

  test("on an overlay's folder where a package has a link", async () => {
    const manifest = firmware({ rootfs: { formats, overlays: ['./overlay'] } }, { 'overlay/etc/mtab/file': '' });
    expect(await failure(manifest)).toMatch(/where the package skeleton has a link .*"replace-links: \[\/etc\/mtab\]"/);
  });

  test("on an overlay's closed file that the image would open, and writes no image", async () => {
    const files = { 'overlay/etc/wpa.conf': 'psk=1\n', 'overlay/root/notes': 'in a closed folder\n' };
    const manifest = firmware({ rootfs: { formats, overlays: ['./overlay'] } }, files);
    const modes = { '': 0o755, etc: 0o755, root: 0o755, 'etc/wpa.conf': 0o600, 'root/notes': 0o600 };
    for (const [path, mode] of Object.entries(modes)) chmodSync(join(dirname(manifest), 'overlay', path), mode);
    const stderr = await failure(manifest);
    expect(stderr).toContain(`"/etc/wpa.conf: { mode: '0600' }" under "rootfs.permissions"`);
    expect(stderr).not.toContain('/root/notes');
    expect(existsSync(join(dirname(manifest), 'generated/board/rootfs-cortex-a9-musl.tar.bz2'))).toBe(false);
  });

  test('on linux-firmware with no chip', async () => {
    const manifest = firmware({ packages: ['linux-firmware'], rootfs: { formats } });
    expect(await failure(manifest)).toContain('no chip is named');
  });
});
