import { join } from 'node:path';
import { InputFailure } from '../../dist/base/errors.js';
import { writeWhole } from '../../dist/base/system/whole-file.js';
import { Checkout } from './checkout.js';
import type { JournalEntry } from './journal.js';
import { idOf, readRecord, type Result, shortDigest, tableFile, type TestRecord, writeRecord } from './record.js';
import { runJest } from './run-jest.js';
import { Judge, type Standing } from './standing.js';
import { type Suite, suitesOf } from './suites.js';
import { pageOf } from './table.js';

export interface ReleaseOptions {
  root: string;
  /** The boards that the table names. */
  boards: string[];
  /** Suites, or beginnings of files' paths under test/, such as boot/raspberrypi. With none, all. */
  only: string[];
  /** Runs only the parts whose names match. */
  name?: RegExp;
  /** No part begins after this time, in milliseconds since 1970. */
  deadline?: number;
  /** Runs no test and writes no file. */
  statusOnly?: boolean;
  say: (line: string) => void;
  signal: AbortSignal;
}

type Ending = Omit<Extract<JournalEntry, { kind: 'ended' }>, 'kind'>;

/** One run of `npm run test:release`. */
export class ReleaseRun {
  private readonly checkout: Checkout;
  private readonly judge: Judge;
  private readonly suites: Suite[];
  private readonly record: TestRecord;

  constructor(private readonly options: ReleaseOptions) {
    this.checkout = new Checkout(options.root);
    this.judge = new Judge(this.checkout);
    this.suites = suitesOf(options.root);
    this.record = readRecord(options.root);
    const files = this.suites.flatMap((suite) => suite.files);
    const unknown = options.only.find((word) => !files.some((file) => this.isNamedBy(file, word)));
    if (unknown === undefined) return;
    const names = this.suites.map(({ name }) => name).join(', ');
    throw new InputFailure(`"${unknown}" is no suite and no test file. Name one of ${names}, or such as boot/kiosk.`);
  }

  /** Runs what is chosen and has not passed, and gives how every part stands then. */
  async run(): Promise<Standing[]> {
    const { statusOnly, signal, deadline = Infinity, say } = this.options;
    await this.listParts();
    const standings = await this.save();
    if (statusOnly) return standings;
    const due = standings.filter((part) => part.state !== 'passed' && this.isChosen(part));
    for (const suite of this.suites) {
      const files = suite.files.filter((file) => due.some((part) => part.file === file));
      // A jest of its own for each slow file, so that one which crashes takes no other along.
      for (const batch of suite.parallel && files.length > 0 ? [files] : files.map((file) => [file])) {
        if (signal.aborted || Date.now() >= deadline) return this.save();
        const parts = due.filter(({ file }) => batch.includes(file));
        say(`Running ${parts.length} of the parts of ${suite.parallel ? `test/${suite.name}` : batch.join()}.`);
        await this.runParts(suite, parts);
      }
    }
    return this.save();
  }

  isChosen({ file, name }: Standing): boolean {
    const { only, name: pattern } = this.options;
    return (only.length === 0 || only.some((word) => this.isNamedBy(file, word))) && (pattern?.test(name) ?? true);
  }

  private isNamedBy(file: string, word: string): boolean {
    const path = word.replace(/^(\.\/)?test\//, '');
    return file.startsWith(`test/${path}${path.includes('/') ? '' : '/'}`);
  }

  /** Loads the files whose parts may have changed, and runs nothing. One that does not load stands as failed. */
  private async listParts(): Promise<void> {
    const { root, signal, say } = this.options;
    const files = this.suites.flatMap((suite) =>
      suite.files.filter((file) => !this.judge.namesOf(suite, file, this.record)),
    );
    if (files.length === 0) return;
    say(`Reading the names of the tests in ${files.length} files.`);
    const due = Object.fromEntries(files.map((file) => [file, []]));
    const command = ['npm', 'run', '--silent', 'jest', '--', '--runInBand'];
    for await (const entry of runJest({ root, command, due, splittable: files, quiet: true, signal })) {
      if (entry.kind !== 'listed') continue;
      this.record.parts[entry.file] = { from: this.checkout.partsOf(entry.file), names: entry.names };
    }
    signal.throwIfAborted();
  }

  private async runParts({ name: suite, files, judgesStages }: Suite, parts: Standing[]): Promise<void> {
    const { root, signal, deadline } = this.options;
    const due: Record<string, string[]> = {};
    for (const { file, name } of parts) (due[file] ??= []).push(name);
    const command = [join(root, 'scripts/run-suite.sh'), suite];
    const run = { root, command, due, splittable: judgesStages ? files : [], observe: judgesStages, deadline, signal };
    // By file, the part to blame if jest ends too soon: the one that runs, or else the next.
    const left = new Map(Object.entries(due));
    // What a file does as it loads counts for all of its parts.
    let ofLoading: JournalEntry[] = [];
    let observed: JournalEntry[] = [];
    for await (const entry of runJest(run)) {
      if (entry.kind === 'listed') [ofLoading, observed] = [observed, []];
      if (entry.kind === 'command' || entry.kind === 'whole-tool') observed.push(entry);
      if (entry.kind === 'closed') left.delete(entry.file);
      if (entry.kind !== 'ended') continue;
      left.set(entry.file, left.get(entry.file)?.filter((name) => name !== entry.name) ?? []);
      await this.note(entry, [...ofLoading, ...observed]);
      observed = [];
    }
    if (signal.aborted) return;
    for (const [file, [name]] of left) {
      if (name !== undefined) await this.note({ file, name, passed: false, tests: 0 }, observed);
    }
  }

  private async note({ file, name, passed, tests }: Ending, observed: JournalEntry[]): Promise<void> {
    const { checkout, judge, record } = this;
    const { commit, tool } = checkout;
    const date = new Date().toISOString().replace(/\.\d+Z/, 'Z');
    const result: Result = { passed, tests, commit, date, code: checkout.codeOf(file), tool };
    const started = observed.filter((entry) => entry.kind === 'command');
    const commands = [...new Set(started.map(({ command }) => command))];
    const projects = new Map(started.map(({ project }) => [shortDigest(project), project]));
    const boards = new Set<string>();
    for (const project of projects.values()) {
      const board = (await judge.keysOf(project))?.board;
      if (board) boards.add(board);
    }
    if (boards.size > 0) result.boards = [...boards];
    if (passed && started.length > 0 && started.length === observed.length) {
      const digest = await judge.stagesOf(file, commands, [...projects.values()]);
      // After an edit during the run, these keys may not be those that the test built.
      if (digest && new Checkout(checkout.root).tool === tool) {
        result.stages = { commands, projects: [...projects.keys()], digest };
        Object.assign(record.projects, Object.fromEntries(projects));
      }
    }
    record.results[idOf(file, name)] = result;
    await this.save();
  }

  /** Writes the record, without the tests that are gone, and the table. */
  private async save(): Promise<Standing[]> {
    const { root, boards, statusOnly } = this.options;
    const { record } = this;
    const standings = await this.judge.standings(this.suites, record);
    if (statusOnly) return standings;
    const files = new Set(standings.map(({ file }) => file));
    const parts = Object.entries(record.parts).filter(([file]) => files.has(file));
    // A file that does not load today keeps the results of the parts that it had.
    const ids = new Set([
      ...standings.map(({ file, name }) => idOf(file, name)),
      ...parts.flatMap(([file, { names }]) => names.map((name) => idOf(file, name))),
    ]);
    const results = Object.entries(record.results).filter(([id]) => ids.has(id));
    await writeRecord(root, { ...record, parts: Object.fromEntries(parts), results: Object.fromEntries(results) });
    await writeWhole(join(root, tableFile), pageOf(standings, boards));
    return standings;
  }
}
