import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { startPodman } from '../support/podman.js';
import { expectSameBytes, quickstartManifest } from '../support/same-bytes.js';

let env, podman, warm;

beforeAll(async () => {
  ({ env, podman } = await startPodman());
});

test('doctor knows Podman, and finds it ready', async () => {
  expect(await cli(['doctor'], { env })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^ok +engine +Podman/),
  });
});

// crun refuses only a machine whose cgroups of version 2 are beside those of version 1, and have a controller.
test('with crun, doctor finds Podman ready or else names runc, by the cgroups of the machine', async () => {
  const controllers = '/sys/fs/cgroup/unified/cgroup.controllers';
  const isHybrid = existsSync(controllers) && readFileSync(controllers, 'utf8') !== '';
  const { stdout } = await cli(['doctor', '--json'], await startPodman({ runtime: 'crun' }));
  expect(JSON.parse(stdout).findings.find(({ topic }) => topic === 'amd64')).toMatchObject(
    isHybrid ? { verdict: 'failed', remedy: expect.stringContaining('runtime = "runc"') } : { verdict: 'ok' },
  );
});

test('the quick start has the same bytes on Podman', async () => {
  warm = await expectSameBytes(env);
});

test("a shell on Podman has the user's folder, input and status", async () => {
  const cwd = folderWith();
  const args = ['shell', quickstartManifest, '--', 'sh', '-c', 'rev | tee out; exit 6'];
  const result = await cli(args, { env: warm, cwd, input: 'ab\n' });
  expect(result).toEqual({ status: 6, stdout: 'ba\n', stderr: expect.not.stringContaining('gets a copy') });
  expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('ba\n');
});

test('a shell with the emulator uses the layer that run has made', async () => {
  const ran = await cli(['run', quickstartManifest, '--', 'true'], { env: warm });
  const args = ['shell', quickstartManifest, '--tool', 'qemu-user', '--', 'qemu-arm', '--version'];
  const shell = await cli(args, { env: warm, cwd: folderWith() });
  expect(ran).toMatchObject({ status: 0, stderr: expect.stringContaining('image qemu-user') });
  expect(shell).toMatchObject({ status: 0, stderr: expect.not.stringContaining('image qemu-user') });
});

test("prune frees every image of Podman's", async () => {
  const own = { ...env, EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: '' };
  expect((await cli(['prune', '--all', '--yes'], { env: own })).stdout).toMatch(/Freed [\d.]+ [MG]iB/);
  expect(podman('images', '--quiet')).toBe('');
});
