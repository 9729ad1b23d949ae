import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { until } from './waiting.js';

const started = [];
afterAll(() => Promise.all(started.map((remove) => remove())), 180_000);

/** Starts a private, empty Podman service, which is removed when the test file ends. It needs root. */
export async function startPodman({ runtime = 'runc' } = {}) {
  const folder = mkdtempSync('/var/tmp/embtk-p-');
  const apart = [
    ...['--root', `${folder}/data`, '--runroot', `${folder}/run`, '--tmpdir', `${folder}/tmp`, '--runtime', runtime],
    ...['--storage-driver', 'overlay', '--cgroup-manager', 'cgroupfs', '--events-backend', 'none'],
  ];
  const env = { DOCKER_HOST: `unix://${folder}/podman.sock` };
  // Podman's default limits are higher than some machines allow even to root.
  writeFileSync(
    `${folder}/containers.conf`,
    '[containers]\ndefault_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]\n',
  );
  const service = spawn('podman', [...apart, 'system', 'service', '--time', '0', env.DOCKER_HOST], {
    env: { ...process.env, CONTAINERS_CONF: `${folder}/containers.conf` },
    stdio: 'ignore',
  });
  await once(service, 'spawn');
  started.push(async () => {
    if (service.kill()) await once(service, 'exit');
    const mounts = readFileSync('/proc/mounts', 'utf8').match(new RegExp(`${folder}/\\S+`, 'g')) ?? [];
    for (const mount of mounts.sort().reverse()) execFileSync('umount', ['--lazy', mount]);
    rmSync(folder, { recursive: true });
  });
  await until(() => existsSync(`${folder}/podman.sock`) || service.exitCode !== null);
  return { env, podman: (...words) => execFileSync('podman', [...apart, ...words], { encoding: 'utf8' }) };
}
