import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputFailure } from '../../base/errors.js';
import { rewrite } from '../../base/system/whole-file.js';
import { loadProject } from '../../load/project/load.js';
import { decodeText } from '../../base/yaml/text-file.js';
import { Draft } from './draft.js';
import { otherFiles } from './other-files.js';
import { encodeLike } from './saved-text.js';

/** A manifest on the disk that is open for editing. */
export class ManifestFile {
  /** As it was read, or last saved. */
  opened: Draft;
  private readonly original: Buffer;
  private onDisk: Buffer;
  private others: Map<string, string | undefined>;

  constructor(readonly file: string) {
    // The loader has the messages for a file that is missing, huge or not YAML.
    loadProject(file);
    this.original = this.onDisk = readFileSync(file);
    this.opened = new Draft(resolve(file), decodeText(this.original, file));
    this.others = otherFiles(this.opened);
  }

  /** Throws an InputFailure if it has mistakes now. */
  reopened(): ManifestFile {
    return new ManifestFile(this.file);
  }

  isSaved(draft: Draft): boolean {
    return draft.text === this.opened.text;
  }

  /** The files that another program has changed since the manifest was read or saved: itself, and those that it uses. */
  changedFiles(): string[] {
    const now = otherFiles(this.opened);
    const files = [...new Set([...this.others.keys(), ...now.keys()])];
    return [...(this.isStale() ? [this.file] : []), ...files.filter((file) => this.others.get(file) !== now.get(file))];
  }

  private isStale(): boolean {
    return !existsSync(this.file) || !readFileSync(this.file).equals(this.onDisk);
  }

  /** Returns whether there was anything to write. The file keeps its mode, and a link to it stays a link. */
  async save(draft: Draft): Promise<boolean> {
    if (this.isSaved(draft)) return false;
    if (this.isStale()) throw new InputFailure(`another program has changed ${this.file}, so it is not saved.`);
    // Validate again: a recipe or an extended file may have changed since the draft was loaded.
    const saved = new Draft(resolve(this.file), draft.text);
    const others = otherFiles(saved);

    // Renaming would replace a read-only file as well.
    accessSync(this.file, constants.W_OK);
    const bytes = encodeLike(this.original, draft.text);
    await rewrite(this.file, bytes);
    this.onDisk = bytes;
    this.opened = saved;
    this.others = others;
    return true;
  }
}
