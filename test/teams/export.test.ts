import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runPlan } from '../../src/run/build.js';
import { withBuildContext } from '../../src/run/build-context.js';
import { loadProject } from '../../src/load/project/load.js';
import { dockerfileNames } from '../../src/commands/export/dockerfile.js';
import { planProject } from '../../src/plan/plan.js';
import { build, cli } from '../support/cli.js';
import { startDocker26 } from '../support/docker-26.js';
import { asRoot } from '../support/engine.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { tinyProject } from '../support/tiny-project.js';
import { key, signingProject, token, traces } from '../support/signing.js';
import { digestOf } from '../../src/base/system/digest.js';

const hour = 60 * 60 * 1000;
let engine;
beforeAll(async () => (engine = await startDocker26()), hour);

async function exportAndBake(manifest, folder, args = []) {
  expect(await cli(['export', manifest, '--output', folder])).toMatchObject({ status: 0 });
  const env = { ...process.env, ...engine.env, DOCKER_CONFIG: folderWith() };
  await promisify(execFile)(engine.buildx, ['bake', '--progress=plain', ...args], {
    cwd: folder,
    env,
    maxBuffer: 1 << 28,
  });
  return (name) => readFileSync(join(folder, 'generated', name));
}

test('a stage gives the same archive in BuildKit, and follows an edit', async () => {
  const project = tinyProject({ script: '(hostname; id -u; umask; ls -l word /stage/*.sh) >facts; cat facts >>word' });
  const bake = () => exportAndBake(project.manifest, join(project.folder, 'bake'), ['--set=*.target=result-second']);
  await project.build();
  expect((await bake())('result.tar').toString()).toBe(readFileSync(project.archive('second'), 'utf8'));
  writeFiles(project.folder, { 'source/word': 'RIGHT\n' });
  expect((await bake())('result.tar').toString()).toContain('RIGHT\n');
});

/** The engine's files that hold any of these texts. grep ends with 1 for none, and 2 if the engine removes one meanwhile. */
async function onEngineDisk(texts) {
  const search = ['grep', '-rlF', '--devices=skip', ...texts.flatMap((text) => ['-e', text]), engine.folder];
  const { stdout, stderr } = await asRoot('env', 'LC_ALL=C', ...search).catch((error) => error);
  expect(stderr.replace(/^grep: .*: No such file or directory\n/gm, '')).toBe('');
  return stdout.split('\n').filter(Boolean);
}

test('BuildKit gets secrets as mounts, follows a change, hides them, and refuses a result that holds one', async () => {
  const { manifest } = signingProject('[ "$TOKEN" != careless ] || cp "$KEY" "$DESTDIR"');
  const folder = join(folderWith(), 'bake');
  expect(await cli(['export', manifest, '--output', folder])).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('warning'),
  });
  expect(readFileSync(join(folder, 'stages/app.tar'), 'latin1')).not.toContain(traces[0]);
  const bake = (RELEASE_TOKEN) =>
    promisify(execFile)(engine.buildx, ['bake', '--progress=plain', '--set=*.target=result-app'], {
      cwd: folder,
      env: { ...process.env, ...engine.env, DOCKER_CONFIG: folderWith(), RELEASE_TOKEN },
    });
  for (const value of [token, `another ${traces[1]}`]) {
    const { stderr } = await bake(value);
    expect(stderr).toContain('token: ***');
    expect(traces.filter((trace) => stderr.includes(trace))).toEqual([]);
    expect(readFileSync(join(folder, 'generated/result.tar'), 'utf8')).toContain(
      `${digestOf(key)}  -\n${digestOf(value)}  -\n400\nCOPYING\n`,
    );
  }
  await expect(bake('careless')).rejects.toThrow('it holds the secret KEY');
  await expect(bake('')).rejects.toThrow('The secret TOKEN is empty');
  expect(await onEngineDisk([digestOf(token)])).not.toEqual([]);
  expect(await onEngineDisk(traces)).toEqual([]);
});

test("a build leaves no secret in a layer, a container or a log on the engine's disk", async () => {
  const { manifest, env } = signingProject();
  expect((await build(manifest, ['--only', 'app'], { env: { ...env, ...engine.env } })).built).toEqual(['app']);
  expect(await onEngineDisk(traces)).toEqual([]);
});

/** A bake file that hands BuildKit the cached results of the long stages, in place of their `result-NAME`. */
function reusingLongStages(manifest) {
  return withBuildContext(loadProject(manifest), {}, async (context) => {
    const plan = planProject(context.project);
    const [results, names, contexts] = [await runPlan(plan, context), dockerfileNames(plan.stages), {}];
    for (const { name } of plan.stages.filter(({ cost }) => cost >= 15)) {
      const folder = (contexts[`result-${names.get(name)}`] = folderWith());
      copyFileSync(await results.file(name), join(folder, 'result.tar'));
    }
    return join(folderWith({ 'reuse.json': JSON.stringify({ target: { default: { contexts } } }) }), 'reuse.json');
  });
}

// EMBTK_TEST_EXPORT=whole makes BuildKit compile the toolchain too, which takes as long as a cold build.
test(
  'the quick start has the same SHA256SUMS through buildx',
  async () => {
    const [manifest, built] = ['examples/quickstart/manifest.yaml', folderWith()];
    await build(manifest, ['--output', built]);
    const reuse = process.env.EMBTK_TEST_EXPORT === 'whole' ? [] : [`--file=${await reusingLongStages(manifest)}`];
    const baked = await exportAndBake(manifest, folderWith(), ['--file=docker-bake.hcl', ...reuse]);
    expect(baked('SHA256SUMS').toString()).toBe(readFileSync(join(built, 'SHA256SUMS'), 'utf8'));
  },
  2 * hour,
);
