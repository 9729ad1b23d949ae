import { dirname } from 'node:path';
import type { Checkout } from './checkout.js';
import { idOf, type Result, shortDigest, type TestRecord, wholeFile } from './record.js';
import { type SavedProject, withProject } from './saved-project.js';
import { keysOf, type ProjectKeys } from './stage-keys.js';
import type { Suite } from './suites.js';

/** The worst first. */
export const states = ['failed', 'stale', 'never run', 'passed'] as const;

/** How a part of a test file stands in the checkout as it is now. */
export interface Standing {
  suite: string;
  file: string;
  name: string;
  state: (typeof states)[number];
  /** Why it is stale. */
  reason?: string;
  result?: Result;
}

/** Holds results against a checkout. Each project is planned once. */
export class Judge {
  private readonly keys = new Map<string, Promise<ProjectKeys | undefined>>();

  constructor(private readonly checkout: Checkout) {}

  keysOf(project: SavedProject): Promise<ProjectKeys | undefined> {
    const { root } = this.checkout;
    const id = shortDigest(project);
    const keys =
      this.keys.get(id) ?? withProject(project, root, (manifest) => keysOf(manifest, [dirname(manifest), root]));
    this.keys.set(id, keys);
    return keys;
  }

  /** The digest of what a test of stages rests on. Undefined if one of its projects cannot be planned. */
  async stagesOf(
    file: string,
    commands: string[],
    projects: (SavedProject | undefined)[],
  ): Promise<string | undefined> {
    const digests = [this.checkout.codeBeyondBuild(file, commands)];
    for (const project of projects) {
      const keys = project && (await this.keysOf(project));
      if (!keys) return undefined;
      digests.push(keys.digest);
    }
    return shortDigest(digests);
  }

  /** The names of a file's parts, if it has been loaded since they could last have changed. */
  namesOf(suite: Suite, file: string, { parts }: TestRecord): string[] | undefined {
    if (!suite.judgesStages) return [wholeFile];
    return parts[file]?.from === this.checkout.partsOf(file) ? parts[file].names : undefined;
  }

  async standings(suites: Suite[], record: TestRecord): Promise<Standing[]> {
    const standings: Standing[] = [];
    for (const suite of suites) {
      for (const file of suite.files) {
        const names = this.namesOf(suite, file, record);
        if (!names) standings.push({ suite: suite.name, file, name: wholeFile, state: 'failed' });
        for (const name of names ?? []) {
          const result = record.results[idOf(file, name)];
          const reason = result?.passed ? await this.whyStale(file, result, record) : undefined;
          const state = !result ? 'never run' : !result.passed ? 'failed' : reason ? 'stale' : 'passed';
          standings.push({ suite: suite.name, file, name, state, reason, result });
        }
      }
    }
    return standings;
  }

  private async whyStale(
    file: string,
    { code, tool, stages }: Result,
    record: TestRecord,
  ): Promise<string | undefined> {
    if (code !== this.checkout.codeOf(file)) return 'its code or fixtures changed';
    if (tool === this.checkout.tool) return undefined;
    if (!stages) return 'the tool changed';
    const projects = stages.projects.map((id) => record.projects[id]);
    const now = await this.stagesOf(file, stages.commands, projects);
    return now === stages.digest ? undefined : 'its stage keys, or a command that it runs, changed';
  }
}
