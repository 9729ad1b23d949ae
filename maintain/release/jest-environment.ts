// Jest's usual environment, which also runs only the parts of a file that are due, and notes each as soon as it ends.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { TestEnvironment } from 'jest-environment-node';
import { append, type Orders, readOrders } from './journal.js';

/** What is used here of jest's tree of `describe` blocks and tests. */
interface Block {
  name: string;
  mode?: string;
  children?: Block[];
  hooks?: { type: string }[];
  errors?: unknown[];
  status?: string;
}

interface State {
  rootDescribeBlock: Block;
  unhandledErrors: unknown[];
}

const testsIn = (block: Block): Block[] => block.children?.flatMap(testsIn) ?? [block];

function skip(block: Block): void {
  for (const child of block.children ?? []) skip(child);
  block.mode = 'skip';
}

export default class ReleaseEnvironment extends TestEnvironment {
  private readonly orders = readOrders() as Orders;
  private readonly path: string;
  private readonly file: string;
  /** The parts that are still to run, with their names. */
  private readonly waiting = new Map<Block, string>();
  private running?: { block: Block; name: string; errorsBefore: number };

  constructor(...[config, context]: ConstructorParameters<typeof TestEnvironment>) {
    super(config, context);
    this.path = context.testPath;
    this.file = relative(this.orders.root, this.path);
  }

  handleTestEvent(event: { name: string; describeBlock?: Block; test?: Block }, state: State): void {
    const block = event.describeBlock ?? event.test;
    if (event.name === 'run_start') this.choose(state.rootDescribeBlock);
    if (block && ['run_describe_start', 'test_start'].includes(event.name)) this.begin(block, state);
    // The last part ends with the file, so that a failure of the file's own afterAll is that part's.
    const isOver = ['run_describe_finish', 'test_done', 'test_skip', 'test_todo'].includes(event.name);
    if (isOver && block === this.running?.block && this.waiting.size > 0) this.end(state);
    if (event.name !== 'run_finish') return;
    this.end(state);
    append(this.orders, { kind: 'closed', file: this.file });
  }

  /** Tests that share a `beforeAll` or a variable at the top of their file run together. */
  private partsOf(root: Block): Map<Block, string> {
    const shares =
      root.hooks?.some(({ type }) => type === 'beforeAll') || /^let /m.test(readFileSync(this.path, 'utf8'));
    if (shares || !this.orders.splittable.includes(this.file)) return new Map([[root, '']]);
    const blocks = root.children ?? [];
    const nameOf = ({ name }: Block, index: number): string => {
      const before = blocks.slice(0, index).filter((other) => other.name === name).length;
      return before > 0 || !name ? `${name} (${before + 1})` : name;
    };
    return new Map(blocks.map((block, index) => [block, nameOf(block, index)]));
  }

  private choose(root: Block): void {
    const parts = this.partsOf(root);
    append(this.orders, { kind: 'listed', file: this.file, names: [...parts.values()] });
    const due = this.isLate() ? [] : (this.orders.due[this.file] ?? []);
    for (const [block, name] of parts) {
      if (due.includes(name)) this.waiting.set(block, name);
      else if (block !== root) skip(block);
      else {
        // The file's afterAll still runs, to remove the folders that were made as it loaded.
        root.children?.forEach(skip);
        root.hooks = root.hooks?.filter(({ type }) => type !== 'beforeAll');
      }
    }
  }

  private begin(block: Block, state: State): void {
    const name = this.waiting.get(block);
    if (name === undefined) return;
    this.waiting.delete(block);
    this.running = { block, name, errorsBefore: state.unhandledErrors.length };
  }

  private end(state: State): void {
    if (!this.running) return;
    const { block, name, errorsBefore } = this.running;
    const tests = testsIn(block);
    // A test that was skipped has not passed.
    const allPassed = tests.every(({ status, errors }) => status === 'done' && errors?.length === 0);
    const passed = tests.length > 0 && allPassed && state.unhandledErrors.length === errorsBefore;
    append(this.orders, { kind: 'ended', file: this.file, name, passed, tests: tests.length });
    this.running = undefined;
    if (!this.isLate()) return;
    for (const waiting of this.waiting.keys()) skip(waiting);
    this.waiting.clear();
  }

  private isLate(): boolean {
    return Date.now() >= (this.orders.deadline ?? Infinity);
  }
}
