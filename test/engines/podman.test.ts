import { readFileSync } from 'node:fs';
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

test("prune frees every image of Podman's", async () => {
  const own = { ...env, EMBTK_CACHE_DIR: folderWith(), EMBTK_DOWNLOAD_DIR: '' };
  expect((await cli(['prune', '--all', '--yes'], { env: own })).stdout).toMatch(/Freed [\d.]+ [MG]iB/);
  expect(podman('images', '--quiet')).toBe('');
});
