import { kernelPackage } from '../../../load/manifest/kernel.js';
import type { Format } from '../../../load/catalogue/format.js';
import type { Draft } from '../draft.js';
import type { Item, Menu } from './menu.js';
import { choiceItem, helpAt, presence, submenu, switchItem, textItem, wordsItem } from './menu.js';
import { menuconfigItems } from './packages.js';
import type { Edit } from '../../../load/manifest/yaml-edit.js';

const formatsPath = ['rootfs', 'formats'];

export const formatsOf = ({ project }: Draft): string[] => project.rootfs?.formats.map(({ name }) => name) ?? [];

/** A manifest that names no format has the default ones. They are written out, so that changing one keeps the others. */
function spelledOut(draft: Draft): Edit[] {
  const value = Object.fromEntries(formatsOf(draft).map((name) => [name, null]));
  return draft.written(...formatsPath) ? [] : [{ path: formatsPath, value }];
}

function formatSwitch(draft: Draft, name: string, { description }: Format): Item {
  const has = (now: Draft): boolean => formatsOf(now).includes(name);
  const change = presence([...formatsPath, name], !has(draft), has, spelledOut(draft));
  return { label: name, detail: description, help: `${description}.`, mark: has(draft) ? 'on' : 'off', change };
}

function formatOptions(draft: Draft, name: string, { options = [] }: Format): Item[] {
  return options.map(({ name: label, value: { type, choices, help, default: usual } }) => {
    const path = [...formatsPath, name, label];
    const read = (now: Draft): string => now.writtenText(...path) ?? usual;
    const setting = { label, path, help, read, first: spelledOut(draft) };
    if (type === 'word' && choices) return choiceItem(draft, setting, choices);
    return textItem(draft, setting, (typed) => (/^[1-9]\d{0,14}$/.test(typed) ? Number(typed) : typed));
  });
}

function formatItem(draft: Draft, name: string, format: Format): Item {
  const items = (now: Draft): Item[] => [
    { ...formatSwitch(now, name, format), repeatsOwner: true },
    ...(formatsOf(now).includes(name) ? formatOptions(now, name, format) : []),
  ];
  return { ...formatSwitch(draft, name, format), menu: format.options?.length ? { title: name, items } : undefined };
}

const formatsMenu: Menu = {
  title: 'Formats',
  items: (draft) =>
    [...draft.catalogue.formats.keys()].flatMap((name) => {
      const format = draft.catalogue.format(name);
      return format ? [formatItem(draft, name, format)] : [];
    }),
};

function sectionSwitch(draft: Draft, label: string, key: string): Item {
  const has = (now: Draft): boolean => now.written(key) !== undefined;
  const help = `${helpAt(key)}${has(draft) ? ' Switching it off removes the whole section.' : ''}`;
  return { label, help, key, mark: has(draft) ? 'on' : 'off', change: presence([key], !has(draft), has) };
}

function rootfsItems(draft: Draft): Item[] {
  const main = sectionSwitch(draft, 'Make a root filesystem', 'rootfs');
  if (!draft.project.rootfs) return [main];
  const hostname = ({ project }: Draft): string => project.rootfs?.hostname ?? '';
  const network = (now: Draft): string => now.writtenText('rootfs', 'network') ?? 'dhcp';
  const strip = ({ project }: Draft): boolean => project.rootfs?.strip ?? true;
  const zone = (now: Draft): string => now.writtenText('rootfs', 'timezone') ?? '';
  const init = ({ project }: Draft): string => project.rootfs?.init ?? '';
  const manager = ({ project }: Draft): string => project.rootfs?.deviceManager ?? 'devtmpfs';
  const merged = ({ project }: Draft): boolean => project.rootfs?.mergedUsr ?? false;
  return [
    main,
    submenu(formatsMenu, formatsOf(draft).join(', '), helpAt(...formatsPath)),
    textItem(draft, { label: 'Host name', path: ['rootfs', 'hostname'], read: hostname }),
    // Addresses of single interfaces are left to a text editor.
    ...(draft.written('rootfs', 'network')?.kind === 'map'
      ? []
      : [choiceItem(draft, { label: 'Network', path: ['rootfs', 'network'], read: network }, ['dhcp', 'none'])]),
    switchItem(draft, { label: 'Strip symbols', path: ['rootfs', 'strip'], read: strip }),
    textItem(draft, { label: 'Time zone', path: ['rootfs', 'timezone'], read: zone }),
    wordsItem(draft, 'Locales', ['rootfs', 'locales']),
    choiceItem(draft, { label: 'Init system', path: ['rootfs', 'init'], read: init }, [
      ...draft.catalogue.initSystems().keys(),
    ]),
    choiceItem(
      draft,
      { label: 'Device manager', path: ['rootfs', 'device-manager'], read: manager },
      draft.catalogue.deviceManagers(),
    ),
    switchItem(draft, { label: 'Merged /usr', path: ['rootfs', 'merged-usr'], read: merged }),
  ];
}

function kernelItems(draft: Draft): Item[] {
  const defconfig = textItem(draft, {
    label: 'Defconfig',
    path: ['kernel', 'defconfig'],
    help: "A configuration of the kernel's source, such as vexpress_defconfig. Naming one adds the kernel to the build.",
    read: (now) => now.writtenText('kernel', 'defconfig') ?? '',
  });
  if (!draft.written('kernel')) return [defconfig];
  return [
    sectionSwitch(draft, 'Build a kernel', 'kernel'),
    ...(draft.written('kernel', 'defconfig') ? [defconfig] : []),
    wordsItem(draft, 'Device trees', ['kernel', 'dtbs']),
    ...menuconfigItems(draft.project.packages.get(kernelPackage)),
  ];
}

/** The bootloaders that have a menuconfig. */
export function bootloaderItems(draft: Draft): Item[] {
  const { packages } = draft.project;
  return [...packages.values()].filter(({ name }) => draft.written('bootloader', name)).flatMap(menuconfigItems);
}

export const rootfsMenu: Menu = { title: 'Root filesystem', items: rootfsItems };
export const kernelMenu: Menu = { title: 'Kernel', items: kernelItems };
