import { type Layout, segmentType, tag } from './layout.js';
import { readSymbols } from './symbols.js';

/** `moot` means that a protection does not apply to this file, and `unknown` that the file does not show it. */
export type Verdict = 'yes' | 'partial' | 'no' | 'unknown' | 'moot';

export interface Hardening {
  stackGuard: Verdict;
  relro: Verdict;
  pie: Verdict;
  /** Whether the stack cannot execute. */
  stack: Verdict;
  fortify: Verdict;
}

const fileType = { fixed: 2, movable: 3 };
const executable = 0x1;
const flag = { bindNow: 0x8 };
const flag1 = { now: 0x1, pie: 0x8000000 };
const guardSymbols = ['__stack_chk_fail', '__stack_chk_guard'];

/** False for an object file, a kernel module or a file of debugging symbols. */
export function isLoadable({ type, segments }: Layout): boolean {
  const isHollow = segments.some((each) => each.type === segmentType.dynamic && each.size === 0);
  return (type === fileType.fixed || type === fileType.movable) && segments.length > 0 && !isHollow;
}

function isProgram({ type, interpreter, valuesOf }: Layout): boolean {
  if (type === fileType.fixed || valuesOf(tag.flags1).some((flags) => flags & flag1.pie)) return true;
  // Older linkers set no such flag. glibc's own library has an interpreter too.
  return valuesOf(tag.soname).length === 0 && (interpreter !== undefined || valuesOf(tag.debug).length > 0);
}

function symbolsOf(layout: Layout): { defined: string[]; used: string[] } {
  const all = readSymbols(layout).symbols;
  const named = (wanted: boolean): string[] =>
    all.flatMap(({ name, isDefined }) => (isDefined === wanted ? [name] : []));
  return { defined: named(true), used: named(false) };
}

/** memcpy, for __memcpy_chk. */
const uncheckedName = (name: string): string[] => /^__(\w+)_chk$/.exec(name)?.slice(1) ?? [];

const isCLibrary = (defined: string[]): boolean => defined.includes('printf') && defined.includes('exit');

/** The functions of a C library that have a checked form. Any other file has none. */
export function fortifiableIn(layout: Layout): string[] {
  if (isProgram(layout)) return [];
  const { defined } = symbolsOf(layout);
  return isCLibrary(defined) ? defined.flatMap(uncheckedName) : [];
}

function relroOf({ segments, valuesOf }: Layout): Verdict {
  const has = (wanted: number): boolean => segments.some(({ type }) => type === wanted);
  if (!has(segmentType.relro)) return 'no';
  // Only the dynamic table records that "-z now" was given.
  if (!has(segmentType.dynamic)) return 'unknown';
  const bindsNow =
    valuesOf(tag.bindNow).length > 0 ||
    valuesOf(tag.flags).some((flags) => flags & flag.bindNow) ||
    valuesOf(tag.flags1).some((flags) => flags & flag1.now);
  return bindsNow ? 'yes' : 'partial';
}

function fortifyOf(used: string[], fortifiable: ReadonlySet<string>): Verdict {
  if (used.some((name) => uncheckedName(name).length > 0)) return 'yes';
  // With such a C library the checks may be inlined by headers, which leaves no symbol to look for.
  if (fortifiable.size === 0) return 'unknown';
  return used.some((name) => fortifiable.has(name)) ? 'no' : 'moot';
}

/** What a program or shared library has. `fortifiable` is from the C library that it runs with. */
export function hardeningOf(layout: Layout, fortifiable: ReadonlySet<string>): Hardening {
  const { defined, used } = symbolsOf(layout);
  const isStatic = isProgram(layout) && layout.valuesOf(tag.needed).length === 0;
  // Calls inside a file leave no dynamic symbol.
  const callsItself = isStatic || isCLibrary(defined);
  const definesGuard = !isProgram(layout) && guardSymbols.some((name) => defined.includes(name));
  const isGuarded = guardSymbols.some((name) => used.includes(name));
  const stack = layout.segments.find(({ type }) => type === segmentType.stack);
  return {
    stackGuard: isGuarded ? 'yes' : callsItself || definesGuard ? 'unknown' : 'no',
    relro: relroOf(layout),
    pie: !isProgram(layout) ? 'moot' : layout.type === fileType.movable ? 'yes' : 'no',
    stack: stack && !(stack.flags & executable) ? 'yes' : 'no',
    fortify: callsItself ? 'unknown' : fortifyOf(used, fortifiable),
  };
}
