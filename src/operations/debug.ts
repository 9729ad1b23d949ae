import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { inFirmware } from '../debug/board.js';
import { InputFailure } from '../errors.js';
import { findProgram, type Program, readSymbolsIndex } from '../debug/symbols-index.js';
import { indexTar } from '../archives/tar-index.js';
import type { Engine } from '../engine/engine.js';
import { placeOf } from '../engine/folder-mount.js';
import { fileUpload } from '../engine/uploads.js';
import { planDebugger, type SourcePlace } from '../plan/debug.js';
import { stagesAmong } from '../plan/plan.js';
import { toolchainSetting } from '../plan/recipe-stage.js';
import { planRun } from '../plan/run.js';
import { needsOf } from '../plan/stage.js';
import { symbolsStageName } from '../plan/symbols.js';
import { loadWithGdbserver } from '../project/load.js';
import { roots } from '../project/contents.js';
import type { Project } from '../project/project.js';
import { type Kit, kitOf } from '../runner/stage-runner.js';
import { withWorkshop, type WorkshopOptions } from '../runner/workshop.js';
import { runPlan } from './build.js';
import { kitBeside } from './open-stage.js';

export interface DebugRequest {
  /** As the user typed it. A core file may name it instead. */
  program?: string;
  /** An archive of `build --symbols`, in place of this build's. */
  symbols?: string;
  /** Which containers are needed. */
  gdb: boolean;
  qemu: boolean;
}

export interface DebugKit {
  engine: Engine;
  /** The tar archive of the symbols. */
  symbols: string;
  program?: Program;
  sources: SourcePlace[];
  gdb?: Kit;
  qemu?: Kit;
}

/** Builds the firmware's files and their symbols, and no image. */
export function prepareDebugging(project: Project, request: DebugRequest, options: WorkshopOptions): Promise<DebugKit> {
  const { stage, stages, sources } = planDebugger(
    project,
    request.symbols !== undefined,
    (folder) => placeOf(folder) === folder && !/^\/(symbols|build|out)(\/|$)/.test(folder),
  );
  const run = request.qemu ? planRun(project, []) : undefined;
  const needs = [...needsOf(stage), ...(run ? needsOf(run.stage) : [])];
  const needed = stagesAmong(project, [...stages, ...(run?.stages ?? [])], needs);
  return withWorkshop(project, options, async (workshop) => {
    const results = await runPlan({ stages: needed }, workshop);
    const symbols = request.symbols ?? (await results.file(symbolsStageName));
    const index = await readSymbolsIndex(symbols);
    const program = request.program === undefined ? undefined : findProgram(index, request.program);
    const gdb = request.gdb ? await kitOf(stage, results, workshop) : undefined;
    if (request.symbols !== undefined) gdb?.files.push(await fileUpload('symbols', symbols));
    const qemu = run && (await kitBeside(run.stage, toolchainSetting(project).tools, results, workshop));
    return { engine: await workshop.engine(), symbols, program, sources, gdb, qemu };
  });
}

/** For a board that has no gdbserver: the program, its libraries and their loader, by name. Nothing is compiled. */
export function fetchGdbserver({ file, target }: Project, options: WorkshopOptions): Promise<Map<string, Buffer>> {
  const project = loadWithGdbserver(file);
  const name = roots.lentGdbserver;
  if (!project.packages.get(name)?.hasStage) {
    throw new InputFailure(`the board has no gdbserver, and Debian has none for ${target.id}. ${inFirmware}`);
  }
  return withWorkshop(project, options, async (workshop) => {
    const archive = await (await runPlan({ stages: stagesAmong(project, [], [name]) }, workshop)).file(name);
    const bytes = await readFile(archive);
    const files = [...(await indexTar(archive))].filter(([, { type }]) => type === 'file');
    return new Map(
      files.map(([path, { offset, size }]) => [posix.basename(path), bytes.subarray(offset, offset + size)]),
    );
  });
}
