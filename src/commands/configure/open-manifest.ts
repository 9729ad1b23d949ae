import { InputFailure } from '../../base/errors.js';
import { loadListing } from '../../load/project/listing.js';
import type { Draft, Step } from './draft.js';
import type { ManifestFile } from './manifest-file.js';
import { merge, type Merged } from './merge.js';
import { Session } from './session.js';

/** A session of the menus, kept in step with the files that other programs may change meanwhile. */
export class OpenManifest {
  readonly session: Session;
  /** What merging could not keep, until the user has seen it. */
  clashes: string[] = [];
  private savedSteps: Step[] = [];

  constructor(private manifest: ManifestFile) {
    this.session = new Session(manifest.opened);
  }

  /** The manifest as it was read, or last saved. */
  get saved(): Draft {
    return this.manifest.opened;
  }

  get isSaved(): boolean {
    return this.manifest.isSaved(this.session.draft);
  }

  /**
   * Reads again what other programs have changed, where that needs no decision. Gives the files that wait for `merge` or
   * `discard`. Throws an InputFailure while they have mistakes.
   */
  follow(): string[] {
    const changed = this.manifest.changedFiles();
    if (changed.length === 0) return [];
    const now = this.manifest.reopened();
    if (!this.isSaved && now.opened.text !== this.saved.text) return changed;
    const merged = this.mergedWith(now);
    if (merged.clashes.length > 0) {
      // A mistake in a recipe throws here, so that the user can fix it without losing the changes that use the recipe.
      loadListing(now.opened.project.folders);
      return changed;
    }
    this.open(now, merged);
    return [];
  }

  /** Makes the unsaved changes to the files as they are now, and says how that went. */
  merge(): string {
    const now = this.manifest.reopened();
    const merged = this.mergedWith(now);
    this.open(now, merged);
    const unsaved = this.isSaved ? [] : ['They are not saved yet.'];
    const { file } = now;
    if (merged.clashes.length === 0) return [`Made your changes to the new ${file}.`, ...unsaved].join(' ');
    return [...merged.clashes, this.isSaved ? 'Nothing is left to save.' : 'The rest is not saved yet.'].join(' ');
  }

  discard(): void {
    const now = this.manifest.reopened();
    this.open(now, { history: [now.opened], clashes: [] });
    this.clashes = [];
  }

  /** Returns whether there was anything to write. */
  async save(): Promise<boolean> {
    const changed = this.follow();
    if (changed.length > 0) {
      throw new InputFailure(`another program has changed ${changed.join(', ')}, so nothing is saved.`);
    }
    const { draft } = this.session;
    const wrote = await this.manifest.save(draft);
    // Later edits start from the saved text, so that a merge repeats only those.
    this.session.draft = this.saved;
    this.savedSteps.push(...draft.steps);
    this.clashes = [];
    return wrote;
  }

  private mergedWith({ opened: theirs }: ManifestFile): Merged {
    const [base, mine] = [this.saved, this.session.draft];
    if (this.isSaved) return { history: [theirs], clashes: [] };
    const undone = mine.original === base.text ? [] : this.savedSteps.filter((step) => !mine.steps.includes(step));
    return merge({ base, mine, theirs }, undone);
  }

  private open(manifest: ManifestFile, { history, clashes }: Merged): void {
    this.session.restart(history);
    this.manifest = manifest;
    this.savedSteps = [];
    this.clashes = [...new Set([...this.clashes, ...clashes])];
  }
}
