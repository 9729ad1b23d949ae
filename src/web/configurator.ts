import type { DiskCache } from '../cache/disk-cache.js';
import { consequences } from '../editing/consequences.js';
import { ManifestFile } from '../editing/manifest-file.js';
import { type Line, lineAt } from '../editing/outline.js';
import { Session } from '../editing/session.js';
import { errorCode, errorMessage, Failure, InputFailure } from '../errors.js';
import { LastBuild } from '../report/last-build.js';
import { redact } from '../text/redact.js';
import { quoteAll } from '../text/shell-words.js';
import { firmwareView } from './firmware-view.js';
import { packageView } from './package-view.js';
import type { Answer, Details, Firmware, Request, Row, View } from './view.js';

/** A mistake of the user's, or a fault of the disk, as text. A bug is thrown on. */
function explained(error: unknown): string {
  if (error instanceof Failure || errorCode(error)) return redact(errorMessage(error));
  throw error;
}

/** A session of the menus, for a page. It knows no HTTP, and takes one call at a time. */
export class Configurator {
  private manifest: ManifestFile;
  private session: Session;
  private revision = 0;
  private built?: LastBuild;

  constructor(
    private readonly file: string,
    private readonly cache: DiskCache,
    private readonly onSaved: () => void,
  ) {
    this.manifest = new ManifestFile(file);
    this.session = new Session(this.manifest.opened);
  }

  get isSaved(): boolean {
    return this.manifest.isSaved(this.session.draft);
  }

  /** With nothing unsaved, it follows what an editor has written. */
  view(): View {
    const mistakes: string[] = [];
    try {
      if (this.manifest.isStale()) {
        const now = new ManifestFile(this.file);
        if (this.isSaved) this.open(now);
      }
    } catch (error) {
      mistakes.push(...explained(error).split('\n'));
    }
    const { manifest, session, revision, file } = this;
    return {
      ...{ revision, file, mistakes },
      name: session.draft.project.name,
      rows: session.outline.map((line) => this.rowOf(line)),
      saved: manifest.savedText,
      text: session.draft.text,
      canUndo: session.canUndo,
      stale: mistakes.length > 0 || manifest.isStale(),
    };
  }

  async details(path: string[]): Promise<Details> {
    const { session } = this;
    const { draft: before } = session;
    const { change, offer, label = '' } = lineAt(session.outline, path) ?? {};
    const { draft, refusal } = change ? session.outcome(change) : {};
    return {
      refusal: refusal && redact(refusal),
      consequences: draft ? consequences(before.project, draft.project, label) : [],
      package: offer && (await packageView(offer, before, draft, this.lastBuild())),
    };
  }

  firmware(): Promise<Firmware> {
    return firmwareView(this.session.draft, this.lastBuild());
  }

  async act(request: Request): Promise<Answer> {
    try {
      if (request.revision !== this.revision) {
        throw new InputFailure('the manifest has changed in another tab or program. This is how it stands now.');
      }
      const message = await this.perform(request);
      this.revision++;
      return { message, refused: false, view: this.view() };
    } catch (error) {
      return { message: explained(error), refused: true, view: this.view() };
    }
  }

  private async perform(request: Request): Promise<string> {
    switch (request.action) {
      case 'change':
        return this.change(request.path, request.text);
      case 'undo':
        return this.session.undo() ? 'Undid the last change.' : 'There is nothing to undo.';
      case 'save':
        return this.save();
      case 'discard':
        this.open(new ManifestFile(this.file));
        return 'Dropped your changes.';
      case 'merge': {
        const now = new ManifestFile(this.file);
        const { draft, kept } = this.session.draft.onto(now.opened);
        this.open(now);
        this.session.adopt(draft);
        const others = kept.length > 0 ? ` The other program's ${kept.join(', ')} stays in place of yours.` : '';
        return `Made your changes to the new ${this.file}. They are not saved yet.${others}`;
      }
    }
  }

  private change(path: string[], text: string | undefined): string {
    const { session } = this;
    const line = lineAt(session.outline, path);
    const change = text === undefined ? line?.change : line?.entry?.change(text.trim());
    if (!line || !change) throw new InputFailure(`"${path.join(' > ')}" is not a setting that can be changed so.`);
    const { draft, refusal } = session.outcome(change);
    if (!draft) throw new InputFailure(refusal);
    const also = consequences(session.draft.project, draft.project, line.label);
    session.adopt(draft);
    return also.join(' ');
  }

  private async save(): Promise<string> {
    if (this.manifest.isStale())
      throw new InputFailure(`another program has changed ${this.file}, so it is not saved.`);
    if (!(await this.manifest.save(this.session.draft))) return 'There is nothing to save.';
    this.onSaved();
    // Later edits start from the saved text, so that a merge repeats only those.
    this.session.restart();
    return `Saved ${this.file}.`;
  }

  private open(manifest: ManifestFile): void {
    this.session = new Session(manifest.opened);
    this.manifest = manifest;
    this.revision++;
  }

  private lastBuild(): LastBuild {
    return (this.built = LastBuild.of(this.cache, this.session.draft.project, this.built));
  }

  private rowOf({ label, detail, help, key, keywords, path, role, mark, entry, menuconfig, children }: Line): Row {
    return {
      ...{ label, detail, help, key, keywords, path, role, mark },
      text: entry?.initial,
      command: menuconfig && quoteAll(['embtk-docker', 'configure', this.file, menuconfig]),
      children: children.map((child) => this.rowOf(child)),
    };
  }
}
