import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { runPlan } from '../dist/run/build.js';
import { withBuildContext, type BuildContext } from '../dist/run/build-context.js';
import { fileUpload, textUpload, type Upload } from '../dist/run/engine/uploads.js';
import { shipped } from '../dist/base/installation.js';
import type { Project } from '../dist/load/project/project.js';
import { planProject } from '../dist/plan/plan.js';
import { homeOf } from '../dist/plan/package/recipe-stage.js';
import type { Stage } from '../dist/plan/stage.js';
import type { Settings } from '../dist/base/system/settings.js';
import { quote } from '../dist/formats/shell-words.js';
import { seconds } from './timing.js';

/** Runs /plain/run.sh in one container. Making the container and filling it are not timed. */
async function inOneContainer(
  context: BuildContext,
  stages: Stage[],
  files: Upload[],
): Promise<{ took: number; printed: string }> {
  const image = await (await context.images()).ensure([...new Set(stages.flatMap(({ tools }) => tools))].sort(), []);
  const env = { JOBS: String(availableParallelism()) };
  const container = await (await context.engine()).create({ image, command: ['/bin/sh', '-e', '/plain/run.sh'], env });
  try {
    await container.upload('/plain', files);
    const log = new PassThrough();
    const printed = text(log);
    let status = 0;
    const took = await seconds(async () => ({ status } = await container.run(log)));
    log.end();
    if (status !== 0) throw new Error(`the baseline failed:\n${await printed}`);
    return { took, printed: await printed };
  } finally {
    await container.remove();
  }
}

async function ownFiles({ name, inputs }: Stage, context: BuildContext): Promise<Upload[]> {
  const files = Object.entries(inputs).map(async ([path, input]) =>
    input.kind === 'result' ? [] : [await (await context.inputs.read(input)).upload(`${name}/${path}`)],
  );
  return (await Promise.all(files)).flat();
}

/** The seconds that plain.sh takes for a whole project. */
export function plainBuild(project: Project, settings: Settings): Promise<number> {
  const { stages } = planProject(project);
  return withBuildContext(project, { settings }, async (context) => {
    const files = [textUpload('run.sh', readFileSync(shipped('bench/plain.sh'), 'utf8'))];
    let order = '';
    for (const stage of stages) {
      const item = project.packages.get(stage.name);
      const needs = Object.entries(stage.inputs).flatMap(([path, input]) =>
        input.kind === 'result' ? [`${path} ${input.stage}\n`] : [],
      );
      files.push(...(await ownFiles(stage, context)), textUpload(`${stage.name}/needs`, needs.join('')));
      order += `${stage.name} ${item ? homeOf(item) : ''}\n`;
    }
    return (await inOneContainer(context, stages, [...files, textUpload('order', order)])).took;
  });
}

/** The seconds that the formats' own commands take, one after another, on a tree that is already unpacked. */
export function plainPacking(project: Project, settings: Settings): Promise<number> {
  const plan = planProject(project);
  const formats = plan.stages.filter(({ name }) => name.startsWith('rootfs-'));
  return withBuildContext(project, { settings }, async (context) => {
    const tree = await fileUpload('tree.tar', await (await runPlan(plan, context)).file('rootfs'));
    const packing = formats.map(({ name }) => `(. /plain/${name}/env.sh; . /plain/${name}/install/*-pack.sh)`);
    const timed = ['tar -xf /plain/tree.tar -C /build ./root', 'date +%s.%N', ...packing, 'date +%s.%N'].join('\n');
    const script = textUpload(
      'run.sh',
      `mkdir -p /build /out\nulimit -n 1024\nFAKEROOTDONTTRYCHOWN=1 fakeroot bash -ec ${quote(timed)}`,
    );
    const own = await Promise.all(formats.map((stage) => ownFiles(stage, context)));
    const { printed } = await inOneContainer(context, formats, [script, tree, ...own.flat()]);
    const [start = NaN, end = NaN] = printed.match(/^\d+\.\d+$/gm)?.map(Number) ?? [];
    return end - start;
  });
}
