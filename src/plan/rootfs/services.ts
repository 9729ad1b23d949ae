import type { Project } from '../../load/project/project.js';
import { quoteAll } from '../../formats/shell-words.js';
import type { Call } from './settings.js';
import { type Input, shippedScript } from '../stage.js';

interface ServiceSteps {
  inputs: Record<string, Input>;
  /** They come before the overlays, which may replace what they write. */
  writing: Call[];
  /** They come last of all. */
  checking: Call[];
}

/** Services are written into the tree and not into their packages, so an edit to one recompiles nothing. */
export function serviceSteps({ services, contents }: Project): ServiceSteps {
  if (!services) return { inputs: {}, writing: [], checking: [] };
  const packageOf = (service: string): string =>
    contents.image.find(({ recipe }) =>
      recipe.services?.some(({ name, value }) => name === service && value.enabled !== false),
    )?.name ?? '';
  return {
    inputs: {
      'services.sh': shippedScript('images/scripts/rootfs/services.sh'),
      'service-writer.tar': { kind: 'folder', folder: services.writer, role: 'data' },
    },
    writing: [
      ['.', '/stage/services.sh'],
      ...services.all.map(({ name, command, user, restart, after, rank }) => [
        'write_service',
        ...[name, packageOf(name), quoteAll(command), user, restart, after.join(' '), String(rank)],
      ]),
    ],
    checking: services.all.map(({ name }) => ['check_service', name, packageOf(name)]),
  };
}
