import type { Cpu } from '../../../load/catalogue/cpu-table.js';
import { debugTools, libcs } from '../../../load/manifest/toolchain.js';
import { languages } from '../../../load/recipe/languages.js';
import type { Draft } from '../draft.js';
import type { Choice, Item, Menu, Setting } from './menu.js';
import { choiceItem, namesItem, switchItem, wordsItem } from './menu.js';
import { menuconfigItems } from './packages.js';
import type { Edit } from '../../../load/manifest/yaml-edit.js';

const machineChoices = (cpu: Cpu): Record<'endian' | 'float' | 'fpu' | 'abi', string[]> => ({
  endian: cpu.endians,
  float: cpu.floats,
  fpu: cpu.fpus,
  abi: cpu.abis.map(({ name }) => name),
});

/** Choosing a CPU resets the settings that it does not support, and a compiler that cannot build for it. */
function cpuChoice(draft: Draft, cpu: Cpu): Choice {
  const unfit = Object.entries(machineChoices(cpu)).filter(([key, allowed]) => {
    const written = draft.writtenText('target', key);
    return written !== undefined && !allowed.includes(written.toLowerCase());
  });
  const { gap } = cpu;
  const compiler: Edit[] =
    gap && draft.project.target.compilers.includes(gap.compiler)
      ? [{ path: ['toolchain', 'compiler'], value: gap.compiler === 'gcc' ? 'clang' : 'gcc' }]
      : [];
  // A key of the file that this one extends cannot be removed, only set.
  const removed = unfit.map(([key]): Edit => ({ path: ['target', key] }));
  const reset = unfit.map(([key, [value]]): Edit => ({ path: ['target', key], value }));
  const otherwise = [removed, reset].map((edits) => [...edits, ...compiler]);
  return { name: cpu.name, detail: `${cpu.family}, ${cpu.isa}`, otherwise };
}

const hardeningChoices: Choice[] = [
  { name: 'full', detail: 'stack guards, full RELRO, PIE and a stack that cannot execute' },
  { name: 'none', detail: "the compiler's own defaults" },
];

function targetItems(draft: Draft): Item[] {
  const { machine } = draft.project.target;
  const allowed = machineChoices(machine.cpu);
  const fact = (label: string, key: string, choices: readonly (string | Choice)[]): Item[] => {
    const read = ({ project }: Draft): string => String(project.target.facts[key]);
    return choices.length > 1 ? [choiceItem(draft, { label, path: ['target', key], read }, choices)] : [];
  };
  const everyCpu = [...draft.catalogue.cpuTable.cpus.values()].map((cpu) => cpuChoice(draft, cpu));
  const debug = ({ project }: Draft): boolean => project.target.debug;
  return [
    ...fact('CPU', 'cpu', everyCpu),
    ...fact('Byte order', 'endian', allowed.endian),
    ...fact('Float ABI', 'float', allowed.float),
    ...fact('FPU', 'fpu', machine.float === 'soft' ? [] : allowed.fpu),
    ...fact('ABI', 'abi', allowed.abi),
    ...fact('Optimise for', 'optimize', ['size', 'speed', 'none']),
    ...fact('Hardening', 'hardening', hardeningChoices),
    wordsItem(draft, 'Compiler flags', ['target', 'cflags']),
    switchItem(draft, { label: 'Debugging information', path: ['target', 'debug'], read: debug }),
  ];
}

export const compilerChoices: Choice[] = [
  { name: 'clang', detail: 'prebuilt, so the first build takes minutes' },
  { name: 'gcc', detail: 'built from source, once for each triple' },
  { name: 'clang, gcc', value: ['clang', 'gcc'], detail: 'both, with clang as the default' },
  { name: 'gcc, clang', value: ['gcc', 'clang'], detail: 'both, with gcc as the default' },
];

const llvmChoices: Choice[] = [
  { name: 'prebuilt', detail: "the host image's" },
  { name: 'source', detail: 'compiled with your patches, which takes hours' },
];

function toolchainItems(draft: Draft): Item[] {
  const { target, packages } = draft.project;
  const setting = <T>(label: string, key: string, read: (of: typeof target) => T): Setting<T> => ({
    label,
    path: ['toolchain', key],
    read: (now: Draft): T => read(now.project.target),
  });
  const compiler = setting('Compiler', 'compiler', (of) => of.compilers.join(', '));
  const libc = setting('C library', 'libc', (of): string => of.libc);
  const spoken = setting('Languages', 'languages', (of): string[] => of.languages);
  const cxx = setting('C++ library', 'cxx-library', (of): string => of.cxxLibrary);
  const llvm = setting('LLVM', 'llvm', (of): string => of.llvm);
  const tools = setting('Debug tools', 'debug-tools', (of): string[] => of.debugTools);
  const hasCxxChoice = target.compilers.includes('clang') && target.languages.includes('c++');
  return [
    choiceItem(draft, compiler, compilerChoices),
    choiceItem(draft, libc, libcs),
    namesItem(draft, spoken, languages.slice(1)),
    ...(hasCxxChoice ? [choiceItem(draft, cxx, ['libc++', 'libstdc++'])] : []),
    namesItem(draft, tools, debugTools),
    ...(target.compilers.includes('clang') ? [choiceItem(draft, llvm, llvmChoices)] : []),
    ...menuconfigItems(packages.get(target.libc)),
  ];
}

export const targetMenu: Menu = { title: 'Target', items: targetItems };
export const toolchainMenu: Menu = { title: 'Toolchain', items: toolchainItems };
