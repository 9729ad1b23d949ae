import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { promisify } from 'node:util';
import { checkout } from './cli.js';

const run = promisify(execFile);
const started = [];
afterAll(() => Promise.all(started.map((engine) => engine.remove())), 180_000);

/** Runs a command as root, through sudo if need be. */
export const asRoot = (...words) =>
  process.getuid() === 0 ? run(words[0], words.slice(1)) : run('sudo', ['-n', ...words]);

/** The names of the containers that this process of the command has made and not removed. */
export const containersOf = (pid, env = {}) =>
  docker(['ps', '--all', '--format', '{{.Names}}', '--filter', `name=^embtk-.*[.]${pid}-`], env);

/** Runs the docker command against the engine of the tests, or the one in `env`. Gives its output's lines. */
export async function docker(args, env = {}) {
  const { stdout } = await run('docker', args, { env: { ...process.env, ...env }, maxBuffer: 1 << 26 });
  return stdout.split('\n').filter(Boolean);
}

/**
 * Starts a private, empty Docker engine, which is removed when the test file ends. It needs dockerd, and root or sudo.
 * Pass its `env` to the command under test. `options` go to dockerd, which is looked for in `path` first.
 * `before` is given the engine's folder, and may put a daemon.json in it.
 */
export async function startEngine({ options = [], path = '', before = undefined } = {}) {
  const folder = mkdtempSync('/var/tmp/embtk-e-');
  const PATH = [path, process.env.PATH].filter(Boolean).join(':');
  const control = (action, ...rest) =>
    run(`${checkout}scripts/private-engine.sh`, [action, folder, ...rest], { env: { ...process.env, PATH } });
  const env = { DOCKER_HOST: `unix://${folder}/docker.sock`, DOCKER_TLS_VERIFY: '', DOCKER_CONTEXT: '' };
  let removal;
  const engine = {
    folder,
    env,
    docker: (...args) => docker(args, env),
    start: () => control('start', ...options),
    stop: (signal = 'TERM') => control('stop', signal),
    remove: () => (removal ??= control('remove')),
  };
  await before?.(folder);
  started.push(engine);
  await engine.start();
  return engine;
}
