import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** Starts the real command. `done` gives its status and what it printed. */
export function startCli(args, { env = {}, cwd = checkout, input = '', bin = `${checkout}bin/embtk-docker.js` } = {}) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  const done = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...printed })));
  return { child, printed, done };
}

export const cli = (args, options = {}) => startCli(args, options).done;

/** Runs a command that must succeed. A failure shows what it printed. */
export async function expectSuccess(args, options = {}) {
  const { status, stdout, stderr } = await cli(args, options);
  expect({ status, printed: status === 0 ? '' : stdout + stderr }).toEqual({ status: 0, printed: '' });
}

/** Runs `build --json`, which must succeed. Adds `built`, the names of the stages that ran, and `output(ending)`. */
export async function build(manifest, args = [], options = {}) {
  const { status, stdout, stderr } = await cli(['build', manifest, '--json', ...args], options);
  if (status !== 0) throw new Error(`build ended with status ${status}:\n${stderr}`);
  const result = JSON.parse(stdout);
  return {
    ...result,
    built: result.stages.filter((stage) => stage.status === 'built').map((stage) => stage.name),
    output: (ending) => result.outputs.find(({ path }) => new RegExp(`${ending}$`).test(path))?.path,
  };
}
