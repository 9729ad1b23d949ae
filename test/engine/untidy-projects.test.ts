import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { build, cli } from '../support/cli.js';
import { firmware, installing } from '../support/firmware.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { readImage, textIn, tool } from '../support/images.js';

const blob = Buffer.from([0, 1, 2, 255, 0, 10]);

/** What Git writes for a new binary file and a renamed one. */
function binaryPatch() {
  const cwd = folderWith({ 'old-name': 'text\n' });
  const git = (...args) => execFileSync('git', args, { cwd, stdio: 'pipe' }).toString();
  git('init');
  git('add', '.');
  const before = git('write-tree').trim();
  git('mv', 'old-name', 'new-name');
  writeFiles(cwd, { blob });
  git('add', '.');
  return git('diff-index', '--cached', '--binary', '--find-renames', before);
}

const block = (value) => `a\nb\nc\n${value}\nd\ne\nf\n`;
const change = '--- a/list\n+++ b/list\n@@ -1,7 +1,7 @@\n a\n b\n c\n-old\n+new\n d\n e\n f\n';
const plain = (name, script, keys = {}) => ({ source: { path: `./${name}` }, compiler: 'none', script, ...keys });
const copying = (name, keys) => plain(name, `mkdir -p "$DESTDIR/srv" && cp -r . "$DESTDIR/srv/${name}"`, keys);

const packages = {
  busybox: {},
  binary: copying('binary', { patches: ['./binary.patch'] }),
  littered: copying('littered'),
  archive: { source: { path: './archive' }, build: 'make', version: '1', versions: { 1: { outdated: 'is old' } } },
  private: installing(
    `install -D -m 640 -g 42 /dev/null etc/service.key
    install -D -m 600 /dev/null etc/hook
    install -D -m 4750 /dev/null usr/libexec/helper
    install -D -m 644 /dev/null etc/public`,
    { compiler: 'none' },
  ),
  compressed: installing(
    `mkdir srv && cd srv
    echo page | tee page >other
    sh -e /stage/prepare/*-timeless-gzip.sh # As when someone prepares again in a shell.
    timeout 20 gzip page
    /bin/gzip <other >piped.gz
    command -v gzip >found`,
    { compiler: 'none' },
  ),
  leaky: installing(
    `mkdir -p etc usr/libexec usr/share data
    echo "# Made in /build/src" >etc/comment.conf
    echo "url = http://example.org/build/src /outer/usr" >etc/alike.conf
    echo "pages = $DESTDIR/usr/share/leaky" | tee etc/leaky.conf etc/mended.conf etc/meant.conf >usr/share/notes
    echo 'int puts(const char *); int main(void) { puts("/build/src/a.c"); return puts(DATA) < 0; }' >/build/a.c
    $CC -DDATA='"/usr/share"' -o usr/libexec/sound /build/a.c
    touch data/hidden`,
    { rootfs: { unchecked: ['/etc/meant.conf'] } },
  ),
};

const files = {
  'binary/old-name': 'text\n',
  'binary.patch': binaryPatch(),
  'littered/meson.build': '',
  'littered/wscript': '',
  'littered/.lock-waf_linux_build': '',
  'littered/main.d': 'main.o: main.c /home/you/main.h\n',
  'littered/probe.d': 'provider app {};\n',
  'littered/builddir/meson-private/coredata.dat': '',
  'littered/builddir/config.h': '',
  'littered/out/c4che/_cache.py': '',
  'littered/out/config.h': '',
  'archive/word.c': 'const char *word(void) { return "new"; }\n',
  'archive/main.c': 'int puts(const char *); const char *word(void);\nint main(void) { return puts(word()) < 0; }\n',
  'archive/libword.a': '!<arch>\nleft by an earlier build',
  'archive/main': '\x7fELF left by an earlier build',
  'archive/Makefile': `main: main.o libword.a
libword.a: word.o
\t$(AR) rcs $@ $<
install: main
\tinstall -D main $(DESTDIR)/usr/bin/word
\tsetcap cap_net_raw+ep $(DESTDIR)/usr/bin/word
`,
  ...Object.fromEntries(
    ['etc/service.key', 'etc/hook', 'etc/public', 'etc/mended.conf', 'usr/libexec/helper'].map((path) => [
      `overlay/${path}`,
      'from the overlay\n',
    ]),
  ),
  'overlay/etc/shadow': 'root:*:::::::\n',
  'overlay/etc/own.conf': 'folder = /build/src\n',
};

describe('untidy projects', () => {
  const rootfs = { formats: ['tar.bz2', 'erofs'], overlays: ['./overlay'] };
  const disk = {
    partitions: { root: { rootfs: 'erofs' }, data: { format: 'ext4', size: '8MiB', mount: '/data', check: false } },
  };
  const manifest = firmware({ packages, rootfs, disk }, files);
  let built, tarball, entries;
  const warningsOf = (stage) => built.warnings.filter((each) => each.stage === stage).map(({ message }) => message);
  const namesUnder = (folder) => Object.keys(entries).flatMap((path) => path.split(`${folder}/`).slice(1));

  beforeAll(async () => {
    const modes = { '': 0o755, etc: 0o755, 'etc/hook': 0o755, 'usr/libexec/helper': 0o755, 'etc/service.key': 0o600 };
    execFileSync('chmod', ['-R', 'a+rX', join(dirname(manifest), 'overlay')]);
    for (const [path, mode] of Object.entries(modes)) chmodSync(join(dirname(manifest), 'overlay', path), mode);
    built = await build(manifest, ['--only', 'rootfs']);
    tarball = built.output('tar.bz2');
    entries = readImage(tarball);
  }, 1_200_000);

  test("a patch with Git's binary hunks and a rename applies", () => {
    expect(namesUnder('/srv/binary').sort()).toEqual(['blob', 'new-name']);
    expect(execFileSync('tar', ['-xOf', tarball, './srv/binary/blob'])).toEqual(blob);
  });

  test.each([
    ['alone', block('new')],
    ['where it would also fit elsewhere', `${block('new')}between\n${block('old')}`],
  ])('a patch that is applied already fails, %s', async (_, list) => {
    const twice = copying('twice', { patches: ['./change.patch'] });
    const manifest = firmware({ packages: { twice } }, { 'twice/list': list, 'change.patch': change });
    const { status, stderr } = await cli(['build', manifest, '--only', 'twice']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('change.patch is applied already in this source')]);
  });

  test("Meson's and waf's build folders and a compiler's lists of headers are left out", () => {
    expect(namesUnder('/srv/littered').sort()).toEqual(['meson.build', 'probe.d', 'wscript']);
  });

  test.each(['page.gz', 'piped.gz'])('%s, which gzip made of a new file, holds no time', (name) => {
    const packed = execFileSync('tar', ['-xOf', tarball, `./srv/${name}`]);
    expect([packed.readUInt32LE(4), gunzipSync(packed).toString()]).toEqual([0, 'page\n']);
  });

  test('a build finds gzip at its usual path', () => {
    expect(textIn(tarball, '/srv/found')).toBe('/usr/bin/gzip\n');
  });

  test('an archive and a program that make left are made again', async () => {
    expect((await cli(['run', manifest, '--', 'word'])).stdout).toBe('new\n');
  });

  test('capabilities that an install step sets outlast stripping, in tar and in EROFS', () => {
    const listing = tool('tar', ['--xattrs', '--xattrs-include=*', '-tvvf', tarball]);
    expect(listing).toMatch(/bin\/word\n +x: \d+ security\.capability/);
    // An inode of EROFS is 32 or 64 bytes, in slots of 32. Its attributes follow a header of 12.
    const image = readFileSync(built.output('erofs'));
    const slot = Number(/NID: (\d+)/.exec(tool('dump.erofs', ['--path=/usr/bin/word', built.output('erofs')]))[1]);
    const inode = image.readUInt32LE(1024 + 40) * 4096 + slot * 32;
    const attribute = image.subarray(inode + (image[inode] & 1 ? 64 : 32) + 12);
    const [security, netRaw] = [6, 1 << 13];
    expect([attribute[1], attribute.toString('latin1', 4, 4 + attribute[0])]).toEqual([security, 'capability']);
    expect(attribute.readUInt32LE(4 + attribute[0] + 4)).toBe(netRaw);
  });

  test("an overlay's file keeps the readers of the private file that it replaces", () => {
    expect(textIn(tarball, '/etc/service.key')).toBe('from the overlay\n');
    expect(entries).toMatchObject({
      '/etc/service.key': { mode: '-rw-r-----', owner: '0:42' },
      '/etc/hook': { mode: '-rwx------' },
      '/etc/shadow': { mode: '-rw-------' },
      '/etc/public': { mode: '-rw-r--r--' },
      '/usr/libexec/helper': { mode: '-rwxr-x---' },
    });
  });

  test("a stage's folder is taken out of a setting, and out of nothing that only looks like one", () => {
    expect(textIn(tarball, '/etc/leaky.conf')).toBe('pages = /usr/share/leaky\n');
    for (const path of ['/etc/meant.conf', '/usr/share/notes']) expect(textIn(tarball, path)).toContain('= /out/usr');
    expect(textIn(tarball, '/etc/alike.conf')).toContain('/outer/usr');
  });

  test("the loader's notes are among the warnings, with their place", () => {
    expect(warningsOf('archive')).toEqual([expect.stringMatching(/manifest\.yaml:\d+:\d+: archive 1 is old/)]);
    expect(built.warnings).toHaveLength(1);
  });
});
