import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { shipped } from '../dist/base/installation.js';

export type Environment = Record<string, string>;

export async function run(command: string, args: string[], env: Environment = {}): Promise<string> {
  const { stdout } = await promisify(execFile)(command, args, { env: { ...process.env, ...env }, maxBuffer: 1 << 28 });
  return stdout;
}

export const tool = (args: string[], env: Environment = {}): Promise<string> =>
  run(process.execPath, [shipped('bin/embtk-docker.js'), ...args], env);

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The medians of two measurements that take turns, so that a busy moment falls on both. */
export async function inTurns(
  rounds: number,
  ours: () => Promise<number>,
  baseline: () => Promise<number>,
): Promise<[number, number]> {
  const pairs: [number, number][] = [];
  while (pairs.length < rounds) pairs.push([await ours(), await baseline()]);
  return [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
}

/** Runs the tool, and gives its time and its peak resident memory. */
export async function withMemory(args: string[], env: Environment): Promise<{ seconds: number; megabytes: number }> {
  const file = join(tmpdir(), `embtk-bench-${process.pid}.memory`);
  const NODE_OPTIONS = `--import=${new URL('peak-memory.js', import.meta.url).href}`;
  const took = await seconds(() => tool(args, { ...env, NODE_OPTIONS, PEAK_MEMORY_FILE: file }));
  const megabytes = (Number(readFileSync(file, 'utf8')) * 1024) / 1e6;
  rmSync(file);
  return { seconds: took, megabytes };
}
