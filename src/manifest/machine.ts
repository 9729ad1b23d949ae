import type { Problem } from '../errors.js';
import {
  type Abi,
  type Cpu,
  cpus,
  type Endian,
  endianShape,
  type Float,
  floatShape,
  fpus,
} from '../catalogue/cpu-table.js';
import type { Located } from '../yaml/document.js';
import { word } from '../yaml/scalars.js';
import { located, optional, type RecordOf, refuse, required } from '../yaml/shape.js';
import { adviceOn } from '../catalogue/other-names.js';

const abiNames = [...new Set([...cpus.values()].flatMap((cpu) => cpu.abis.map((abi) => abi.name)))];

const cpuShape = word('CPU', [...cpus.keys()], {
  aliases: Object.fromEntries([...cpus.values()].map((cpu) => [cpu.name, cpu.aliases])),
  advice: (typed) => adviceOn('cpus', typed),
});

export const machineFields = {
  cpu: required(located(cpuShape), 'The CPU, such as cortex-a9. It gives the other defaults.', [
    'arch',
    'architecture',
  ]),
  endian: optional(located(endianShape), 'The byte order.'),
  float: optional(located(floatShape), 'hard, soft, or softfp: the FPU with the calling convention of soft.'),
  fpu: optional(located(word('FPU', [...fpus.keys()])), 'The FPU of a 32-bit ARM core.'),
  abi: optional(located(word('ABI', abiNames)), 'The ABI. MIPS has o32, n32 and n64; other families have one.'),
};

/** A CPU with its byte order, float ABI, FPU and ABI chosen. */
export interface Machine {
  cpu: Cpu;
  endian: Endian;
  float: Float;
  fpu?: string;
  abi: Abi;
}

/** The closest row of the table, within the family, that passes a test. Of two, the later and so newer one wins. */
function nearestCpu(cpu: Cpu, passes: (other: Cpu) => boolean): string | undefined {
  const family = [...cpus.values()].filter((other) => other.family === cpu.family).reverse();
  const apart = (other: Cpu): number => Math.abs(family.indexOf(other) - family.indexOf(cpu));
  return family.filter(passes).sort((a, b) => apart(a) - apart(b))[0]?.name;
}

/** The allowed FPU that has most of what the wanted one has, and least besides. */
function nearestFpu(wanted: string, allowed: string[]): string | undefined {
  const needs = fpus.get(wanted) ?? [];
  const fit = (fpu: string): number =>
    (fpus.get(fpu) ?? []).reduce((sum, has) => sum + (needs.includes(has) ? 9 : -1), 0);
  return [...allowed].sort((a, b) => fit(b) - fit(a))[0];
}

/** Fills in the CPU's defaults, and refuses what the CPU cannot do. A refused choice is replaced by the default. */
export function resolveMachine(keys: RecordOf<typeof machineFields>, problems: Problem[], notes: Problem[]): Machine {
  const cpu = cpus.get(keys.cpu.value) as Cpu;

  function choose<T extends string>(
    key: string,
    asked: Located<T> | undefined,
    choicesOf: (cpu: Cpu) => T[],
    lack: string,
    instead = choicesOf(cpu)[0],
  ): T | undefined {
    if (!asked || choicesOf(cpu).includes(asked.value)) return asked?.value;
    const other = nearestCpu(cpu, (each) => choicesOf(each).includes(asked.value));
    const remedy = instead ? `Use "${key}: ${instead}"` : `Remove "${key}"`;
    return refuse(problems, asked.at, `${cpu.name} ${lack}. ${remedy}${other ? `, or "cpu: ${other}"` : ''}.`);
  }

  const noFpu = !cpu.floats.includes('hard');
  const floatLack = noFpu ? 'has no FPU' : `has no ${keys.float?.value} float ABI`;
  const fpuLack = noFpu
    ? 'has no FPU'
    : cpu.fpus.length
      ? `cannot run ${keys.fpu?.value} code`
      : 'has no choice of FPU';
  const endian = choose('endian', keys.endian, (each) => each.endians, `is ${cpu.endians[0]}-endian only`);
  const abi = choose('abi', keys.abi, (each) => each.abis.map(({ name }) => name), `has no ${keys.abi?.value} ABI`);
  const fpu = choose('fpu', keys.fpu, (each) => each.fpus, fpuLack, keys.fpu && nearestFpu(keys.fpu.value, cpu.fpus));
  const float = choose('float', keys.float, (each) => each.floats, floatLack) ?? (fpu ? 'hard' : cpu.floats[0]!);

  if (fpu && float === 'soft') {
    notes.push({ at: keys.fpu?.at, message: '"float: soft" uses no FPU. "float: softfp" uses it with the same ABI.' });
  }
  if (!cpu.mmu) {
    const message = `${cpu.name} has no MMU, and the C library is built for Linux with one. Its programs need a later core.`;
    notes.push({ at: keys.cpu.at, message });
  }
  return {
    cpu,
    endian: endian ?? (cpu.endians[0] as Endian),
    float,
    fpu: float === 'soft' ? undefined : (fpu ?? cpu.fpus[0]),
    abi: cpu.abis.find(({ name }) => name === abi) ?? (cpu.abis[0] as Abi),
  };
}

/** The compilers' flags for everything but the CPU itself. The triple gives the byte order. */
export function abiFlags({ cpu, float, fpu, abi }: Machine): string[] {
  return [abi.flag, cpu.floatFlags[float], fpu && `-mfpu=${fpu}`].filter((flag): flag is string => Boolean(flag));
}
