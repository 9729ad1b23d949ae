import { resolve } from 'node:path';
import { loadListing } from '../../load/project/listing.js';
import { type Conversion, type OldConfig, sameName } from './conversion.js';
import type { EmbToolkitNames } from './embtoolkit-names.js';

const isOption = (symbol: string): boolean => symbol.includes('_WITH_');

export function carryPackages(old: OldConfig, conversion: Conversion, names: EmbToolkitNames): void {
  old.take(names.needless);
  if (old.has('HAVE_OPENRC'))
    conversion.losses.push("OpenRC has no recipe. BusyBox's init runs /etc/init.d/S* instead.");
  const offered = loadListing([]).packages;
  const symbols = old.take(/^HAVE_(?!ROOTFS$|NLS_|MKIMAGE$)/).map((name) => name.slice('HAVE_'.length));
  const carried = new Set<string>();
  const missing = symbols.filter((symbol) => {
    const { recipe: today, on } = names.successor(symbol);
    const recipe = offered.find(({ name }) => sameName(today, name));
    if (!recipe) return true;
    const wanted = old.value(`${symbol}_VERSION_STRING`) ?? '';
    const version = recipe.versions.slice(1).find((each) => `${wanted}.`.startsWith(`${each}.`));
    const path = ['packages', recipe.name];
    if (!carried.has(recipe.name)) conversion.carry(recipe.name, path, version ? { version } : null);
    carried.add(recipe.name);
    if (on) conversion.carry(symbol, [...path, 'options', on], true);
    return false;
  });
  conversion.lose(
    'These packages have no recipe',
    missing.filter((symbol) => !isOption(symbol)).map((symbol) => symbol.toLowerCase()),
  );
  conversion.lose(
    'These options of packages have no counterpart',
    missing.filter(isOption).map((symbol) => `HAVE_${symbol}`),
  );
  conversion.lose(
    'Translations are not installed',
    old.take(/^HAVE_NLS_/).map((name) => name.slice('HAVE_NLS_'.length)),
  );
}

/** Every package of the build whose version differs from the one that EmbToolkit had. */
export function listVersions(old: OldConfig, conversion: Conversion, names: EmbToolkitNames): void {
  const packages = [...conversion.project.packages.values()];
  const lines = [...old.under('CONFIG_EMBTK_').keys()].flatMap((name) => {
    const symbol = /^(.*)_VERSION_STRING$/.exec(name)?.[1];
    const today = symbol && names.successor(symbol).recipe;
    const item = today && packages.find((each) => sameName(today, each.name));
    const was = item && old.value(name);
    return item && was && was !== item.version ? `${item.name} ${was} → ${item.version}` : [];
  });
  conversion.lose('Old versions are replaced', lines);
}

export function carryKernel(old: OldConfig, conversion: Conversion, folder: string): void {
  if (!old.has('BUILD_LINUX_KERNEL')) return;
  const [config, source] = [old.value('LINUX_DOTCONFIG'), old.value('LINUX_BUILD_EXTSRC')];
  old.take(/^LINUX_BUILD_USE_EXTSRC$/);
  const kernel = {
    ...(config && { config: resolve(folder, config) }),
    ...(source && { source: { path: resolve(folder, source) } }),
  };
  conversion.carry('The kernel is not built', ['kernel'], kernel);
}

export function carryRootfs(old: OldConfig, conversion: Conversion): void {
  if (!old.has('HAVE_ROOTFS')) return;
  const formats = {
    // EmbToolkit always makes this one.
    'tar.bz2': true,
    cpio: old.has('ROOTFS_HAVE_INITRAMFS_CPIO'),
    squashfs: old.has('ROOTFS_HAVE_SQUASHFS'),
    jffs2: old.has('ROOTFS_HAVE_JFFS2'),
  };
  const chosen = Object.entries(formats).flatMap(([name, on]) => (on ? [[name, null] as const] : []));
  if (!conversion.carry('The root filesystem', ['rootfs'], { formats: Object.fromEntries(chosen) })) return;

  const geometry = { ERASEBLOCKSIZE: 'erase-block', PAGESIZE: 'page-size', CLEANMARKERSIZE: 'clean-marker-size' };
  for (const [symbol, key] of formats.jffs2 ? Object.entries(geometry) : []) {
    const value = old.value(`ROOTFS_HAVE_JFFS2_${symbol}`);
    const written = value && /^[1-9]\d*$/.test(value) ? Number(value) : value;
    conversion.carry(`The ${key} of JFFS2`, ['rootfs', 'formats', 'jffs2', key], written);
  }
  old.take(/^ROOTFS_HAVE_INITRAMFS_CPIO_GZIPED$/);
  if (old.has('ROOTFS_HAVE_INITRAMFS_CPIO_BZIPED'))
    conversion.losses.push('The initramfs is compressed with gzip, not bzip2.');
  if (old.value('TARGET_STRIPPED') === 'n') conversion.carry('Unstripped binaries', ['rootfs', 'strip'], false);

  conversion.losses.push(
    `Root is locked. To log in, write "users: { root: { password: HASH } }" under "rootfs", or '' for no password.`,
  );
  const [tty, speed = '0'] = [old.value('ROOTFS_TTY'), old.value('ROOTFS_TTY_BAUDRATE')];
  old.take(/^ROOTFS_TTY_BAUDRATE_/);
  const setting = `console=${tty}${speed === '0' ? '' : `,${speed}`}`;
  if (tty)
    conversion.losses.push(`The login is on the kernel's console, not on a fixed terminal. Boot with ${setting}.`);
}
