// npm run test:release: runs every suite, resumes where it stopped, and writes docs/tested.md. See docs/testing.md.
import { realpathSync } from 'node:fs';
import yargs from 'yargs';
import { Failure, InputFailure } from '../../dist/base/errors.js';
import { boardFiles, searchPath } from '../../dist/load/catalogue/look-up.js';
import { ReleaseRun } from './release.js';
import { tableOf, troubleOf } from './table.js';

const flags = yargs(process.argv.slice(2))
  .usage('npm run test:release -- [SUITE | SUITE/FILE]…')
  .options({
    name: { type: 'string', requiresArg: true, describe: 'Only the parts whose names match this regular expression' },
    minutes: { type: 'number', requiresArg: true, describe: 'Begin no test after this many minutes' },
    status: { type: 'boolean', describe: 'Only print what has passed, and what is stale' },
  })
  .version(false)
  .strictOptions()
  .parseSync();

function patternOf(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InputFailure(`--name ${text} is no regular expression. Put "\\" before a plain ( [ * + or ?.`);
  }
}

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

try {
  const { minutes, name, status } = flags;
  if (minutes !== undefined && !(minutes >= 0)) throw new InputFailure('--minutes takes a number, such as 30.');
  const boards = [...boardFiles(searchPath([])).keys()].sort();
  const run = new ReleaseRun({
    // npm starts a script in the checkout.
    root: realpathSync('.'),
    boards,
    only: flags._.map(String),
    name: name === undefined ? undefined : patternOf(name),
    deadline: minutes === undefined ? undefined : Date.now() + minutes * 60_000,
    statusOnly: status,
    say: (line) => console.error(line),
    signal: interruption.signal,
  });
  const standings = await run.run();
  const chosen = standings.filter((part) => run.isChosen(part));
  if (chosen.length === 0) throw new InputFailure(`--name ${name} matches no test or group at the top of a long file.`);
  const passed = chosen.filter(({ state }) => state === 'passed').length;
  const summary = `${passed} of ${chosen.length} parts have passed.`;
  console.log([tableOf(standings, boards), '', ...troubleOf(standings), summary].join('\n'));
  process.exitCode = passed === chosen.length ? 0 : 1;
} catch (error) {
  if (error instanceof Failure) console.error(error.message);
  else if (!interruption.signal.aborted) throw error;
  process.exitCode = 2;
}
if (interruption.signal.aborted) process.exitCode = 130;
