import { basename } from 'node:path';
import { markdownTable } from '../markdown.js';
import { idOf } from './record.js';
import { type Standing, states } from './standing.js';

type Row = [kind: string, name: string, parts: Standing[]];

const distinct = <T>(items: T[]): T[] => [...new Set(items)];

/** "3 passed", or "1 failed, 2 passed". It counts parts. */
function tally(parts: Standing[]): string {
  const counts = states.map((state) => [parts.filter((part) => part.state === state).length, state] as const);
  return counts.flatMap(([count, state]) => (count > 0 ? [`${count} ${state}`] : [])).join(', ');
}

function rowsOf(standings: Standing[], boards: string[]): Row[] {
  const ofSuite = (name: string): Standing[] => standings.filter(({ suite }) => suite === name);
  const onBoard = (name: string): Standing[] => ofSuite('boot').filter(({ result }) => result?.boards?.includes(name));
  const toolchainOf = ({ file, name }: Standing): string =>
    file.endsWith('/matrix.test.ts') && name ? name : basename(file, '.test.ts');
  const toolchains = ofSuite('toolchains');
  return [
    ...distinct(standings.map(({ suite }) => suite)).map((name): Row => ['Suite', name, ofSuite(name)]),
    ...boards.map((name): Row => ['Board', name, onBoard(name)]),
    ...distinct(toolchains.map(toolchainOf)).map((name): Row => [
      'Toolchain',
      name,
      toolchains.filter((part) => toolchainOf(part) === name),
    ]),
  ];
}

/** A row has passed only if all of its parts have. */
function cellsOf([kind, name, parts]: Row): string[] {
  const worst = states.find((state) => parts.some((part) => part.state === state)) ?? 'never run';
  const results = parts.flatMap(({ result }) => result ?? []);
  const state = worst === 'never run' && results.length > 0 ? 'partly run' : worst;
  const last = results.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1);
  const tests = parts.reduce((sum, part) => sum + (part.state === 'passed' ? (part.result?.tests ?? 0) : 0), 0);
  return [kind, `\`${name}\``, state, tally(parts), String(tests), last?.commit ?? '', last?.date.slice(0, 10) ?? ''];
}

export function tableOf(standings: Standing[], boards: string[]): string {
  const heading = ['What', 'Name', 'State', 'Parts', 'Tests passed', 'Commit', 'Date'];
  return markdownTable([heading, ...rowsOf(standings, boards).map(cellsOf)]);
}

export function pageOf(standings: Standing[], boards: string[]): string {
  return `# What has been tested

<!-- "npm run test:release" writes this page. -->

[\`npm run test:release\`](testing.md#testing-a-release) runs every suite and writes this table. The states are those of the
moment when it last ran. \`npm run test:release -- --status\` gives those of your checkout.

- A part is a test file, or one test or group of tests of a long file. A row has **passed** only if all of its parts have.
- A **stale** part passed once, but its code, its stage keys or the tool have changed since.
- The commit and the date are those of the row's latest result. \`+\` means that the checkout had uncommitted changes.
- Boards are tested under QEMU, or by reading their card where QEMU has no such machine. No test runs on real hardware.
- A board's row counts only the parts that have been run, and one of those may be the device tree check, which boots nothing.

${tableOf(standings, boards)}
`;
}

/** What failed and what is stale. Many parts of one suite with one reason are counted and not named. */
export function troubleOf(standings: Standing[]): string[] {
  const causeOf = ({ state, reason }: Standing): string => (reason ? `Stale, since ${reason}` : `Has ${state}`);
  const troubled = standings.filter(({ state }) => state === 'failed' || state === 'stale');
  return distinct(troubled.map(causeOf)).flatMap((cause) => {
    const parts = troubled.filter((part) => causeOf(part) === cause);
    const lines = distinct(parts.map(({ suite }) => suite)).flatMap((suite) => {
      const ofSuite = parts.filter((part) => part.suite === suite);
      const isMany = ofSuite.length > 10 && ofSuite[0]?.state === 'stale';
      return isMany ? [`${ofSuite.length} parts of test/${suite}`] : ofSuite.map(({ file, name }) => idOf(file, name));
    });
    return [`${cause}:`, ...lines.map((line) => `  ${line}`)];
  });
}
