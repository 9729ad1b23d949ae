import type { Key } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import { consequences } from '../consequences.js';
import type { Change } from '../draft.js';
import type { Item } from '../menus/menu.js';
import type { OpenManifest } from '../open-manifest.js';
import type { Session } from '../session.js';
import { errorCode, errorMessage, Failure, Interruption } from '../../../base/errors.js';
import { shortPath } from '../../../cli/failure.js';
import { runMenuconfig } from './menuconfig.js';
import { screenLines, visibleItems } from './screen.js';
import { Terminal } from './terminal.js';

const keyLine = 'Space switch  Enter open  Esc back  / search  ? help  u undo  s save  q quit';

const steps: Record<string, number> = { up: -1, k: -1, down: 1, j: 1, pageup: -16, pagedown: 16, home: -1e6, end: 1e6 };

const isEnter = ({ name }: Key): boolean => name === 'return' || name === 'enter';

function typedInto(text: string, { name, ctrl, sequence = '' }: Key): string {
  if (name === 'backspace') return [...text].slice(0, -1).join('');
  return ctrl && name === 'u' ? '' : /^\P{Cc}+$/u.test(sequence) ? text + sequence : text;
}

/** Turns keys into steps of a session, and draws it. */
export class Editor {
  private readonly session: Session;
  private readonly terminal: Terminal;
  private message = '';
  private wrote = false;

  constructor(
    private readonly manifest: OpenManifest,
    private readonly signal: AbortSignal,
  ) {
    this.session = manifest.session;
    this.terminal = new Terminal(signal);
  }

  /** Runs until the user quits. Returns whether the manifest was written. */
  async run(): Promise<boolean> {
    this.terminal.open();
    try {
      while (await this.take(await this.ask(keyLine))) await this.follow();
      return this.wrote;
    } finally {
      this.terminal.close();
    }
  }

  /** Draws, and waits for a key. Meanwhile the visible items are tried, so that impossible ones can be dimmed. */
  private async ask(prompt: string, explaining = false): Promise<Key> {
    const { session, terminal, message } = this;
    const file = shortPath(session.draft.project.file);
    const state = { file, unsaved: !this.manifest.isSaved, message, prompt, explaining };
    const draw = (): void => terminal.draw(screenLines(session, state, terminal.size));
    if (!terminal.hasKeys) draw();
    for (const { change } of visibleItems(session, terminal.size)) {
      await setImmediate();
      if (terminal.hasKeys) break;
      if (change && !session.judged(change) && session.outcome(change).refusal) draw();
    }
    const key = await terminal.key();
    if (key.ctrl && key.name === 'c') throw new Interruption();
    if (key.sequence === undefined) return this.ask(prompt, explaining);
    this.message = '';
    return key;
  }

  /** Returns false to quit. */
  private async take(key: Key): Promise<boolean> {
    const { session } = this;
    const { name = '', sequence } = key;
    if (steps[name]) session.move(steps[name]);
    else if (name === 'space') await this.choose(session.current, 'switch');
    else if (isEnter(key)) await this.choose(session.current, 'open');
    else if (name === 'right' && session.current?.menu) session.open(session.current.menu);
    else if (name === 'left' || name === 'backspace') session.back();
    else if (name === 'escape') return session.back() || !(await this.mayQuit());
    else if (name === 'q') return !(await this.mayQuit());
    else if (name === 's') await this.save();
    else if (name === 'u') this.message = session.undo() ? 'Undid the last change.' : 'There is nothing to undo.';
    else if (sequence === '/') await this.search();
    else if (sequence === '?') await this.ask('Any key goes back.', true);
    return true;
  }

  private async choose(item: Item | undefined, intent: 'switch' | 'open'): Promise<void> {
    const { session } = this;
    if (item?.menu && (intent === 'open' || !item.change)) session.open(item.menu);
    else if (item?.entry) await this.enterText(item.label, item.entry);
    else if (item?.menuconfig) await this.menuconfig(item.menuconfig);
    else if (item?.change && this.apply(item.change) && item.mark?.endsWith('picked')) {
      session.leaveValues();
    }
  }

  private apply(change: Change): boolean {
    const { session } = this;
    const { draft, refusal } = session.outcome(change);
    const also = draft && consequences(session.draft.project, draft.project, change).join(' ');
    this.message = draft ? (also && `Done. ${also}`) || ' ' : `Not possible: ${refusal}`;
    if (draft) session.adopt(draft);
    return draft !== undefined;
  }

  private async enterText(label: string, entry: NonNullable<Item['entry']>): Promise<void> {
    this.message = 'Enter accepts, Esc cancels, Ctrl-U clears. Nothing means the default.';
    for (let text = entry.initial; ;) {
      const key = await this.ask(`${label}: ${text}_`);
      if (key.name === 'escape' || (isEnter(key) && this.apply(entry.change(text.trim())))) return;
      text = typedInto(text, key);
    }
  }

  private async search(): Promise<void> {
    const { session } = this;
    session.query ??= '';
    for (;;) {
      const key = await this.ask(`Search (Enter goes to the results): ${session.query}_`);
      if (key.name === 'escape') return void session.back();
      if (isEnter(key) || key.name === 'down') return;
      session.query = typedInto(session.query, key);
    }
  }

  private async menuconfig(name: string): Promise<void> {
    this.terminal.close();
    await this.reporting(async () => {
      const { draft, summary } = await runMenuconfig(this.session.draft, name, this.signal);
      this.session.adopt(draft);
      this.message = summary;
    });
    this.terminal.open();
  }

  /** Reloads what other programs have changed. A mistake in those files is shown, unless the last key left a message. */
  private async follow(): Promise<void> {
    const { manifest, message } = this;
    const { saved } = manifest;
    await this.reporting(() => {
      const changed = manifest.follow();
      if (changed.length > 0) this.message = `Another program has changed ${changed.join(', ')}. "s" merges.`;
      else if (manifest.saved !== saved) this.message = 'Read again what another program has changed.';
    });
    if (message.trim() !== '') this.message = message;
  }

  /** Returns whether it saved. After a merge it does not, so that the user can review the result first. */
  private async save(): Promise<boolean> {
    const { manifest } = this;
    let isDone = false;
    await this.reporting(async () => {
      const changed = manifest.follow();
      if (changed.length > 0) return this.offerMerge(changed);
      const wrote = await manifest.save();
      this.wrote ||= wrote;
      this.message = wrote ? 'Saved.' : 'There is nothing to save.';
      isDone = true;
    });
    return isDone;
  }

  private async offerMerge(changed: string[]): Promise<void> {
    const { manifest } = this;
    this.message = `Another program has changed ${changed.join(', ')}. Nothing is overwritten.`;
    const { name } = await this.ask('m make my changes to it  d drop my changes  Esc go back');
    if (name === 'd') {
      manifest.discard();
      this.message = 'Dropped your changes.';
    } else if (name === 'm') {
      this.message = manifest.merge();
      // Clashes may need more than the four lines of help.
      if (manifest.clashes.splice(0).length > 0) await this.ask('Any key goes on.', true);
    }
  }

  /** A failure is shown in the menus, since ending the program would lose the user's changes. */
  private async reporting(work: () => Promise<void> | void): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (this.signal.aborted || !(error instanceof Failure || errorCode(error))) throw error;
      this.message = `Error: ${errorMessage(error)}`;
    }
  }

  private async mayQuit(): Promise<boolean> {
    while (!this.manifest.isSaved) {
      const key = await this.ask('Save the changes?  y save and quit  n quit without saving  Esc go back');
      if (key.name === 'y' || isEnter(key)) return this.save();
      if (key.name === 'n' || key.name === 'escape') return key.name === 'n';
    }
    return true;
  }
}
