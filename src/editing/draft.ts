import { Catalogue } from '../catalogue/catalogue.js';
import { InputFailure, type Problem } from '../errors.js';
import type { Node } from '../yaml/document.js';
import { loadProject } from '../project/load.js';
import { readManifest } from '../manifest/fragments.js';
import type { Project } from '../project/project.js';
import { namesAsMap } from '../yaml/shape.js';
import { applyEdits, type Edit } from './yaml-edit.js';

/** Something that a user asks for. */
export interface Change {
  /** What it changes. Setting that back undoes the earlier edits, so the text returns to what it was. */
  setting: string;
  /** Whether a draft has what was asked for. */
  holds(draft: Draft): boolean;
  /** The edits that may bring it about, the least intrusive first. */
  ways: Edit[][];
}

export type Outcome = { draft: Draft; refusal?: undefined } | { draft?: undefined; refusal: string };

type Step = { setting: string; edits: Edit[] };

/** What a node says, wherever it stands. */
const contentOf = (node: Node | undefined): string =>
  JSON.stringify([node], (key, value: unknown) =>
    key === 'at' ? undefined : value instanceof Map ? [...value] : value,
  );

/**
 * A manifest that is being edited. A draft never changes and is always valid: the loader of `check` judges each change,
 * so the menus need no rules of their own.
 */
export class Draft {
  readonly text: string;
  readonly project: Project;
  private merged?: Node;
  private found?: Catalogue;

  /** Throws an InputFailure if the text has mistakes. */
  constructor(
    file: string,
    private readonly original: string,
    private readonly steps: Step[] = [],
  ) {
    this.text = applyEdits(
      original,
      steps.flatMap(({ edits }) => edits),
    );
    this.project = loadProject(file, this.text);
  }

  /** What the manifest can name. */
  get catalogue(): Catalogue {
    return (this.found ??= new Catalogue(this.project.folders, []));
  }

  /** What is written at a path, here or in a file that this one extends. */
  written(...path: string[]): Node | undefined {
    this.merged ??= readManifest(this.project.file, [], this.text)?.document;
    return path.reduce<Node | undefined>(
      (node, key) => node && namesAsMap(node, []).entries.get(key)?.value,
      this.merged,
    );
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

  /** The draft with edits that nobody can take back one by one. Throws an InputFailure if it is not valid. */
  with(edits: Edit[]): Draft {
    return new Draft(this.project.file, this.original, [...this.steps, { setting: '', edits }]);
  }

  /**
   * The same edits, made to a later state of the file. Where both have changed a key the file wins, and `kept` names the
   * key. Throws an InputFailure if the result is not valid.
   */
  onto(later: Draft): { draft: Draft; kept: string[] } {
    const earlier = new Draft(this.project.file, this.original);
    const clashes = ({ edits }: Step): string[] =>
      edits
        .filter(({ path }) => contentOf(earlier.written(...path)) !== contentOf(later.written(...path)))
        .map(({ path }) => path.join('.'));
    const steps = this.steps.filter((step) => clashes(step).length === 0);
    return { draft: new Draft(this.project.file, later.text, steps), kept: [...new Set(this.steps.flatMap(clashes))] };
  }

  /** The draft with a change made, or why it cannot be made. */
  attempt(change: Change): Outcome {
    if (change.holds(this)) return { draft: this };
    const { setting } = change;
    const others = this.steps.filter((step) => step.setting !== setting);
    const undoing = others.length < this.steps.length ? [others] : [];
    let problems: Problem[] = [];
    for (const steps of [...undoing, ...change.ways.map((edits) => [...this.steps, { setting, edits }])]) {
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
}
