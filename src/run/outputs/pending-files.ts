import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { readExtents } from '../../formats/tar/extents.js';
import { readMember } from '../../formats/tar/member.js';
import type { Output } from '../../plan/stage.js';
import type { Needs } from '../stages/stage-runner.js';
import { digestOf, writeMeasured } from '../../base/system/digest.js';
import { partialName } from '../../base/system/whole-file.js';
import { readRecord, stampOf, type Written } from './record.js';
import { writeSparse } from './sparse-file.js';

/** An output under a temporary name. */
export interface PendingFile {
  file: string;
  written: Written;
}

export async function originOf({ parts }: Output, needs: Needs): Promise<string> {
  const sources = await Promise.all(parts.map(async ({ stage, member }) => [await needs.digest(stage), member]));
  return digestOf(JSON.stringify(sources));
}

async function assemble(
  { parts, extents }: Output,
  needs: Needs,
  into: string,
  signal: AbortSignal,
): Promise<Omit<Written, 'origin'>> {
  const archives = await Promise.all(parts.map(({ stage }) => needs.file(stage)));
  async function* content(): AsyncGenerator<Buffer> {
    for (const [index, { stage, member }] of parts.entries()) yield* readMember(archives[index]!, member, stage);
  }
  if (extents) {
    const list = await readExtents(await needs.file(extents.stage), extents.member, extents.stage);
    return { sha256: await writeSparse(into, list, content(), signal), bytes: list.size };
  }
  const { digest, size } = await writeMeasured(into, content(), signal);
  return { sha256: digest, bytes: size };
}

/** New outputs under temporary names, until they replace the old ones. Whoever makes this must call `discard`. */
export class PendingFiles {
  private readonly early = new Map<string, Promise<PendingFile | undefined>>();
  private readonly files: string[] = [];

  constructor(
    readonly folder: string,
    readonly needs: Needs,
    private readonly signal: AbortSignal,
  ) {}

  /** Starts writing new versions of outdated outputs while other stages still run. `of` retries whatever fails here. */
  begin(outputs: Output[]): void {
    const record = readRecord(this.folder);
    for (const output of outputs.filter(({ name }) => record.has(name))) {
      const isOutdated = originOf(output, this.needs).then((origin) => origin !== record.get(output.name)?.origin);
      const pendingFile = isOutdated.then((is) => (is ? this.write(output) : undefined));
      this.early.set(
        output.name,
        pendingFile.catch(() => undefined),
      );
    }
  }

  async of(output: Output): Promise<PendingFile> {
    const early = await this.early.get(output.name);
    // The user may have emptied the folder during a long build.
    return early && stampOf(early.file) === early.written.stamp ? early : this.write(output);
  }

  /** Removes those that have not taken an output's place. */
  async discard(): Promise<void> {
    await Promise.all(this.early.values());
    for (const file of this.files) await rm(file, { force: true });
  }

  private async write(output: Output): Promise<PendingFile> {
    const origin = await originOf(output, this.needs);
    const file = partialName(join(this.folder, output.name.replaceAll('/', '-')));
    this.files.push(file);
    const written = await assemble(output, this.needs, file, this.signal);
    return { file, written: { origin, ...written, stamp: stampOf(file) } };
  }
}
