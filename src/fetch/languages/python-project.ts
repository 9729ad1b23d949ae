// What can be known of a Python source before its stage. recipes/build-systems/python checks the rest, there.
import { posix } from 'node:path';
import type { Tree } from '../../formats/text-tree.js';
import type { Target } from '../../load/manifest/target.js';
import { LockFault } from './lock-format.js';
import { compareVersions } from './semver.js';
import { lineOf, readToml, tableOf, textsOf } from './toml.js';

export const pythonFiles = /(^|\/)pyproject\.toml$|\.dist-info\/WHEEL$/;

/** What runs a package on the device. A version that is not known suits every wheel. */
export interface Runtime {
  python?: string;
  libc: Target['libc'];
  libcVersion?: string;
  /** The names that wheels have for the processor. */
  machines: string[];
}

/** Wheels name the processor as `uname -m` does. Those for ARM are hard-float. */
export function machinesOf({ facts }: Target): string[] {
  const [arch, isa, isBig] = [String(facts.arch), String(facts.isa), facts.endian === 'big'];
  if (arch === 'aarch64') return [isBig ? 'aarch64_be' : arch];
  if (facts.family !== 'arm') return [arch, `${arch}el`];
  const level = Number(/^armv(\d)/.exec(isa)?.[1]);
  const named = isBig || facts.float !== 'hard' ? [] : [6, 7, 8].filter((each) => each <= level);
  return ['arm', ...named.map((each) => `armv${each}l`)];
}

/** Why Python could not import a wheel: https://packaging.python.org/en/latest/specifications/platform-compatibility-tags. */
function pythonIncompatibility(tag: string, abi: string, python = ''): string | undefined {
  const [, kind, major, minor] = /^(py|cp)(\d)(\d*)$/.exec(tag) ?? [];
  const own = python.split('.')[1] ?? minor;
  const takesLater = kind === 'py' || abi === 'abi3';
  const fits = major === '3' && (!minor || (takesLater ? Number(minor) <= Number(own) : minor === own));
  return fits && ['none', 'abi3', tag].includes(abi) ? undefined : `another Python than ${python || '3'}`;
}

const olderNames: Record<string, string> = { manylinux1: '2_5', manylinux2010: '2_12', manylinux2014: '2_17' };

function platformIncompatibility(platform: string, { libc, libcVersion, machines }: Runtime): string | undefined {
  if (platform === 'any') return undefined;
  const modern = platform.replace(/^manylinux\d+/, (name) => `manylinux_${olderNames[name]}`);
  const [, kind, oldest, machine = ''] = /^(?:linux|(many|musl)linux_(\d+_\d+))_(.+)$/.exec(modern) ?? [];
  if (!machines.includes(machine)) return 'another machine';
  if (!oldest) return undefined;
  const [wanted, version] = [kind === 'many' ? 'glibc' : 'musl', oldest.replace('_', '.')];
  if (wanted !== libc) return `${wanted}, not ${libc}`;
  return compareVersions(version, libcVersion ?? version) > 0 ? `${libc} ${version}, not ${libcVersion}` : undefined;
}

/** Why a tag such as py2.py3-none-any does not suit the device, or nothing if it does. */
export function incompatibilityOf(tag: string, runtime: Runtime): string | undefined {
  const [pythons = [], abis = [], platforms = []] = tag.split('-').map((part) => part.toLowerCase().split('.'));
  const misfits = [
    pythons.flatMap((python) => abis.map((abi) => pythonIncompatibility(python, abi, runtime.python))),
    platforms.map((platform) => platformIncompatibility(platform, runtime)),
  ];
  return misfits.find((all) => all.every(Boolean))?.[0];
}

/** The WHEEL file of a source that is an unpacked wheel. */
export function wheelFileIn(source: Tree, folder: string): string | undefined {
  const isAtTop = (path: string): boolean => posix.join(path, '../..', '/') === posix.join(folder || '.', '/');
  return [...source.keys()].find((path) => path.endsWith('.dist-info/WHEEL') && isAtTop(path));
}

export function checkTags(text: string, path: string, runtime: Runtime): void {
  const tags = [...text.matchAll(/^Tag: *(\S+)/gim)].map(([, tag = '']) => tag);
  const [first] = tags;
  if (!first || tags.some((tag) => !incompatibilityOf(tag, runtime))) return;
  const remedy = 'Give its source archive as "source", or a wheel whose name ends in py3-none-any.whl.';
  const message = `this wheel is ${first}, which is for ${incompatibilityOf(first, runtime)}, so it could not be imported. ${remedy}`;
  throw new LockFault(message, path, lineOf(text, first));
}

/** As PyPI compares names. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-');

/** The names that a project of PyPI may have in Debian: python3-wheel, cmake, cython3, flit, ninja-build. */
const debianNames = (name: string): string[] => [
  `python3-${name}`,
  ...[name, `${name}3`, `${name}-build`, name.replace(/-core$/, '')],
];

/** `installed` are the Debian packages of the stage. A requirement with a condition is left to the stage. */
export function checkBuildRequirements(text: string, path: string, installed: string[], ignored: string[]): void {
  const requirements = textsOf(tableOf(readToml(text, path)['build-system']).requires);
  for (const requirement of requirements.filter((each) => !each.includes(';'))) {
    const name = plainName(/^\s*([\w.-]*)/.exec(requirement)?.[1] ?? '');
    if (ignored.includes(name) || debianNames(name).some((each) => installed.includes(each))) continue;
    const remedy =
      `List Debian's package of it, probably python3-${name}, in a tool group of your own, and name that in "tools". ` +
      `If the build is right without it, add "python: { ignore: [${name}] }" to the package.`;
    throw new LockFault(
      `it is built with ${name}, which the host image lacks. ${remedy}`,
      path,
      lineOf(text, requirement),
    );
  }
}
