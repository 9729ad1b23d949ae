import { mistakesOf, projectOf, stagesOf, target } from '../../support/projects.js';

const files = { 'mine.patch': '--- a/x\n+++ b/x\n@@ -0,0 +1 @@\n+x\n' };
const fromSource = 'toolchain: { llvm: source }\n';
const variable = (stage, name) => new RegExp(` ${name}='?(.*?)'?$`, 'm').exec(stage.inputs['env.sh'].text)?.[1];
const isLlvm = (name) => /^llvm(-|$)/.test(name);
const differing = (first, second) =>
  [...first.keys()].filter(
    (name) => isLlvm(name) && JSON.stringify(first.get(name)) !== JSON.stringify(second.get(name)),
  );

test('prebuilt is the default, and compiles none of clang', () => {
  const stages = stagesOf(target);
  expect(stagesOf(`${target}toolchain: { llvm: prebuilt }`)).toEqual(stages);
  expect([...stages.keys()].filter(isLlvm).sort()).toEqual(['llvm', 'llvm-source']);
});

test("from source, only LLVM's own stages have the host image's clang", () => {
  const module = 'packages: { blink: { source: ., build: kernel-module } }';
  const stages = stagesOf(`board: vexpress-a9\n${fromSource}${module}`);
  const withPrebuilt = [...stages.values()].filter(({ tools }) => tools.includes('llvm')).map(({ name }) => name);
  expect(withPrebuilt.filter((name) => !isLlvm(name))).toEqual([]);
  for (const name of ['linux', 'blink', 'musl', 'sdk-llvm']) {
    expect(Object.values(stages.get(name).inputs)).toContainEqual({ kind: 'result', stage: 'llvm' });
  }
  expect(variable(stages.get('linux'), 'MAKE_ARGS')).toContain('LLVM=/opt/embtk/tools/llvm/bin/');
});

test.each([
  ['cortex-a9', 'ARM'],
  ['cortex-a53', 'AArch64;ARM'],
  ['mips64', 'Mips'],
  ['riscv32', 'RISCV'],
  ['x86-64', 'X86'],
])('%s gets the back end %s, and shares the other objects', (cpu, backEnds) => {
  const stages = stagesOf(`target: { cpu: ${cpu} }\n${fromSource}`);
  expect(variable(stages.get('llvm-back-end'), 'BACK_ENDS')).toBe(backEnds);
  const other = stagesOf(`target: { cpu: arm926ej-s, optimize: speed }\n${fromSource}`);
  expect(differing(stages, other)).toEqual(backEnds === 'ARM' ? ['llvm'] : ['llvm-back-end', 'llvm']);
});

test('a patch to llvm changes the last stage alone', () => {
  const patched = stagesOf(`${target}${fromSource}packages: { llvm: { patches: ./mine.patch } }`, files);
  expect(differing(stagesOf(target + fromSource), patched)).toEqual(['llvm']);
});

test('each object is in exactly one share', () => {
  const shares = [...stagesOf(target + fromSource).values()].flatMap((stage) => variable(stage, 'OBJECTS') ?? []);
  const folders = `lib/Support lib/Support/BLAKE3 lib/TableGen lib/IR lib/Analysis lib/CodeGen lib/CodeGen/GlobalISel
    lib/CodeGenTypes lib/Target lib/Target/ARM lib/Target/ARM/Utils lib/TargetParser lib/Transforms/Utils lib/Passes
    utils/TableGen tools/llvm-ar tools/lld/ELF tools/clang/utils/TableGen tools/clang/lib/AST tools/clang/lib/Analysis
    tools/clang/lib/ASTMatchers tools/clang/lib/CodeGen tools/clang/lib/Support tools/clang/tools/driver`.split(/\s+/);
  const owners = (folder) => shares.filter((share) => new RegExp(share).test(`${folder}/CMakeFiles/a.dir/a.cpp.o`));
  expect(folders.filter((folder) => owners(folder).length !== 1)).toEqual([]);
});

test.each([
  ['toolchain: { compiler: gcc, llvm: source }', /no clang to build.*\[gcc, clang\]/],
  ['toolchain: { llvm: sorce }', /Did you mean "source"/],
  ['packages: { llvm: { patches: ./mine.patch } }', /takes no patches. Add "llvm: source"/],
  [`${fromSource}packages: { llvm: { source: . } }`, /Give "source" to the package llvm-source/],
])('%s is refused', (text, reason) => {
  expect(String(mistakesOf(target + text, files))).toMatch(reason);
});

test.each([
  ['gcc', '{ compiler: gcc }', 'gcc-source'],
  ['libgcc', '{ compiler: gcc }', 'gcc-source'],
  ['compiler-rt', '{ compiler: clang }', 'llvm-source'],
  ['gcc-source', '{ compiler: gcc }', undefined],
  ['llvm', '{ llvm: source }', undefined],
])('patches for %s, with %s, belong to %s', (name, toolchain, lender) => {
  const manifest = `${target}toolchain: ${toolchain}\npackages: { ${name}: { patches: ./mine.patch } }`;
  expect(mistakesOf(manifest, files)).toEqual(
    lender ? [expect.stringMatching(`: ${name} has no source of its own.*: ${lender}\\.$`)] : [],
  );
});

test("a user's recipe with no source is not told to patch the tool that it runs", () => {
  const own = "{ script: 'true', host-depends: [lua], patches: ./mine.patch }";
  expect(projectOf(`${target}packages: { own: ${own} }`, files).notes).toEqual([]);
});
