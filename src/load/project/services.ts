import type { Problem } from '../../base/errors.js';
import { unknownWord } from '../../base/text/nearest.js';
import { refuse } from '../../base/yaml/shape.js';
import type { Accounts, Package, Service, Services } from './project.js';

/** The services of the image's packages, each after those that it follows. */
export function servicesOf(inImage: Package[], accounts: Accounts, problems: Problem[]): Services | undefined {
  const writer = inImage.findLast(({ recipe }) => recipe['service-writer'])?.recipe['service-writer']?.value;
  const users = [...accounts.users, ...accounts.overlayUsers].map(({ name }) => name);
  const declared = new Map<string, { from: string; service: Service }>();
  for (const { name: from, closure, recipe } of inImage) {
    for (const { name, at, value } of recipe.services ?? []) {
      const { command, user, restart = 'no', enabled = true } = value;
      const other = declared.get(name)?.from;
      if (!command?.words.length) {
        const remedy = enabled ? 'Add "command".' : 'A script in /etc/init.d goes with "rootfs: { remove: … }".';
        refuse(problems, at, `${from} declares no command for the service "${name}". ${remedy}`);
      } else if (!enabled) continue;
      else if (other) refuse(problems, at, `${other} has a service "${name}" too. Rename one of the two.`);
      else if (!writer)
        refuse(problems, at, 'no package of the image has a "service-writer". Add one to the skeleton.');
      else if (user && !users.includes(user.value)) {
        refuse(problems, user.at, `${unknownWord('user', user.value, users)} Or add it to "users" under "rootfs".`);
      } else {
        const earlier = [...declared.values()].filter((each) => each.from !== from && closure.includes(each.from));
        const after = earlier.map(({ service }) => service.name);
        const rank = Math.max(0, ...earlier.map(({ service }) => service.rank + 1));
        const service = { name, command: command.words, user: user?.value ?? 'root', restart, after, rank };
        declared.set(name, { from, service });
      }
    }
  }
  return writer && declared.size > 0
    ? { writer, all: [...declared.values()].map(({ service }) => service) }
    : undefined;
}
