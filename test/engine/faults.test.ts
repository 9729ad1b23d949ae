import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { containersOf } from '../support/engine.js';
import { buildReleased, release, tinyProject, waitingContainer, waitsForRelease } from '../support/tiny-project.js';
import { untilPrinted } from '../support/waiting.js';

test('Ctrl-C exits 130 and leaves no container and no file, and the next build gives the right bytes', async () => {
  const project = tinyProject({ script: waitsForRelease });
  const running = project.startBuild();
  expect(await waitingContainer(running)).toMatch(/^embtk-/);
  running.child.kill('SIGINT');

  expect(await running.done).toMatchObject({ status: 130, stderr: expect.stringMatching(/Interrupted\.\n$/) });
  expect(await containersOf(running.child.pid)).toEqual([]);
  expect(['archives', 'keys', 'locks'].flatMap(project.filesIn)).toEqual([]);
  expect((await buildReleased(project)).status).toBe(0);
  expect(project.word()).toBe('right\n');
});

test('two builds that share a cache make each stage once, and neither removes the container of the other', async () => {
  const project = tinyProject({ script: waitsForRelease });
  const one = project.startBuild('--json');
  const container = await waitingContainer(one);
  const other = project.startBuild('--json');
  await untilPrinted(other, 'another build');
  await release(container);

  const stages = (await Promise.all([one.done, other.done])).flatMap(({ stdout }) => JSON.parse(stdout).stages);
  expect(stages.map(({ name, status }) => `${name} ${status}`).sort()).toEqual([
    'first built',
    'first cached',
    'second built',
    'second cached',
  ]);
  expect(project.word()).toBe('right\n');
});

test('a damaged archive and a damaged entry are noticed, and made again with the same bytes', async () => {
  const project = tinyProject();
  await project.build();
  const archives = () => ['first', 'second'].map((stage) => readFileSync(project.archive(stage), 'latin1'));
  const before = archives();
  writeFileSync(project.archive('first'), before[0].replace('right', 'wrong'), 'latin1');
  truncateSync(project.entryFile('second'), 20);

  const { status, stderr } = await project.tryBuild();
  expect([status, stderr]).toEqual([0, expect.stringContaining('the cached result of first is damaged')]);
  expect(archives()).toEqual(before);
});
