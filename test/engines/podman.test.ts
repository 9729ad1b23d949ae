import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { expectSameBytes, quickstartManifest } from '../support/same-bytes.js';
import { until } from '../support/waiting.js';

const folder = mkdtempSync('/var/tmp/embtk-p-');
const apart = [
  ...['--root', `${folder}/data`, '--runroot', `${folder}/run`, '--tmpdir', `${folder}/tmp`],
  ...['--storage-driver', 'overlay', '--cgroup-manager', 'cgroupfs', '--events-backend', 'none', '--runtime', 'runc'],
];
const env = { DOCKER_HOST: `unix://${folder}/podman.sock` };
let service, warm;

beforeAll(async () => {
  // Podman's default limits are higher than some machines allow even to root.
  writeFileSync(
    `${folder}/containers.conf`,
    '[containers]\ndefault_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]\n',
  );
  service = spawn('podman', [...apart, 'system', 'service', '--time', '0', env.DOCKER_HOST], {
    env: { ...process.env, CONTAINERS_CONF: `${folder}/containers.conf` },
    stdio: 'ignore',
  });
  await once(service, 'spawn');
  await until(() => existsSync(`${folder}/podman.sock`) || service.exitCode !== null);
});

afterAll(async () => {
  if (service.kill()) await once(service, 'exit');
  const mounts = readFileSync('/proc/mounts', 'utf8').match(new RegExp(`${folder}/\\S+`, 'g')) ?? [];
  for (const mount of mounts.sort().reverse()) execFileSync('umount', ['--lazy', mount]);
  rmSync(folder, { recursive: true });
}, 180_000);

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
  expect(execFileSync('podman', [...apart, 'images', '--quiet'], { encoding: 'utf8' })).toBe('');
});
