import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unknownWord } from '../../base/text/nearest.js';
import { authorities, privateAuthorityFiles } from '../../base/http/authorities.js';
import type { ProgramOptions, ProgramResult } from '../../base/system/program.js';
import { withoutLogin } from '../../base/text/redact.js';
import { type Export, indented, refusal, requireAllowed, runClient, unavailable } from './version-control.js';

const env = {
  // A prompt would hang behind the progress line, or in CI. Credential helpers and ssh agents still work.
  GIT_TERMINAL_PROMPT: '0',
  // Git sets these for its hooks, and they would point at the user's own repository.
  GIT_DIR: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
  GIT_QUARANTINE_PATH: undefined,
};

const isWholeCommit = (ref: string): boolean => /^([0-9a-f]{40}|[0-9a-f]{64})$/i.test(ref);

/** A temporary bare repository that takes one commit from one remote. */
export class GitRepository {
  private options: string[] = [];

  private constructor(
    private readonly job: Export,
    readonly url: string,
    readonly folder: string,
  ) {}

  /** Fetches a branch, tag or commit, and gives the commit that it stands for. */
  static async fetch(job: Export, url: string, ref: string): Promise<{ repository: GitRepository; commit: string }> {
    requireAllowed(job, url);
    const repository = new GitRepository(job, url, await mkdtemp(join(job.scratch, 'git-')));
    await repository.trustPrivateAuthorities();
    return { repository, commit: await repository.fetch(ref) };
  }

  attempt(args: string[], options: ProgramOptions = {}): Promise<ProgramResult> {
    return runClient('git', this.job, [...this.options, `--git-dir=${this.folder}`, ...args], { ...options, env });
  }

  async run(args: string[], options?: ProgramOptions): Promise<Buffer> {
    const { ok, stdout, complaint } = await this.attempt(args, options);
    if (ok) return stdout;
    const remedy = 'Check the URL, and that "git ls-remote" can read it without asking for a password.';
    throw unavailable(this.job, `Git cannot read ${this.url}:\n${indented(complaint)}\n${remedy}`);
  }

  /** An authority that is named for downloads serves for Git too, unless Git has its own setting. */
  private async trustPrivateAuthorities(): Promise<void> {
    if (privateAuthorityFiles().length === 0) return;
    const own = await this.attempt(['config', '--get-regexp', String.raw`^http\..*sslcainfo$`]);
    if (own.ok) return;
    const bundle = join(this.folder, 'authorities.pem');
    await writeFile(bundle, authorities().join('\n'));
    this.options = ['-c', `http.sslCAInfo=${bundle}`];
  }

  private async fetch(ref: string): Promise<string> {
    const refs = isWholeCommit(ref) ? new Map<string, string>() : await this.remoteRefs(ref);
    const wanted = isWholeCommit(ref) ? ref.toLowerCase() : this.choose(ref, refs);
    const [anyObject = wanted] = refs.values();
    await this.run([
      'init',
      '--quiet',
      '--bare',
      '--template=',
      `--object-format=sha${anyObject.length === 64 ? 256 : 1}`,
    ]);
    const fetch = ['-c', 'gc.auto=0', 'fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
    // Not every server gives a commit by its hash, or a shallow history.
    if (!isWholeCommit(wanted) || !(await this.attempt([...fetch, '--depth=1', '--', this.url, wanted])).ok) {
      const named = refs.has(ref) ? [ref] : [];
      await this.run([...fetch, '--', this.url, '+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*', ...named]);
    }
    const { ok, stdout } = await this.attempt(['rev-parse', '--quiet', '--verify', `${wanted}^{commit}`]);
    if (ok) return stdout.toString().trim();
    const remedy = this.job.pinned
      ? 'Its branch may have been rewritten. Restore the commit, or run "embtk-docker lock" to move the pin.'
      : 'Push it there, or name another.';
    throw unavailable(this.job, `${withoutLogin(this.url)} has no commit ${wanted}. ${remedy}`);
  }

  private async remoteRefs(ref: string): Promise<Map<string, string>> {
    const listing = await this.run(['ls-remote', '--', this.url, 'HEAD', 'refs/heads/*', 'refs/tags/*', ref]);
    const lines = listing.toString().matchAll(/^([0-9a-f]+)\t(\S+)$/gm);
    return new Map([...lines].map(([, object = '', name = '']) => [name, object]));
  }

  /** The object that a name stands for, or the name itself when it may be the start of a commit's hash. */
  private choose(ref: string, refs: Map<string, string>): string {
    const names = [ref, `refs/tags/${ref}`, `refs/heads/${ref}`].filter((name) => refs.has(name));
    const [object, other] = new Set(names.map((name) => refs.get(`${name}^{}`) ?? refs.get(name)));
    if (other) throw refusal(this.job, `"${ref}" is both a tag and a branch. Write ${names.join(' or ')}.`);
    if (object) return object;
    if (/^[0-9a-f]{7,}$/i.test(ref)) return ref;
    const known = [...refs.keys()].flatMap((name) => /^refs\/(?:heads|tags)\/([^^]+)$/.exec(name)?.[1] ?? []);
    throw refusal(this.job, `in ${withoutLogin(this.url)}: ${unknownWord('branch or tag', ref, known)}`);
  }
}
