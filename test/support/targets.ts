import { join } from 'node:path';
import { stringify } from 'yaml';
import { cpus, fpus } from '../../src/load/catalogue/cpu-table.js';
import { resolveTarget, targetShape, toolchainShape } from '../../src/load/manifest/target.js';
import { readYaml } from '../../src/base/yaml/yaml-file.js';
import { folderWith } from './folders.js';

/** Reads a manifest's `target` and `toolchain`. Gives the target, and the text of its mistakes and notes. */
export function readTarget(target, toolchain = {}) {
  const [problems, notes] = [[], []];
  const file = join(folderWith({ 'keys.yaml': stringify([target, toolchain]) }), 'keys.yaml');
  const [targetNode, toolchainNode] = readYaml(file, problems).items;
  const keys = targetShape.read(targetNode, problems);
  const toolchainKeys = toolchainShape.read(toolchainNode, problems);
  const resolved = keys && resolveTarget(keys, toolchainKeys, { cpus, fpus }, problems, notes);
  const messages = (all) => all.map(({ message }) => message);
  return { target: resolved, problems: messages(problems), notes: messages(notes) };
}

/** Each row of the CPU table as `target` keys: with its defaults, and then with each other choice in turn. */
export function everyMachine() {
  return [...cpus.values()].flatMap(({ name: cpu, endians, floats, abis, fpus }) => [
    { cpu },
    ...endians.slice(1).map((endian) => ({ cpu, endian })),
    ...floats.slice(1).map((float) => ({ cpu, float })),
    ...abis.slice(1).map((abi) => ({ cpu, abi: abi.name })),
    ...fpus.slice(1).map((fpu) => ({ cpu, fpu })),
  ]);
}

/** Every CPU that a compiler accepts, and each other byte order, float ABI, ABI and FPU once in each family. */
export function everyTarget(compiler) {
  const chosen = everyMachine().flatMap(({ cpu, ...choice }) => {
    const { target, problems } = readTarget({ cpu, ...choice }, { compiler });
    const kind = Object.keys(choice).length > 0 ? JSON.stringify([target.facts.family, choice]) : cpu;
    return problems.length > 0 ? [] : [[kind, target]];
  });
  return [...new Map(chosen).values()];
}

/** C that needs no library. It compiles only if the flags gave the target's byte order, pointers and float ABI. */
export const probeSource = `
_Static_assert(sizeof(void *) * 8 == BITS, "pointers");
_Static_assert(__BYTE_ORDER__ == ORDER, "byte order");
#if defined __SOFTFP__ || defined __mips_soft_float
_Static_assert(SOFT, "soft float");
#else
_Static_assert(!SOFT, "hard float");
#endif
double mix(double a, float b, long long c, long long d) { return a * b + c / d; }
`;

/** The flags that compile `probeSource` for a target. */
export function probeFlags({ facts, elf, endian }) {
  const expected = [
    `BITS=${elf.bits}`,
    `ORDER=__ORDER_${endian.toUpperCase()}_ENDIAN__`,
    `SOFT=${+(facts.float === 'soft')}`,
  ];
  return [facts['cpu-flag'], ...facts['abi-flags'], ...expected.map((each) => `-D${each}`), '-O1', '-Werror', '-c'];
}
