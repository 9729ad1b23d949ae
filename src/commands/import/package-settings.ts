import type { Value } from '../../base/yaml/write-values.js';
import type { Conversion, OldConfig } from './conversion.js';
import { readTable, type Tabled } from './kconfig-table.js';

interface History {
  title: string;
  prefix: string;
  /** Today's names of old symbols. Spaces separate the parts of one that was split. */
  renamed: Record<string, string>;
  /** Symbols whose old value cannot be kept, grouped by the reason. */
  barred: Record<string, RegExp>;
}

const histories: Record<Tabled, History> = {
  busybox: {
    title: 'BusyBox',
    prefix: 'CONFIG_KEMBTK_BUSYB_',
    renamed: {
      ASH_BUILTIN_ECHO: 'ASH_ECHO',
      ASH_BUILTIN_PRINTF: 'ASH_PRINTF',
      ASH_BUILTIN_TEST: 'ASH_TEST',
      FEATURE_BASH_IS_ASH: 'BASH_IS_ASH',
      FEATURE_BASH_IS_HUSH: 'BASH_IS_HUSH',
      FEATURE_BASH_IS_NONE: 'BASH_IS_NONE',
      FEATURE_EXTRA_QUIET: 'FEATURE_INIT_QUIET',
      FEATURE_FLOAT_SLEEP: 'FLOAT_DURATION',
      FEATURE_FTP_WRITE: 'FEATURE_FTPD_WRITE',
      FEATURE_GREP_EGREP_ALIAS: 'EGREP',
      FEATURE_GREP_FGREP_ALIAS: 'FGREP',
      FEATURE_INITRD: 'LINUXRC',
      FEATURE_SH_IS_ASH: 'SH_IS_ASH',
      FEATURE_SH_IS_HUSH: 'SH_IS_HUSH',
      FEATURE_SH_IS_NONE: 'SH_IS_NONE',
      IFUPDOWN: 'IFUP IFDOWN',
      SWAPONOFF: 'SWAPON SWAPOFF',
      SH_MATH_SUPPORT: 'FEATURE_SH_MATH',
      SH_MATH_SUPPORT_64: 'FEATURE_SH_MATH_64',
    },
    barred: {
      'come from the toolchain': /^(CROSS_COMPILER_PREFIX|SYSROOT|PREFIX)$/,
      'give way to the full modprobe': /MODPROBE_SMALL/,
      'give way to the full dc': /^FEATURE_DC_LIBM$/,
    },
  },
  uclibc: {
    title: 'uClibc',
    prefix: 'CONFIG_KEMBTK_UCLIBC_',
    renamed: { LINUXTHREADS_OLD: 'UCLIBC_HAS_LINUXTHREADS' },
    barred: {
      'come from the target and the toolchain':
        /^(DESIRED_|TARGET_|ARCH_|CONFIG_|FORCE_OPTIONS_|UCLIBC_HAS_(FPU|SOFT_FLOAT)$|KERNEL_HEADERS|(RUNTIME|DEVEL|CROSS_COMPILER)_PREFIX|MULTILIB_DIR|UCLIBC_EXTRA_CFLAGS)/,
      'give way to native threads': /^(HAS_NO_THREADS|UCLIBC_HAS_LINUXTHREADS|LINUXTHREADS_NEW)$/,
      'need ldconfig, which the root filesystem does not have': /^LDSO_(CACHE_SUPPORT|BASE_FILENAME)$/,
      'need locales that the build does not have': /LOCALE/,
    },
  },
};

/** Carries over each setting that today's default lacks, as the package's `config`. */
export function carrySettings(old: OldConfig, conversion: Conversion, name: Tabled): void {
  const { title, prefix, renamed, barred } = histories[name];
  const settings = old.under(prefix);
  if (settings.size === 0) return;
  if (!conversion.project.packages.has(name)) {
    conversion.losses.push(`${title} is not in the build, so its ${settings.size} settings are left out.`);
    return;
  }
  const table = readTable(name);
  const valued = (names: string, value: string): [string, string][] => names.split(' ').map((each) => [each, value]);
  const defaults = new Map([
    ...valued(table.off, 'n'),
    ...valued(table.dormant, ''),
    ...valued(table.on, 'y'),
    ...Object.entries(table.values),
  ]);
  const obstacle = (symbol: string): string | undefined => {
    const [bar] = Object.entries(barred).find(([, pattern]) => pattern.test(symbol)) ?? [];
    if (bar) return bar;
    if (!defaults.has(symbol)) return `are not in ${table.version}`;
    return table.pinned.split(' ').includes(symbol) ? "yield to the recipe's own" : undefined;
  };

  const config: Record<string, Value> = {};
  const lost = new Map<string, string[]>();
  const successors = new Map(Object.entries(renamed));
  const wanted = [...settings].flatMap(([oldName, value]) =>
    (successors.get(oldName) ?? oldName).split(' ').map((symbol) => ({ oldName, symbol, value })),
  );
  for (const { oldName, symbol, value } of wanted) {
    if (value === defaults.get(symbol)) continue;
    const why = obstacle(symbol);
    if (why) lost.set(why, [...(lost.get(why) ?? []), value === 'y' ? oldName : `${oldName}=${value}`]);
    else config[symbol] = /^(0|-?[1-9]\d{0,14})$/.test(value) ? Number(value) : value;
  }
  if (Object.keys(config).length > 0)
    conversion.carry(`The settings of ${title}`, ['packages', name, 'config'], config);
  for (const [why, names] of lost) conversion.lose(`These settings of ${title} ${why}`, names);
  conversion.losses.push(`What is new in ${title} ${table.version} has its default. See "configure MANIFEST ${name}".`);
}
