import type { Problem } from '../../base/errors.js';
import type { Abi, Cpu, CpuTable, Endian, Float } from '../catalogue/cpu-table.js';
import { cpus, endianShape, floatShape, fpus } from '../catalogue/cpu-table.js';
import type { Located, Node } from '../../base/yaml/document.js';
import { word } from '../../base/yaml/scalars.js';
import { located, optional, type RecordOf, refuse, required, type Shape } from '../../base/yaml/shape.js';
import { adviceOn } from '../catalogue/other-names.js';

function abiNames(table: CpuTable): string[] {
  return [...new Set([...table.cpus.values()].flatMap((cpu) => cpu.abis.map((abi) => abi.name)))];
}

/** A name from the CPU table. A user's table adds to the built-in names, so `resolveMachine` reads it. */
function tableWord(builtIn: Shape<string>): Shape<Node> {
  return {
    schema: { anyOf: [builtIn.schema, { type: 'string' }] },
    read: (node) => node,
    trial: (node, problems) => builtIn.read(node, problems),
  };
}

function cpuShape(table: CpuTable): Shape<string> {
  return word('CPU', [...table.cpus.keys()], {
    aliases: Object.fromEntries([...table.cpus.values()].map((cpu) => [cpu.name, cpu.aliases])),
    advice: (typed) => adviceOn('cpus', typed),
  });
}

export const machineFields = {
  cpu: required(tableWord(cpuShape({ cpus, fpus })), 'The CPU, such as cortex-a9. It gives the other defaults.', [
    'arch',
    'architecture',
  ]),
  endian: optional(located(endianShape), 'The byte order.'),
  float: optional(located(floatShape), 'hard, soft, or softfp: the FPU with the calling convention of soft.'),
  fpu: optional(tableWord(word('FPU', [...fpus.keys()])), 'The FPU of a 32-bit ARM core.'),
  abi: optional(
    tableWord(word('ABI', abiNames({ cpus, fpus }))),
    'The ABI. MIPS has o32, n32 and n64; other families have one.',
  ),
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
function nearestCpu(table: CpuTable, cpu: Cpu, passes: (other: Cpu) => boolean): string | undefined {
  const family = [...table.cpus.values()].filter((other) => other.family === cpu.family).reverse();
  const apart = (other: Cpu): number => Math.abs(family.indexOf(other) - family.indexOf(cpu));
  return family.filter(passes).sort((a, b) => apart(a) - apart(b))[0]?.name;
}

/** A core that runs the code of two families has a row for each, and the ABI tells which is meant. */
function inModeFor(table: CpuTable, cpu: Cpu, abi: string | undefined): Cpu {
  const modes = [cpu, ...[...table.cpus.values()].filter((other) => other.flag === cpu.flag)];
  return modes.find((mode) => mode.abis.some(({ name }) => name === abi)) ?? cpu;
}

/** The allowed FPU that has most of what the wanted one has, and least besides. */
function nearestFpu(table: CpuTable, wanted: string, allowed: string[]): string | undefined {
  const needs = table.fpus.get(wanted) ?? [];
  const fit = (fpu: string): number =>
    (table.fpus.get(fpu) ?? []).reduce((sum, has) => sum + (needs.includes(has) ? 9 : -1), 0);
  return [...allowed].sort((a, b) => fit(b) - fit(a))[0];
}

/**
 * Fills in the CPU's defaults, and refuses what the CPU cannot do. A refused choice is replaced by the default. With an
 * unknown CPU there is no machine.
 */
export function resolveMachine(
  written: RecordOf<typeof machineFields>,
  table: CpuTable,
  problems: Problem[],
  notes: Problem[],
): Machine | undefined {
  const read = (what: string, node: Node | undefined, known: string[]): Located<string> | undefined =>
    node && located(word(what, known)).read(node, problems);
  const named = located(cpuShape(table)).read(written.cpu, problems);
  const keys = {
    ...written,
    fpu: read('FPU', written.fpu, [...table.fpus.keys()]),
    abi: read('ABI', written.abi, abiNames(table)),
  };
  if (!named) return undefined;
  const cpu = inModeFor(table, table.cpus.get(named.value) as Cpu, keys.abi?.value);

  function choose<T extends string>(
    key: string,
    asked: Located<T> | undefined,
    choicesOf: (cpu: Cpu) => T[],
    lack: string,
    instead = choicesOf(cpu)[0],
  ): T | undefined {
    if (!asked || choicesOf(cpu).includes(asked.value)) return asked?.value;
    const other = nearestCpu(table, cpu, (each) => choicesOf(each).includes(asked.value));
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
  const fpu = choose(
    'fpu',
    keys.fpu,
    (each) => each.fpus,
    fpuLack,
    keys.fpu && nearestFpu(table, keys.fpu.value, cpu.fpus),
  );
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

/** Refuses firmware for a core with no MMU, which could never start. A toolchain alone is allowed: later cores can use it. */
export function checkRunsLinux({ mmu, name }: Cpu, { at }: Node, problems: Problem[]): void {
  if (mmu) return;
  const remedy = 'Name the core that will run it, or remove "rootfs" and "kernel" to build only a toolchain.';
  refuse(problems, at, `${name} has no MMU, so it cannot run this firmware. ${remedy}`);
}
