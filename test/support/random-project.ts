// Small projects whose objects depend on everything that a compiler or an assembler can read or look for.
import fc from 'fast-check';

const number = fc.integer({ min: 1, max: 999 });
const name = fc.constantFrom('one', 'two');
/** In the order of the search. `base` has every file, and the others may hide it. */
const searched = ['src', 'first', 'second'];
const folder = fc.constantFrom(...searched, 'base');

const inC = {
  header: (id, file) => `#include "${file}.h"\nconst int ${id} = ${file.toUpperCase()};`,
  optional: (id, file) => `const int ${id} =\n#if __has_include("${file}.opt")\n1;\n#else\n0;\n#endif`,
  incbin: (_, file) => `__asm__(".section .rodata\\n.incbin\\t\\"${file}.bin\\"\\n.text");`,
  hidden: (_, file) => `__asm__(".section .rodata\\n.inc" "bin \\"${file}.bin\\"\\n.text");`,
  include: (_, file) => `__asm__(".section .rodata\\n.inc" "lude \\"${file}.inc\\"\\n.text");`,
  embed: (id, file) => `const unsigned char ${id}[] = {\n#embed "../base/${file}.bin"\n};`,
  place: (id) => `int ${id}(void) { return __builtin_COLUMN() * 1000 + __LINE__; }`,
  linked: (id) => `#include "linked.h"\nconst int ${id} = LINKED;`,
  generated: (id) => `#include <quirks.h>\nconst int ${id} = QUIRKS;`,
  flags: (id) => `const int ${id} = STATED + FORCED;`,
};

const inAssembler = {
  header: (_, file) => `#include "${file}.h"\n.long ${file.toUpperCase()}`,
  incbin: (_, file) => `.incbin "${file}.bin"`,
  hidden: (_, file) => `.irp end, bin\n.inc\\end "${file}.bin"\n.endr`,
  include: (_, file) => `.include "${file}.inc"`,
};

const units = ['a.c', 'b.c', 'c.c', 'd.c', 'e.c', 'f.c', 'g.cpp', 'h.cpp', 'i.S', 'j.S'];

/** A comment and an indent change no token, and still reach the debugging information. */
function source(unit) {
  const forms = unit.endsWith('.S') ? inAssembler : inC;
  const parts = fc.array(fc.tuple(fc.constantFrom(...Object.keys(forms)), name), { minLength: 1, maxLength: 3 });
  return parts.map((chosen) => {
    const lines = chosen.map(([form, file], index) => forms[form](`${unit[0]}${index}`, file));
    const text = lines.join('\n').replaceAll('const ', '__attribute__((used)) const ');
    return `/* note */\n${forms === inAssembler ? '.section .rodata\n' : ''}${text}\n`;
  });
}

const contents = {
  h: (file, value) => `#define ${file.toUpperCase()} ${value}\n`,
  bin: (_, value) => `blob ${value}\n`,
  inc: (_, value) => `.long ${value}\n`,
  opt: () => '',
};
const ending = fc.constantFrom(...Object.keys(contents));

/** The build makes gen/quirks.h, which hides base's, only while src/board.h says so. */
const buildFiles = {
  make: {
    Makefile: `CPPFLAGS += -Isrc -Ifirst -Isecond -Igen -Ibase -MMD
CFLAGS += @flags.rsp -include forced.h
CXXFLAGS += @flags.rsp -include forced.h
objects := ${units.map((unit) => `src/${unit[0]}.o`).join(' ')}
libapp.a: $(objects)
\t$(AR) rcs $@ $^
$(objects): | gen
gen:
\tmkdir gen
\tif grep -q new src/board.h; then echo '#define QUIRKS 0' >gen/quirks.h; fi
install: libapp.a
\tinstall -D -t $(DESTDIR)/usr/lib libapp.a src/*.d
`,
  },
  cmake: {
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)
project(app C CXX ASM)
file(READ src/board.h board)
if(board MATCHES new)
  file(WRITE \${CMAKE_BINARY_DIR}/gen/quirks.h "#define QUIRKS 0\\n")
endif()
add_library(app STATIC ${units.map((unit) => `src/${unit}`).join(' ')})
target_include_directories(app PRIVATE src first second \${CMAKE_BINARY_DIR}/gen base)
target_compile_options(app PRIVATE @\${CMAKE_SOURCE_DIR}/flags.rsp -include \${CMAKE_SOURCE_DIR}/forced.h)
install(TARGETS app)
`,
  },
  meson: {
    'meson.build': `project('app', 'c', 'cpp')
if import('fs').read('src/board.h').contains('new')
  configure_file(output: 'quirks.h', configuration: {'QUIRKS': 0})
endif
top = meson.current_source_dir()
flags = ['@' + top / 'flags.rsp', '-include', top / 'forced.h']
static_library('app', ${units.map((unit) => `'src/${unit}'`).join(', ')}, c_args: flags, cpp_args: flags,
  include_directories: include_directories('src', 'first', 'second', 'base'), install: true)
`,
  },
};

export const buildSystems = Object.keys(buildFiles);

const debugging = fc.constantFrom('', '-gsplit-dwarf', '-fdebug-macro', '-gembed-source');
const flags = fc.tuple(number, debugging).map(([value, more]) => `-DSTATED=${value} ${more}\n`);

/** The files of a project, by path. A link is `{ link: TARGET }`. */
export const project = (system) =>
  fc.tuple(flags, ...units.map(source)).map(([stated, ...sources]) => ({
    ...buildFiles[system],
    ...Object.fromEntries(units.map((unit, index) => [`src/${unit}`, sources[index]])),
    ...Object.fromEntries(
      ['h', 'bin', 'inc'].flatMap((end) =>
        ['one', 'two'].map((file) => [`base/${file}.${end}`, contents[end](file, 1)]),
      ),
    ),
    'first/README': '',
    'second/README': '',
    'base/quirks.h': '#define QUIRKS 1\n',
    'base/linked.h': { link: 'one.target' },
    'base/one.target': '#define LINKED 1\n',
    'base/two.target': '#define LINKED 2\n',
    'src/board.h': '/* old */\n',
    'flags.rsp': stated,
    'forced.h': '#define FORCED 1\n',
  }));

const unit = fc.constantFrom(...units);

/** A path, and its new content, `null` to remove it, or a function of the content that it has. */
export const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(folder, name, ending, number)
      .map(([place, file, end, value]) => [`${place}/${file}.${end}`, contents[end](file, value)]),
  },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(...searched), name, ending)
      .map(([place, file, end]) => [`${place}/${file}.${end}`, null]),
  },
  unit.chain((each) => source(each).map((text) => [`src/${each}`, text])),
  fc.tuple(unit, number).map(([each, value]) => [`src/${each}`, (text) => text.replace('note', `note ${value}`)]),
  unit.map((each) => [`src/${each}`, (text) => text.replace(/^(int|__attr|\.long)/gm, ' $1').replaceAll('{ ', '{  ')]),
  fc.constant(['src/board.h', (text) => (text.includes('old') ? '/* new */\n' : '/* old */\n')]),
  fc.constant(['base/linked.h', ({ link }) => ({ link: link === 'one.target' ? 'two.target' : 'one.target' })]),
  flags.map((text) => ['flags.rsp', text]),
  number.map((value) => ['forced.h', `#define FORCED ${value}\n`]),
);
