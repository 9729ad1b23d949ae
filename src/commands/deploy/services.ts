import type { Project } from '../../load/project/project.js';
import type { ServiceControl } from '../../load/recipe/services.js';
import { quote } from '../../formats/shell-words.js';

/** A board's services, as the `service-control` of its init system describes them. With none, it has no services. */
export class BoardServices {
  private readonly control?: ServiceControl;
  private readonly files?: RegExp;

  constructor({ contents }: Project) {
    this.control = contents.image.flatMap(({ recipe }) => recipe['service-control'] ?? []).at(-1);
    const wildcards: Record<string, string> = { '*': '([^/]+)', '?': '[^/]' };
    const source = this.control?.files.replace(/\W/g, (sign) => wildcards[sign] ?? `\\${sign}`);
    this.files = source === undefined ? undefined : new RegExp(`^${source}$`);
  }

  /** The service that a file stands for, if any. */
  nameOf(file: string): string | undefined {
    return this.files?.exec(file)?.[1];
  }

  command(verb: 'start' | 'stop', file: string): string {
    return `FILE=${quote(file)} NAME=${quote(this.nameOf(file) ?? '')}; ${this.control?.[verb] ?? ':'}`;
  }
}
