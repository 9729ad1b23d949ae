import { globMatcher } from '../../formats/glob.js';
import type { Project } from '../../load/project/project.js';
import type { ServiceControl } from '../../load/recipe/services.js';
import { quote } from '../../formats/shell-words.js';

/** A board's services, as the `service-control` of its init system describes them. With none, it has no services. */
export class BoardServices {
  private readonly control?: ServiceControl;
  private readonly match?: (file: string) => RegExpExecArray | null;

  constructor({ contents }: Project) {
    this.control = contents.image.flatMap(({ recipe }) => recipe['service-control'] ?? []).at(-1);
    this.match = this.control && globMatcher(this.control.files, 'paths', '"service-control"');
  }

  /** The service that a file stands for, if any. */
  nameOf(file: string): string | undefined {
    return this.match?.(file)?.[1] || undefined;
  }

  command(verb: 'start' | 'stop', file: string): string {
    return `FILE=${quote(file)} NAME=${quote(this.nameOf(file) ?? '')}; ${this.control?.[verb] ?? ':'}`;
  }
}
