import { Catalogue } from '../../load/catalogue/catalogue.js';
import { InputFailure, orFail, type Problem } from '../../base/errors.js';
import type { Node } from '../../base/yaml/document.js';
import { loadProject } from '../../load/project/load.js';
import { type ManifestText, readManifest } from '../../load/manifest/fragments.js';
import type { Project } from '../../load/project/project.js';
import { nodeAt, overlap, sameContent, samePath } from './key-paths.js';
import { applyEdits, type Edit } from '../../load/manifest/yaml-edit.js';

/** Something that a user asks for. */
export interface Change {
  /** The path of the setting. Changing it back undoes the earlier edits, which restores the original text. */
  setting: string[];
  /** Whether a draft has what was asked for. */
  holds(draft: Draft): boolean;
  /** Alternative lists of edits that could make the change, the least intrusive first. */
  ways: Edit[][];
}

export type Outcome = { draft: Draft; refusal?: undefined } | { draft?: undefined; refusal: string };

/** A change that was made, with the edits that made it. */
export interface Step {
  change: Change;
  edits: Edit[];
}

/**
 * A manifest that is being edited. A draft never changes and is always valid: the loader of `check` judges each change,
 * so the menus need no rules of their own.
 */
export class Draft {
  readonly text: string;
  readonly project: Project;
  /** Read immediately, since a later merge needs the extended files as they were at this point. */
  private readonly documents: ManifestText;
  private found?: Catalogue;

  /** Throws an InputFailure if the text has mistakes. */
  constructor(
    file: string,
    readonly original: string,
    readonly steps: Step[] = [],
  ) {
    this.text = applyEdits(
      original,
      steps.flatMap(({ edits }) => edits),
    );
    this.project = loadProject(file, this.text);
    const documents = orFail((problems) => readManifest(this.project.file, problems, this.text));
    this.documents = documents;
  }

  /** What the manifest can name. */
  get catalogue(): Catalogue {
    return (this.found ??= new Catalogue(this.project.folders, []));
  }

  /** The files that the manifest extends, and those of its board. */
  get inherited(): string[] {
    return this.documents.layers.slice(0, -1).map(({ at }) => at.file);
  }

  /** What is written at a path, here or in a file that this one extends. */
  written(...path: string[]): Node | undefined {
    return nodeAt(this.documents.document, path);
  }

  /** What this file itself has at a path. */
  writtenHere(...path: string[]): Node | undefined {
    return nodeAt(this.documents.layers.at(-1), path);
  }

  writtenText(...path: string[]): string | undefined {
    const node = this.written(...path);
    return node?.kind === 'scalar' ? node.text : undefined;
  }

  /** The items of a list, or a lone value as a list of one. */
  writtenNames(...path: string[]): string[] | undefined {
    const node = this.written(...path);
    return (
      node && (node.kind === 'list' ? node.items : [node]).flatMap((item) => (item.kind === 'scalar' ? item.text : []))
    );
  }

  /** The draft with these very edits, as one step. Throws an InputFailure if it is not valid. */
  with(edits: Edit[]): Draft {
    if (!edits[0]) return this;
    const holds = (other: Draft): boolean =>
      edits.every(({ path }) => sameContent(other.written(...path), result.written(...path)));
    const change = { setting: edits[0].path, holds, ways: [edits] };
    const result: Draft = new Draft(this.project.file, this.original, [...this.steps, { change, edits }]);
    return result;
  }

  /** The draft with a change made, or why it cannot be made. */
  attempt(change: Change): Outcome {
    if (change.holds(this)) return { draft: this };
    const added = change.ways.map((edits) => [...this.steps, { change, edits }]);
    let problems: Problem[] = [];
    for (const steps of [...this.without(change.setting), ...added]) {
      try {
        const draft = new Draft(this.project.file, this.original, steps);
        if (change.holds(draft)) return { draft };
      } catch (error) {
        if (!(error instanceof InputFailure)) throw error;
        problems = error.problems;
      }
    }
    return { refusal: problems[0]?.message ?? 'another setting, or a file that this one extends, decides this.' };
  }

  /** The steps that remain after undoing those of one setting. Empty if a later step depends on what they wrote. */
  private without(setting: string[]): Step[][] {
    const taken: Edit[] = [];
    const others: Step[] = [];
    for (const step of this.steps) {
      if (samePath(step.change.setting, setting)) taken.push(...step.edits);
      else if (step.edits.some(({ path }) => taken.some((edit) => overlap(edit.path, path)))) return [];
      else others.push(step);
    }
    return taken.length > 0 ? [others] : [];
  }
}
