import { basename, dirname, extname, resolve } from 'node:path';
import type { Problem } from '../errors.js';
import type { HostImage } from '../catalogue/host-image.js';
import type { RecipePart } from '../recipe/recipe.js';
import type { Rootfs } from '../manifest/rootfs.js';
import type { Target } from '../manifest/target.js';

/** What conditions test and `${{ name }}` expands to. A condition matches a list when it matches any item. */
export type Facts = Record<string, string | string[]>;

/** A recipe with its build system, version, options and conditions applied, and its facts expanded. */
export interface Package {
  /** Also the name of its stage. A target recipe that is built for the container is `host-NAME`. */
  name: string;
  kind: 'target' | 'tools' | 'host';
  version?: string;
  options: Record<string, string>;
  recipe: RecipePart;
  /** Names of packages. */
  depends: string[];
  buildDepends: string[];
  hostDepends: string[];
  /** Whether it is needed to make the toolchain. Every other package is built with the toolchain. */
  inToolchain: boolean;
}

/** A file that a board starts from, such as a kernel, a device tree or a bootloader. */
export interface BootFile {
  /** Its name in the output folder and on a disk. It may hold folders. */
  name: string;
  stage: string;
  /** Its path in that stage's result. */
  member: string;
}

/** A manifest and everything that it names, checked and with defaults filled in. */
export interface Project {
  name: string;
  /** The manifest's absolute path. */
  file: string;
  /** Where its recipes and other data are looked for, in order. */
  folders: string[];
  target: Target;
  hostImage: HostImage;
  /** Every package of the build, each after those that it needs. */
  packages: Map<string, Package>;
  /** The packages that the manifest lists, in order of name. */
  chosen: string[];
  rootfs?: Rootfs;
  /** No two have the same name. */
  bootFiles: BootFile[];
  /** Things worth telling the user that are not mistakes. */
  notes: Problem[];
}

/** Built-in recipes that a project has without listing them. All but `skeleton` only gather other recipes. */
export const roots = {
  /** The compilers and libraries that every package is built with. */
  toolchain: 'toolchain',
  /** What only the SDK holds. */
  sdk: 'sdk',
  /** What the toolchain's settings add to the SDK and the firmware. */
  debugTools: 'debug-tools',
  /** The folders and files of every root filesystem. A project without `rootfs` does not have it. */
  skeleton: 'skeleton',
} as const;

/** Where each kind of package installs. */
export const prefixes = { target: '/usr', tools: '/opt/embtk/tools', host: '/opt/embtk/host' } as const;

/** These packages and all that they `depends` on, each after its dependencies. */
export function withDependencies(project: Pick<Project, 'packages'>, names: readonly string[]): Package[] {
  const found = new Map<string, Package>();
  const visit = (name: string): void => {
    const item = project.packages.get(name);
    if (!item || found.has(name)) return;
    item.depends.forEach(visit);
    found.set(name, item);
  };
  names.forEach(visit);
  return [...found.values()];
}

/** A recipe with no build system has no stage: it only gathers its dependencies. */
export function hasStage(item: Package): boolean {
  return item.recipe.build !== undefined;
}

/** Where a project's outputs go unless the user says otherwise. */
export function defaultOutputFolder({ file, name }: Project): string {
  return resolve(dirname(file), 'generated', name);
}

/** Where its Git and Subversion sources are pinned: manifest.lock.yaml beside manifest.yaml. */
export function lockFileOf({ file }: Pick<Project, 'file'>): string {
  return resolve(dirname(file), `${basename(file, extname(file))}.lock.yaml`);
}
