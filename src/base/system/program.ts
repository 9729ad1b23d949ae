import { spawn } from 'node:child_process';
import { Interruption } from '../errors.js';
import { redact } from '../text/redact.js';

export interface ProgramOptions {
  cwd?: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  input?: string;
  /** The descriptor of a file that takes the standard output, when that is too large to hold. */
  output?: number;
  signal?: AbortSignal;
}

export interface ProgramResult {
  ok: boolean;
  stdout: Buffer;
  /** The last lines of standard error, with no secrets. */
  complaint: string;
}

/** Runs a program of the host to its end. Rejects with the code ENOENT when it is not installed. */
export function runProgram(program: string, args: string[], options: ProgramOptions = {}): Promise<ProgramResult> {
  const { cwd, env, input, output = 'pipe', signal } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['pipe', output, 'pipe'],
      signal,
    });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk));
    // A program that ends without reading its input says why in its status.
    child.stdin?.on('error', () => {}).end(input);
    child.on('error', (error) => {
      // A stopped program's own children may hold the pipes open, which would keep this process alive.
      child.stdio.forEach((pipe) => pipe?.destroy());
      reject(signal?.aborted ? new Interruption() : error);
    });
    child.on('close', (status, ending) => {
      // A terminal sends Ctrl-C to the child too, which may end before this process has seen the signal.
      if (ending === 'SIGINT') return reject(new Interruption());
      const complaint = redact(Buffer.concat(stderr).toString()).trim().split('\n').slice(-6).join('\n');
      resolve({ ok: status === 0, stdout: Buffer.concat(stdout), complaint });
    });
  });
}
