import { buildAlone } from '../support/recipes.js';

const main = 'int main(void) { return 0; }\n';
const scripted = (script, more = {}) => ({ source: { path: 'src' }, script, ...more });

async function expectFailure(building, ...causes) {
  const { status, stderr } = await building;
  for (const cause of causes) expect(stderr).toMatch(cause);
  expect(status).toBe(1);
}

describe('a stage sees only what its recipe declares', () => {
  const files = { 'src/main.c': `#include <zlib.h>\n${main}` };
  const script = 'pkg-config --exists zlib || echo "pkg-config has no zlib"; $CC main.c -lz -o "$DESTDIR/main"';

  test('a library that the manifest lists is not there', async () => {
    await expectFailure(
      buildAlone(scripted(script), files, { zlib: {} }),
      /pkg-config has no zlib/,
      /zlib\.h.*not found/,
    );
  });

  test('a declared library is', async () => {
    const { status, stderr } = await buildAlone(scripted(script, { depends: ['zlib'] }), files);
    expect(stderr).not.toContain('pkg-config has no zlib');
    expect(status).toBe(0);
  });

  test("pkg-config does not answer with the container's libraries", async () => {
    const script =
      'env -i /usr/bin/pkg-config --exists libxcrypt && echo "the container has it"; pkg-config --libs libxcrypt';
    await expectFailure(buildAlone({ script }), /the container has it/, /libxcrypt.*not found/);
  });
});

describe("the container's own files fail a target build", () => {
  test('its headers and libraries, however a flag names them', async () => {
    const flags = ['-I/usr/include', '-isystem /usr/local/include', '-L/usr/lib', '/usr/lib/x86_64-linux-gnu/libm.so'];
    const script = flags.map((flag) => `$CC main.c ${flag}`).join(' || ');
    const causes = flags.map((flag) => `${flag.slice(flag.indexOf('/'))} belongs to the build machine`);
    await expectFailure(buildAlone(scripted(script), { 'src/main.c': main }), ...causes);
  });

  test("a program from the container's compiler", async () => {
    const script = 'gcc main.c -o main && install -D main "$DESTDIR/usr/bin/stray"';
    await expectFailure(buildAlone(scripted(script), { 'src/main.c': main }), /subject.*usr\/bin\/stray.*x86.64/s);
  });

  test('a program for the other byte order', async () => {
    const script = '$CC -mbig-endian -nostdlib -shared main.c -o "$DESTDIR/swapped.so"';
    await expectFailure(buildAlone(scripted(script), { 'src/main.c': main }), /swapped\.so.*big.endian/s);
  });
});

describe('Windows line ends', () => {
  const patch = '--- a/word\n+++ b/word\n@@ -1 +1 @@\n-old\n+new\n';
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const patched = scripted('od -An -c word | tr -d " "', { patches: ['word.patch'] });

  test("a recipe's script file runs", async () => {
    const { status, stderr } = await buildAlone(
      { script: { file: 'build.sh' } },
      { 'build.sh': crlf('word=whole\nif true; then\n  echo "<$word>"\nfi\n') },
    );
    expect(stderr).toContain('<whole>');
    expect(status).toBe(0);
  });

  test('a patch applies to a source with Unix line ends', async () => {
    const { status, stderr } = await buildAlone(patched, { 'src/word': 'old\n', 'word.patch': crlf(patch) });
    expect(stderr).toContain('new\\n');
    expect(status).toBe(0);
  });

  test('a patch that cannot apply because of them is named', async () => {
    await expectFailure(buildAlone(patched, { 'src/word': 'old\r\n', 'word.patch': patch }), /word\.patch.*CRLF/);
  });

  test('data files keep them when the Makefile loses them', async () => {
    const makefile = crlf('all:\n\t@od -An -c data | tr -d " "\ninstall:\n\tcp data $(DESTDIR)\n');
    const files = { 'src/Makefile': makefile, 'src/data': 'x\r\n' };
    const { status, stderr } = await buildAlone({ source: { path: 'src' }, build: 'make' }, files);
    expect(stderr).toContain('x\\r\\n');
    expect(status).toBe(0);
  });
});
