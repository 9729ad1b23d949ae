import type { Package, Project } from '../load/project/project.js';
import { compilerEnvironment } from './package/compiler-environment.js';
import { quote } from '../formats/shell-words.js';
import { type Input, makeStage, ordinal, type Plan, shippedScript, type Stage } from './stage.js';

/** The recipe of clang. For the host image's, its result is a link, so the SDK copies the programs. */
const llvm = 'llvm';

interface Part {
  name: string;
  packages: Package[];
  /** Scripts of recipes/toolchain/sdk that run between unpacking and packing. */
  steps?: string[];
  tools?: string[];
  env?: Record<string, string>;
  inputs?: Record<string, Input>;
  cost: number;
}

function partStage(id: string, part: Part): Stage {
  const script = (name: string): [string, Input] => [name, shippedScript(`recipes/toolchain/sdk/${name}.sh`)];
  const results = part.packages.map((item, index): [string, Input] => [
    `${item.kind}/${ordinal(index)}.tar`,
    { kind: 'result', stage: item.name },
  ]);
  return makeStage({
    name: `sdk-${part.name}`,
    tools: part.tools,
    env: { ID: id, ...part.env },
    inputs: { ...Object.fromEntries(results), ...part.inputs },
    // A package may hold device nodes, which unpack only under fakeroot.
    install: ['unpack', ...(part.steps ?? []), 'pack'].map(script),
    cost: part.cost,
  });
}

/** The environment script, the CMake and Meson files and the pkg-config wrapper. This part ends the archive. */
function setupPart({ target }: Project): Part {
  const variables = Object.entries(compilerEnvironment(target, target.compilers[0]));
  const templates = ['environment.sh', 'toolchain.cmake', 'meson-cross.ini', 'pkg-config.sh'];
  return {
    name: 'setup',
    packages: [],
    steps: ['setup'],
    env: {
      TARGET: target.triple,
      TARGET_ARCH: target.machine.abi.arch,
      TARGET_CPU: target.machine.cpu.name,
      TARGET_ENDIAN: target.endian,
      LANGUAGES: target.languages.join(' '),
      LAST_PART: 'true',
    },
    inputs: {
      variables: { kind: 'text', text: variables.map(([name, value]) => `export ${name}=${quote(value)}\n`).join('') },
      ...Object.fromEntries(
        templates.map((name) => [`templates/${name}`, shippedScript(`recipes/toolchain/sdk/templates/${name}`)]),
      ),
    },
    cost: 1,
  };
}

/**
 * The SDK archive is several bzip2 streams end to end, each made by its own stage. So a changed package compresses
 * neither the compilers nor the toolchain's libraries again.
 */
export function planSdk(project: Project): Plan {
  const { id } = project.target;
  const { sdkToolchain: toolchain, sdkPackages: others } = project.contents;
  const ofKind = (kind: Package['kind'], all: Package[]): Package[] =>
    all.filter((item) => item.kind === kind && item.name !== llvm);
  const programs = ofKind('tools', [...toolchain, ...others]);
  const prebuilt = project.target.llvm === 'prebuilt';

  const parts: Part[] = [
    {
      name: 'llvm',
      packages: toolchain.filter((item) => item.name === llvm),
      tools: prebuilt ? ['llvm'] : [],
      steps: [...(prebuilt ? ['copy-llvm'] : []), 'make-portable'],
      env: { LIBRARIES: 'llvm/lib/host' },
      cost: 30,
    },
    {
      name: 'tools',
      packages: programs,
      tools: programs.flatMap(({ recipe }) => recipe.exports?.tools ?? []).map(({ value }) => value),
      steps: ['make-portable'],
      env: { LIBRARIES: 'lib/host' },
      cost: 20,
    },
    { name: 'sysroot', packages: ofKind('target', toolchain), cost: 3 },
    { name: 'packages', packages: ofKind('target', others), cost: 2 },
  ];
  const stages = [...parts.filter((part) => part.packages.length > 0), setupPart(project)].map((part) =>
    partStage(id, part),
  );
  const members = stages.map((stage) => ({ stage: stage.name, member: 'part.bz2' }));
  return { stages, outputs: [{ name: `toolchain-${id}.tar.bz2`, group: 'toolchain', parts: members }] };
}
