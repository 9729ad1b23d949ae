import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { stringify } from 'yaml';
import { build } from '../support/cli.js';
import { folderWith } from '../support/folders.js';
import { readTarget } from '../support/targets.js';

/** A cold GCC toolchain on a busy two-core machine. */
export const longestBuild = 3 * 60 * 60_000;

export const source = (name) => fileURLToPath(new URL(`programs/${name}`, import.meta.url));

export function manifestOf({ target, toolchain }) {
  const rootfs = { users: { tester: { uid: 4321, gid: 4321 } }, formats: ['tar.bz2'] };
  return join(folderWith({ 'row.yaml': stringify({ target, toolchain, rootfs }) }), 'row.yaml');
}

export async function buildRow(row) {
  const result = await build(manifestOf(row));
  const seconds = result.stages
    .filter(({ status }) => status === 'built')
    .map((each) => `${each.name} ${each.seconds}`);
  if (seconds.length > 0) process.stderr.write(`${row.name}, seconds of each stage: ${seconds.join(', ')}\n`);
  return unpack(row, result);
}

/** Unpacks a build's SDK and its root filesystem on this machine, under a path with spaces. */
export async function unpack(row, result) {
  const { target } = readTarget(row.target, row.toolchain);
  const folder = join(folderWith(), 'my sdk');
  const root = join(folder, 'root');
  mkdirSync(root, { recursive: true });
  const run = async (program, ...args) => (await promisify(execFile)(program, args, { cwd: folder })).stdout;
  await Promise.all([
    run('tar', '-xjf', result.output('toolchain-[^/]*')),
    run('tar', '-xjf', result.output('rootfs-[^/]*tar.bz2'), '-C', root, '--exclude=dev/*'),
  ]);

  const tools = join(folder, `tools-${target.id}`);
  const { name, cpu } = target.qemu;
  const qemu = [`qemu-${name}-static`, ...(cpu ? ['-cpu', cpu] : []), '-L', root];
  return {
    folder,
    root,
    tools,
    target,
    warnings: result.warnings,
    run,
    qemu,
    /** Runs one of the SDK's programs. */
    sdk: (tool, ...args) => run(join(tools, 'bin', `${target.triple}-${tool}`), ...args),
    /** Runs a target program with the root filesystem's libraries and accounts. */
    emulate: (...args) => run(...qemu, ...args),
  };
}
