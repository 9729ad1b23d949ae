import type { Project } from '../../load/project/project.js';
import type { Additions } from '../../load/recipe/rootfs-additions.js';
import type { TreeNeed } from '../checks.js';

/** Shells that need not exist: those that only refuse a login, as a missing one does too, and /bin/sh. */
const uncheckedShell = /\/(false|nologin)$|^\/bin\/sh$/;

/** The names under `needs` whose value is `false`. */
export function waivedIn(all: readonly Additions[] = []): string[] {
  return all.flatMap(({ needs = [] }) => needs.flatMap(({ name, value }) => (value ? [] : [name])));
}

function statedBy(of: string, all: readonly Additions[] = []): TreeNeed[] {
  const last = new Map(all.flatMap(({ needs = [] }) => needs.map(({ name, value }) => [name, value])));
  return [...last].flatMap(([name, need]) => (need ? [{ ...need, name, of }] : []));
}

/** What the recipes and the manifest say that the image must hold, and the programs of its services and logins. */
export function needsOfTree({ contents, rootfs, services, disk }: Project): TreeNeed[] {
  const own = rootfs ? [rootfs.additions] : [];
  const mounts = (disk?.partitions ?? []).flatMap(({ volume }) => volume?.mount?.point ?? []);
  const running = (of: string, program: string, key: string): TreeNeed[] =>
    mounts.some((point) => program.startsWith(`${point}/`))
      ? []
      : [{ name: program, of, program: [program], remedy: `Correct its "${key}", or install the program.` }];
  const waived = waivedIn(own);
  const all = [
    ...contents.image.flatMap(({ name, recipe }) => statedBy(`the package ${name}`, recipe.rootfs)),
    ...statedBy('the manifest', own),
    ...(services?.all ?? []).flatMap(({ name, command: [program = ''] }) =>
      running(`the service ${name}`, program, 'command'),
    ),
    ...(rootfs?.accounts.users ?? []).flatMap(({ name, shell }) =>
      uncheckedShell.test(shell) ? [] : running(`the user ${name}`, shell, 'shell'),
    ),
  ];
  return all.filter(({ name }) => !waived.includes(name));
}
