import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout, cli } from '../support/cli.js';
import { firmware } from '../support/firmware.js';
import { folderWith } from '../support/folders.js';
import { copiedCache } from '../support/same-bytes.js';

const manifest = firmware({});
const shell = [`${checkout}bin/embtk-docker.js`, 'shell', manifest, '--'];

beforeAll(async () => expect((await cli(['shell', manifest, '--', 'true'], { cwd: folderWith() })).status).toBe(0));

test("the new files of a user who is not root are that user's", () => {
  const [cwd, uid, { gid }] = [folderWith(), 4321, statSync(process.env.DOCKER_HOST.replace('unix://', ''))];
  const env = { ...copiedCache(), DOCKER_HOST: process.env.DOCKER_HOST, HOME: cwd };
  chownSync(cwd, uid, gid);
  for (const folder of [dirname(manifest), env.EMBTK_CACHE_DIR]) chmodSync(folder, 0o755);
  const words = [...shell, 'sh', '-c', 'whoami; $CC -c -xc /dev/null -o made.o'];
  const result = spawnSync(process.execPath, words, { cwd, uid, gid, env, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: 'user\n', stderr: '' });
  expect(statSync(join(cwd, 'made.o'))).toMatchObject({ uid, gid });
});

test('a folder that the engine cannot see is copied there and back', () => {
  // In a mount namespace of its own, the client has other files at this path than the engine has.
  const script = 'mount -t tmpfs tmpfs "$0" && cd "$0" && echo here >in && "$@" && cat out';
  const words = ['sh', '-c', script, folderWith(), process.execPath, ...shell, 'cp', 'in', 'out'];
  const result = spawnSync('unshare', ['--mount', ...words], { encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: 'here\n', stderr: expect.stringContaining('so it gets a copy') });
});
