import { consequences } from './consequences.js';
import type { Change, Draft, Outcome } from './draft.js';
import { mainMenu, search } from './main-menu.js';
import type { Item, Menu } from './menu.js';

interface Level {
  menu: Menu;
  cursor: number;
  /** What is being searched for. */
  query?: string;
  shown?: { draft: Draft; query?: string; items: Item[] };
}

/** Where a user is in the menus, and the drafts that led there. It knows no terminal. */
export class Session {
  private readonly levels: Level[];
  private readonly earlier: Draft[] = [];
  private readonly outcomes = new WeakMap<Change, Outcome>();

  constructor(public draft: Draft) {
    this.levels = [{ menu: mainMenu(draft), cursor: 0 }];
  }

  get titles(): string[] {
    return this.levels.map(({ menu }) => menu.title);
  }

  get query(): string | undefined {
    return this.level.query;
  }

  set query(query: string | undefined) {
    Object.assign(this.level, { query, cursor: 0 });
  }

  get items(): Item[] {
    const { draft, level } = this;
    const { menu, query } = level;
    if (level.shown?.draft !== draft || level.shown.query !== query) {
      const items =
        query === undefined ? menu.items(draft) : search(menu.searched?.(draft) ?? menu.items(draft), query);
      level.shown = { draft, query, items };
    }
    return level.shown.items;
  }

  get cursor(): number {
    return Math.max(0, Math.min(this.level.cursor, this.items.length - 1));
  }

  get current(): Item | undefined {
    return this.items[this.cursor];
  }

  move(by: number): void {
    this.level.cursor = Math.max(0, Math.min(this.cursor + by, this.items.length - 1));
  }

  open(menu: Menu): void {
    this.levels.push({ menu, cursor: 0 });
    this.move(this.items.findIndex(({ mark }) => mark === 'picked'));
  }

  /** Ends a search, or leaves a menu. Returns false at the top. */
  back(): boolean {
    if (this.query !== undefined) this.query = undefined;
    else if (this.levels.length > 1) this.levels.pop();
    else return false;
    return true;
  }

  /** Judging a change loads the whole manifest, so it is done once, and only on demand. */
  outcome(change: Change): Outcome {
    const outcome = this.outcomes.get(change) ?? this.draft.attempt(change);
    this.outcomes.set(change, outcome);
    return outcome;
  }

  judged(change: Change): Outcome | undefined {
    return this.outcomes.get(change);
  }

  /** What choosing an item would also do, or why it cannot be chosen. */
  preview({ change, label }: Item): string {
    if (!change) return '';
    const { draft, refusal } = this.outcome(change);
    return draft ? consequences(this.draft.project, draft.project, label).join(' ') : `Not possible: ${refusal}`;
  }

  adopt(draft: Draft): void {
    if (draft !== this.draft) this.earlier.push(this.draft);
    this.draft = draft;
  }

  /** Returns whether there was a change to take back. */
  undo(): boolean {
    const draft = this.earlier.pop();
    this.draft = draft ?? this.draft;
    return draft !== undefined;
  }

  private get level(): Level {
    return this.levels.at(-1) as Level;
  }
}
