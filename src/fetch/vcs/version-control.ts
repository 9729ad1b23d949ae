import { atPlace, errorCode, type Failure, InputFailure, type Place, UnavailableFailure } from '../../base/errors.js';
import { type ProgramOptions, type ProgramResult, runProgram } from '../../base/system/program.js';
import { redact, withoutLogin } from '../../base/text/redact.js';

/** The work of turning one tree of a repository into a tar archive. */
export interface Export {
  /** A URL, or an absolute path. */
  url: string;
  /** A Git branch, tag or commit, or a Subversion revision; HEAD for the newest. */
  ref: string;
  /** The commit or revision of the lock file, which wins over `ref`. */
  pinned?: string;
  /** The archive to write. */
  into: string;
  /** An empty folder, which is removed afterwards. */
  scratch: string;
  /** Where the source is written. */
  at: Place;
  /** Why no server may be asked, as the end of a sentence and with its remedy. */
  serversBarred?: string;
  signal?: AbortSignal;
}

/** Whether a repository is named by a path, as Git tells them from `scheme://…` and `host:path`. */
export function isPath(url: string): boolean {
  return !/^[^/]*:/.test(url);
}

/** The error for a source that is wrong as written. */
export function refusal({ at }: Pick<Export, 'at'>, message: string): Failure {
  return new InputFailure([{ at, message: redact(message) }]);
}

/** The error for a source that may be right, but cannot be reached now. */
export function unavailable({ at }: Pick<Export, 'at'>, message: string): Failure {
  return new UnavailableFailure(atPlace(at, redact(message)));
}

/** Throws for a repository on a server, in a run that may ask none. */
export function requireAllowed(job: Export, url: string): void {
  if (!job.serversBarred || isPath(url) || /^file:/i.test(url)) return;
  const state = job.pinned ? 'not in the download cache' : 'not pinned yet';
  throw unavailable(job, `${withoutLogin(url)} is ${state}, and ${job.serversBarred}`);
}

export function indented(complaint: string): string {
  return complaint.replace(/^/gm, '  ');
}

/** Runs the host's client, since only that knows the user's logins, keys and settings. */
export async function runClient(
  client: 'git' | 'svn',
  job: Export,
  args: string[],
  options: ProgramOptions,
): Promise<ProgramResult> {
  try {
    return await runProgram(client, args, { ...options, signal: job.signal });
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    const name = client === 'git' ? 'Git' : 'Subversion';
    throw unavailable(job, `this source needs the "${client}" command, which is not on the PATH. Install ${name}.`);
  }
}
