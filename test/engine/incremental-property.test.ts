import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { cli } from '../support/cli.js';
import { buildSystems, edit, project } from '../support/random-project.js';
import { fresh, manifestWith } from '../support/recipes.js';

const edits = Number(process.env.EMBTK_TEST_EDITS ?? 6);
const seed = Number(process.env.EMBTK_TEST_SEED ?? fc.readConfigureGlobal().seed);
const editsToAProject = 14;

const rounds = Array.from(
  { length: Math.max(buildSystems.length, Math.ceil(edits / editsToAProject)) },
  (_, index) => ({
    system: buildSystems[index % buildSystems.length],
    seed: seed + index,
  }),
);

function put(file, content) {
  rmSync(file, { force: true });
  mkdirSync(dirname(file), { recursive: true });
  if (typeof content === 'string') writeFileSync(file, content);
  else if (content) symlinkSync(content.link, file);
}

test.each(rounds)('each edit to a $system project gives the bytes of a clean build (seed $seed)', async (round) => {
  // With its own -g, the debugging information has columns and a hash of each source, so that any edit shows.
  const manifest = manifestWith({ app: { source: './app', build: round.system, cflags: ['-g'], ...fresh() } });
  const write = (path, content) => put(join(dirname(manifest), 'app', path), content);
  const [files] = fc.sample(project(round.system), { seed: round.seed, numRuns: 1 });
  for (const [path, content] of Object.entries(files)) write(path, content);
  const run = async (command, history) => {
    const { status, stdout, stderr } = await cli([command, manifest, '--only', 'app', '--verbose']);
    expect({ history, status, printed: status === 0 ? '' : stdout + stderr }).toEqual({
      history,
      status: 0,
      printed: '',
    });
    return Number(/(\d+) files came from the compiler cache/.exec(stderr)?.[1] ?? 0);
  };
  await run('build', []);

  const history = [];
  const states = [{ ...files }];
  let reused = 0;
  for (const [path, change] of fc.sample(edit, { seed: round.seed, numRuns: 200, unbiased: true })) {
    const content = typeof change === 'function' ? change(files[path]) : change;
    const next = { ...files, [path]: content };
    if (content === null) delete next[path];
    // The stage cache would answer for a state that has been built before.
    if (states.some((state) => isDeepStrictEqual(state, next))) continue;
    states.push(next);
    delete files[path];
    Object.assign(files, next);
    write(path, content);
    history.push([path, content]);
    // "verify" builds with the compiler cache, and again without.
    reused += await run('verify', history);
    if (history.length === Math.ceil(edits / rounds.length)) break;
  }
  expect(history).toHaveLength(Math.ceil(edits / rounds.length));
  expect(reused).toBeGreaterThan(0);
});
