// What keeps an ordinary project's own build from giving a wrong image. docs/build-systems.md says what each guard does.
import { splitWords } from '../../formats/shell-words.js';
import type { Package, Project } from '../../load/project/project.js';
import { emulatorCommand, emulatorTools } from '../emulator.js';
import type { Checkout } from '../../load/recipe/source.js';
import { debugFlags } from './debug-info.js';
import { hasHistory, isCompiled, isOrdinary } from './traits.js';
import { baseEnvironment, folders, type Input, type NamedStep, shippedScript } from '../stage.js';

export const packageScript = (name: string): Input => shippedScript(`images/scripts/package/${name}.sh`);

/** Options whose value is the next word. */
const takesValue = /^(-[DUILlTuxz]|-X\w+|-i(nclude|macros|system|dirafter|quote)|-mllvm|--param)$/;
/** The others in LDFLAGS may be meant for libtool, as -all-static and -no-undefined are. */
const linkFlag = /^(-(Wl,|[Llf]|[Tuz]\t|Xlinker\t)|-(s|static|pthread|rdynamic|no-pie|Werror)$)/;

/**
 * The flags of a variable such as CFLAGS as the compiler should get them: each with a tab before its value, and without
 * the quotes that make's shell takes off. One that make or a shell would expand cannot be known, and is left out.
 */
export function flagsOf(variable: string): string[] {
  const words = splitWords(variable);
  const flags: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const parts = words.slice(index, takesValue.test(words[index]?.typed ?? '') ? ++index + 1 : index + 1);
    if (parts.some(({ typed, isOpen }) => isOpen || /[$`\t\n]/.test(typed)) || !parts[0]?.text.startsWith('-'))
      continue;
    flags.push(parts.map(({ text }) => text).join(/^-[DU]$/.test(parts[0].typed) ? '' : '\t'));
  }
  return flags;
}

/** What the compiler drivers and the stand-ins read. `env` is the rest of the stage's environment. */
export function guardVariables(project: Project, item: Package, env: Record<string, string>): Record<string, string> {
  const { target } = project;
  const { recipe, version } = item;
  const off = item.kind === 'target' && recipe['boot-files']?.length ? ['all'] : (recipe.hardening ?? []);
  const all: Record<string, string> = { EMBTK_HARDENING_OFF: target.hardening === 'full' ? off.join(' ') : '' };
  if (isOrdinary(item)) {
    all.PATH = `${folders.standIns}:${folders.sysroot}/usr/lib/embtk/bin:${env.PATH ?? baseEnvironment.PATH}`;
    all.EMBTK_VERSION = hasHistory(item) ? (version ?? '') : '';
  }
  if (isOrdinary(item) && isCompiled(item)) {
    const [optimize = ''] = target.cflags;
    const debug = debugFlags(project, item);
    const stated = (name: string): string =>
      flagsOf(`${env.CPPFLAGS ?? ''} ${env[name] ?? ''}`)
        .filter((flag, index, flags) => flag !== optimize || flags.indexOf(flag) !== index)
        .concat(debug.compile)
        .join('\n');
    all.EMBTK_OPTIMIZE = env.CFLAGS?.split(' ').includes(optimize) ? optimize : '';
    all.EMBTK_C_FLAGS = stated('CFLAGS');
    all.EMBTK_CXX_FLAGS = stated('CXXFLAGS');
    all.EMBTK_LINK_FLAGS = flagsOf(env.LDFLAGS ?? '')
      .filter((flag) => linkFlag.test(flag))
      .concat(debug.link)
      .join('\n');
    all.EMBTK_LENIENT = recipe['warnings-as-errors'] ? '' : 'yes';
  }
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== ''));
}

/** What a build is told when it asks about the machine or asks Git. */
function answersOf({ target }: Project, { recipe }: Package, checkout?: Checkout): Record<string, string> {
  const { tools = [], 'git-answers': stated = [] } = recipe;
  const machine = target.kernelMachine;
  const lines = stated.map(({ name, value }) => `${name}\t${value}`);
  return {
    EMBTK_MACHINE: machine,
    EMBTK_BITS: String(target.elf.bits),
    // bash and make keep these if they find them set.
    HOSTTYPE: machine,
    MACHTYPE: target.triple,
    MAKE_HOST: target.triple,
    ...(checkout?.ref && { EMBTK_GIT_REF: checkout.ref }),
    ...(lines.length > 0 && { EMBTK_GIT_ANSWERS: lines.join('\n') }),
    ...(tools.some(({ value }) => value === emulatorTools) && { QEMU: emulatorCommand(target, folders.sysroot) }),
  };
}

export interface Guards {
  /** The recipe's own variables win over these. */
  env: Record<string, string>;
  tools: string[];
  inputs: Record<string, Input>;
  /** Steps that follow the unpacking. */
  prepare: NamedStep[];
  /** Steps that come before the package's own install steps. */
  beforeInstall: NamedStep[];
  /** Steps that follow them. */
  install: NamedStep[];
}

export function guardsOf(project: Project, item: Package): Guards {
  const { source, patches = [] } = item.recipe;
  const tools = patches.some((patch) => 'file' in patch && patch.binary) ? ['git'] : [];
  const local = source?.kind === 'folder';
  const step = (name: string): NamedStep => [name, packageScript(name)];
  const prepare = local ? [step('leftovers')] : [];
  if (!isOrdinary(item)) return { env: {}, tools, inputs: {}, prepare, beforeInstall: [], install: [] };

  // These checks are skipped for an unchanged built-in recipe, which has been tested with its source.
  const untried = (name: string): NamedStep[] => (item.builtIn && !hasHistory(item) ? [] : [step(name)]);
  const checkout = source?.kind === 'checkout' && source.checkout.system === 'git' ? source.checkout : undefined;
  const standIns = [
    ...(isCompiled(item) ? ['binary-tool', 'pkg-config'] : []),
    ...(hasHistory(item) ? ['git'] : []),
    ...(local ? ['make'] : []),
  ];
  return {
    env: answersOf(project, item, checkout),
    tools,
    inputs: {
      ...Object.fromEntries(standIns.map((name) => [`stand-ins/${name}.sh`, packageScript(name)])),
      'named-programs.pl': shippedScript('images/scripts/package/named-programs.pl'),
      ...(checkout && { commit: { kind: 'commit', checkout } }),
    },
    prepare: [
      ...prepare,
      step('stated-programs'),
      step('timeless-gzip'),
      ...(isCompiled(item) ? untried('compiler-flags') : []),
      ...(standIns.length > 0 ? [step('stand-ins')] : []),
      step('machine'),
    ],
    beforeInstall: untried('install-begins'),
    install: [...untried('strays'), step('finish'), step('named-programs')],
  };
}
