import { type Symbols, unquoted } from '../../formats/kconfig-file.js';
import { applyEdits } from '../../load/manifest/yaml-edit.js';
import type { Value } from '../../base/yaml/write-values.js';
import { InputFailure } from '../../base/errors.js';
import { loadProject } from '../../load/project/load.js';
import type { Project } from '../../load/project/project.js';

const prefix = 'CONFIG_EMBTK_';

/** EmbToolkit's symbols. It records which have been read, so that the unused ones can be listed. */
export class OldConfig {
  private readonly asked = new Set<string>();
  private readonly own: Symbols;

  constructor(private readonly all: Symbols) {
    this.own = this.under(prefix);
  }

  /** The symbols that start so, without that start. */
  under(start: string): Symbols {
    const found = [...this.all].filter(([name]) => name.startsWith(start));
    found.forEach(([name]) => start !== prefix && this.asked.add(name));
    return new Map(found.map(([name, value]) => [name.slice(start.length), value]));
  }

  /** A symbol's value without quotes. It is `n` for one that is not set, and undefined for an absent or empty one. */
  value(name: string): string | undefined {
    this.asked.add(prefix + name);
    return unquoted(this.own.get(name) ?? '') || undefined;
  }

  has(name: string): boolean {
    return this.value(name) === 'y';
  }

  /** The first of some choices whose symbol is on. */
  pick<T>(choices: Record<string, T>): T | undefined {
    return Object.entries(choices).filter(([name]) => this.has(name))[0]?.[1];
  }

  /** The symbols that match, are set, and have not been read yet. */
  unasked(pattern: RegExp): string[] {
    return [...this.all]
      .filter(([name, value]) => !this.asked.has(name) && value !== 'n' && value !== '""')
      .map(([name]) => (name.startsWith(prefix) ? name.slice(prefix.length) : name))
      .filter((name) => pattern.test(name));
  }

  /** As `unasked`, and marks them as read. */
  take(pattern: RegExp): string[] {
    const names = this.unasked(pattern);
    names.forEach((name) => this.asked.add(this.own.has(name) ? prefix + name : name));
    return names;
  }
}

/** A manifest that grows one setting at a time and is valid after each, and the list of what it could not take. */
export class Conversion {
  readonly losses: string[] = [];
  project: Project;

  constructor(
    private readonly file: string,
    public text: string,
  ) {
    this.project = loadProject(file, text);
  }

  /** `what` names the setting in the list of losses, if the manifest cannot have it. */
  carry(what: string, path: string[], value: Value | undefined): boolean {
    if (value === undefined) return false;
    const text = applyEdits(this.text, [{ path, value }]);
    try {
      this.project = loadProject(this.file, text);
      this.text = text;
      return true;
    } catch (error) {
      if (!(error instanceof InputFailure)) throw error;
      this.losses.push(`${what}: ${error.problems[0]?.message}`);
      return false;
    }
  }

  /** Adds a line for some names, if there are any. */
  lose(reason: string, names: string[]): void {
    if (names.length > 0) this.losses.push(`${reason}: ${names.join(', ')}.`);
  }
}

/** EmbToolkit spells names in capitals, and is free with hyphens and underscores. */
export function sameName(symbol: string, name: string): boolean {
  const bare = (text: string): string =>
    text
      .toLowerCase()
      .replace('+', 'plus')
      .replace(/[^a-z0-9]/g, '');
  return bare(symbol) === bare(name);
}
