// What a project that was written for a native build asks of its machine, of Git and of make.
import { build, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { readImage, textIn } from '../support/images.js';
import { fresh } from '../support/recipes.js';
import { gitRepository } from '../support/repositories.js';

const repository = gitRepository({ file: '' });
repository.git('tag', 'v1.4.2');

/** A script that writes what each command prints, on a line of /srv/NAME. */
const asking = (name, commands) =>
  `mkdir -p "$DESTDIR/srv"\n{\n${commands.map((each) => `echo "$(${each})"`).join('\n')}\n} >"$DESTDIR/srv/${name}"`;

const machine = {
  'uname -m': 'armv7l',
  '/bin/uname -srvm': expect.stringMatching(/^Linux 6\.12\.\d+ #1 armv7l$/),
  arch: 'armv7l',
  'env -i /bin/uname -m': 'armv7l',
  'getconf LONG_BIT': '32',
  'dpkg --print-architecture': 'armhf',
  'ldd --version 2>&1 | grep -o musl': 'musl',
  "bash -c 'echo $HOSTTYPE'": 'armv7l',
  "python3 -c 'import platform; print(platform.machine())'": 'armv7l',
  'EMBTK_MACHINE=build uname -m': 'x86_64',
  '/usr/share/misc/config.guess | cut -d- -f1': 'x86_64',
};

const history = {
  'git describe --tags --dirty': 'v1.4.2',
  'git describe --long': `v1.4.2-0-g${repository.first.slice(0, 7)}`,
  'git rev-parse --is-inside-work-tree': 'true',
  'git -C /build/src rev-parse HEAD': repository.first,
  'git rev-parse --short HEAD': repository.first.slice(0, 7),
  'git rev-parse --short=12 HEAD': repository.first.slice(0, 12),
  'git log -1 --pretty=format:%h': repository.first.slice(0, 7),
  'git diff --quiet || echo dirty': '',
  'git rev-list --count HEAD': '412',
  'git log -1 --format=%cd || echo undated': 'undated',
};

const files = {
  'native/sense.h': '',
  'native/page': 'new',
  'native/page.gz': 'left by an earlier build',
  'native/sense.c': '_Static_assert((char)-1 < 0 && BOARD == 2, "");\nint sense(void) { return 1; }\n',
  'native/probe.c': `#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
static void *load(void *name) {
  volatile char buffer[4 << 20];
  for (int i = sizeof buffer - 1; i >= 0; i--) buffer[i] = 1;
  puts(dlopen(name, RTLD_NOW) ? "loaded" : dlerror());
  return 0;
}
int main(void) {
  pthread_t thread;
  pthread_create(&thread, 0, load, "libsense.so.1");
  return pthread_join(thread, 0);
}
`,
  // The dry run cannot enter "stage", and so does not learn that sub/word has a rule.
  'native/sub/word': 'old\n',
  'native/sub/word.in': 'new\n',
  'native/inner.mk': 'all: /build/src/sub/word\n/build/src/sub/word: /build/src/sub/word.in\n\tcp $< $@\n',
  'native/Makefile': `LIB := $(if $(wildcard /usr/lib64),lib64,lib)
CC = $(CROSS_COMPILE)gcc -fsigned-char
CC += -DBOARD=2
all: probe libsense.so.1 sense.h.gch page.gz
\tmkdir -p stage && cp inner.mk stage/Makefile
\t$(MAKE) -C stage
sense.h.gch: sense.h
\t$(CC) $< -o $@
page.gz: page
\tgzip -k $<
libsense.so.1: sense.c
\t$(CC) -shared -fPIC -o $@ $<
install: all
\tinstall -D probe $(DESTDIR)/usr/bin/probe
\tinstall -D libsense.so.1 $(DESTDIR)/usr/$(LIB)/libsense.so.1
\tinstall -D -m 644 sub/word $(DESTDIR)/usr/etc/word
`,
  // A dry run makes no stamp, so it would never end.
  'endless/word': 'old\n',
  'endless/word.in': 'new\n',
  'endless/Makefile': `ifeq ($(wildcard stamp),)
all:
\ttouch stamp
\t$(MAKE)
else
word: word.in
\tcp $< $@
endif
install:
\tinstall -D -m 644 word $(DESTDIR)/srv/endless
`,
  'generated/parser.c': '',
  'generated/parser.y': '',
  'generated/Makefile':
    'parser.c: parser.y\n\tlemon $<\ninstall:\n\tinstall -D -m 644 parser.c $(DESTDIR)/srv/parser.c\n',
  'tried/meson.build': `project('tried', 'c')
bytes = meson.get_compiler('c').run('int main(void) { return sizeof(long); }').returncode()
configure_file(output: 'tried', configuration: {'LONG': bytes}, install_dir: '/srv')
`,
};

describe('a cross build', () => {
  const packages = {
    busybox: {},
    machine: { tools: ['python', 'autotools'], script: asking('machine', Object.keys(machine)) },
    history: {
      source: { git: repository.folder, ref: 'v1.4.2' },
      compiler: 'none',
      'git-answers': { 'git rev-list --count HEAD': 412, 'log -1 --format=%cd': '' },
      script: asking('history', Object.keys(history)),
    },
    native: { source: './native', build: 'make' },
    endless: { source: './endless', build: 'make' },
    generated: { source: './generated', build: 'make', steps: { 'before-build': 'touch parser.c' } },
    tried: { source: './tried', build: 'meson', tools: ['qemu-user'] },
  };
  const manifest = firmware({ packages, rootfs: { formats: ['tar.bz2'] } }, files);
  let tarball;
  const answers = (name, questions) => {
    const lines = textIn(tarball, `/srv/${name}`).split('\n');
    return Object.fromEntries(Object.keys(questions).map((question, index) => [question, lines[index]]));
  };

  beforeAll(async () => {
    const built = await build(manifest, ['--only', 'rootfs']);
    expect(built.warnings).toEqual([]);
    tarball = built.output('tar.bz2');
  }, 1_200_000);

  test("gets the target's answers when it asks about the machine", () => {
    expect(answers('machine', machine)).toEqual(machine);
  });

  test('gets the tag, the commit and the stated answers when it asks Git', () => {
    expect(answers('history', history)).toEqual(history);
  });

  test('gives a thread 4 MiB of stack, and finds a library that was installed in lib64', async () => {
    expect((await cli(['run', manifest, '--', 'probe'])).stdout).toBe('loaded\n');
  });

  test('moves /usr/etc to /etc, and keeps the old path', () => {
    expect(readImage(tarball)['/usr/etc']).toMatchObject({ content: '../etc' });
  });

  test('makes a stale file again that no dry run of make can find at first', () => {
    expect([textIn(tarball, '/etc/word'), textIn(tarball, '/srv/endless')]).toEqual(['new\n', 'new\n']);
  });

  test("runs Meson's tests of the target under QEMU when it has that tool", () => {
    expect(textIn(tarball, '/srv/tried')).toContain('#define LONG 4');
  });
});

describe('a build that cannot be known to be right fails, and gives the line to write', () => {
  const patch = (lines) => `--- a/list\n+++ b/list\n${lines.join('\n')}\n`;
  const patched = (name) => ({ source: './list', compiler: 'none', patches: [`./${name}.patch`], script: 'true' });
  const cases = {
    unversioned: [
      { source: './list', compiler: 'none', script: 'git describe || true' },
      /asks "git describe".*Give the package a "version"/,
    ],
    counted: [
      { source: './list', compiler: 'none', version: '1', script: 'git rev-list --count HEAD || true' },
      /git-answers: \{ 'rev-list --count HEAD': ANSWER \}/,
    ],
    generated: [{ source: './generated', build: 'make' }, /"steps: \{ before-build: touch parser\.c \}"/],
    configured: [
      { source: './configured', compiler: 'none', script: 'true' },
      /CMake was once run inside the source folder.*CMakeCache\.txt/,
    ],
    doubled: [
      { compiler: 'none', script: 'cd "$DESTDIR"; mkdir -p etc usr/etc; touch etc/a usr/etc/a' },
      /installs both \/usr\/etc\/a and \/etc\/a/,
    ],
    fuzzy: [patched('fuzzy'), /fuzzy\.patch does not fit list: hunk 1 .* with fuzz 1.*inexact: true/],
    twice: [patched('twice'), /twice\.patch is applied already in this source, and would be applied a second time/],
    binary: [patched('binary'), /binary\.patch changes a binary file/],
    miscounted: [patched('miscounted'), /miscounted\.patch:6: the hunk above has more lines/],
    stray: [
      { compiler: 'none', script: 'install -D /dev/null /usr/share/app/data' },
      /installs \/usr\/share\/app\/data into the container/,
    ],
    looping: [{ source: './looping', build: 'make' }, /that rule failed and the Makefile went on/],
    helper: [
      { script: 'echo "int main(void) { return 0; }" | $CC -xc - -o helper; ./helper' },
      /hint: the build runs a program that it has compiled for the target.*CC_FOR_BUILD/,
    ],
    autoconf: [{ source: './autoconf', build: 'autotools' }, /"the size of long".*"env: \{ app_cv_long: ANSWER \}"/],
  };
  const failing = {
    ...files,
    'list/list': 'a\nb\nc\nd\ne\n',
    'fuzzy.patch': patch(['@@ -1,5 +1,5 @@', ' z', ' b', '-c', '+C', ' d', ' e']),
    'twice.patch': patch(['@@ -2,0 +3 @@', '+c']),
    'binary.patch': `Binary files a/logo and b/logo differ\n${patch(['@@ -1,2 +1,2 @@', '-a', '+A', ' b'])}`,
    'miscounted.patch': patch(['@@ -1,1 +1,2 @@', ' a', '+1', '+2']),
    'looping/Makefile': 'all:\n\tfor each in broken sound; do $(MAKE) $$each; done\nbroken:\n\tfalse\nsound:\n',
    'configured/CMakeLists.txt': '',
    'configured/CMakeCache.txt': '',
    'autoconf/configure.ac': `AC_INIT([app], [1])
AC_PROG_CC
AC_CACHE_CHECK([the size of long], [app_cv_long], [AC_RUN_IFELSE([AC_LANG_PROGRAM()], [app_cv_long=4])])
`,
  };
  let printed;

  beforeAll(async () => {
    const packages = {
      ...Object.fromEntries(Object.entries(cases).map(([name, [recipe]]) => [name, recipe])),
      meant: {
        ...patched('fuzzy'),
        patches: [{ path: './fuzzy.patch', inexact: true }],
        script: 'grep C list',
        ...fresh(),
      },
    };
    const only = Object.keys(packages).flatMap((name) => ['--only', name]);
    ({ stderr: printed } = await cli(['build', firmware({ packages }, failing), '--keep-going', ...only]));
  }, 1_200_000);

  test.each(Object.keys(cases))('%s', (name) => {
    expect(printed.split(/^(?=(?:error: )?stage )/m).find((part) => part.includes(`stage ${name} failed`))).toMatch(
      cases[name][1],
    );
  });

  test('unless a key beside the cause says that it is meant', () => {
    expect(printed).toMatch(/meant: built/);
  });
});
