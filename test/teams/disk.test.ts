import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { hostLayers } from '../../src/run/cache/image-keys.js';
import { planDockerfile } from '../../src/commands/export/dockerfile.js';
import { narrowPlan, planProject } from '../../src/plan/plan.js';
import { loadProject } from '../../src/load/project/load.js';
import { build, cli } from '../support/cli.js';
import { diskProject } from '../support/disk-project.js';
import { startDocker26 } from '../support/docker-26.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { tool } from '../support/images.js';
import { startRegistry } from '../support/registry.js';

const hour = 60 * 60 * 1000;
const diskWith = (size: string) => ({
  raw: [{ file: 'loader.bin', offset: '32KiB' }],
  partitions: { boot: { format: 'vfat', files: ['trees/*'] }, data: { format: 'ext4', size, files: ['./seed'] } },
});
const project = diskProject(diskWith('16MiB'), { 'seed/word': 'word' });

function expectSameOutputs(image: string, other: string): void {
  const sums = (folder: string): string => readFileSync(join(folder, 'SHA256SUMS'), 'utf8');
  expect(sums(other)).toBe(sums(dirname(image)));
  tool('cmp', [image, join(other, basename(image))]);
}

test('a machine with no engine gets the disk from a registry', async () => {
  const { repository } = await startRegistry();
  const first = await build(project.manifest, ['--only', 'disk', '--cache-to', repository], project.options);
  const [output, cache] = [folderWith(), folderWith()];
  const env = { EMBTK_CACHE_DIR: cache, DOCKER_HOST: `unix://${cache}/none.sock` };
  const flags = ['--only', 'disk', '--cache-from', repository, '--output', output];
  expect((await build(project.manifest, flags, { env })).built).toEqual([]);
  expectSameOutputs(first.output('\\.img'), output);
});

describe('BuildKit', () => {
  let engine: Awaited<ReturnType<typeof startDocker26>>;
  beforeAll(async () => void (engine = await startDocker26()), hour);

  test.each(['16MiB', '1200MiB'])(
    'gives the same disk and SHA256SUMS with a partition of %s',
    async (size) => {
      project.change(diskWith(size));
      const folder = folderWith();
      expect(await cli(['export', project.manifest, '--output', folder])).toMatchObject({ status: 0 });
      // The SDK is left out, so that BuildKit need not compile a toolchain.
      const loaded = loadProject(project.manifest);
      const layersOf = (tools: string[]): string[] => hostLayers(loaded.hostImage, tools).map(({ name }) => name);
      const { text, parts } = planDockerfile(narrowPlan(planProject(loaded), ['disk']), layersOf);
      writeFiles(folder, { Dockerfile: text, 'outputs/parts.sh': parts });
      const env = { ...process.env, ...engine.env, DOCKER_CONFIG: folderWith() };
      await promisify(execFile)(engine.buildx, ['bake', '--progress=plain'], { cwd: folder, env, maxBuffer: 1 << 28 });
      expectSameOutputs((await project.build()).output('\\.img'), join(folder, 'generated'));
    },
    hour,
  );
});
